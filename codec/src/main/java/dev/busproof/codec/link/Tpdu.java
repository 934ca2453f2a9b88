package dev.busproof.codec.link;

import dev.busproof.codec.Defect;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import dev.busproof.codec.Range;
import java.util.Optional;

/** What the transport layer puts into a frame (KNX 3/3/4). */
public sealed interface Tpdu {
    Octets encode();

    /** The application's part, if this is data. */
    default Optional<Apdu> payload() {
        return Optional.empty();
    }

    static Tpdu connect() {
        return new Control(0x80);
    }

    static Tpdu disconnect() {
        return new Control(0x81);
    }

    static Tpdu ack(int sequence) {
        return new Control(0xC2 | Range.check("The sequence number", sequence, 15) << 2);
    }

    static Tpdu nak(int sequence) {
        return new Control(0xC3 | Range.check("The sequence number", sequence, 15) << 2);
    }

    static Tpdu read(FieldReader in, int length) {
        return in.within(length, content -> content.group("TPDU", Tpdu::parse));
    }

    private static Tpdu parse(FieldReader in) {
        if (in.peek(0) >= 0x80) {
            return parseControl(in);
        }
        Octets whole = in.upcoming();
        int tpci = in.bits("TPCI", 0xFC, Tpdu::describeData);
        if (tpci > 1 && tpci < 0x10) {
            in.defect(Defect.Kind.ILLEGAL_VALUE, "TPCI " + Hex.u8(whole.u8(0)) + " is not defined.");
        } else if (whole.length() < 2) {
            in.defect(Defect.Kind.TRUNCATED, "The TPCI announces data, but no APCI follows.");
        } else {
            Apdu apdu = Apdu.read(in);
            return tpci < 0x10 ? new Unnumbered(tpci == 1, apdu) : new Numbered(tpci & 0x0F, apdu);
        }
        return new Malformed(in.rest("Octets"));
    }

    private static Tpdu parseControl(FieldReader in) {
        var control = new Control(in.u8("TPCI", tpci -> new Control(tpci).toString()));
        if (!control.isDefined()) {
            in.defect(Defect.Kind.ILLEGAL_VALUE, "TPCI " + Hex.u8(control.tpci()) + " is not defined.");
        }
        return control;
    }

    private static String describeData(int tpci) {
        if (tpci >= 0x10) {
            return "T_Data_Connected, sequence " + (tpci & 0x0F);
        }
        return switch (tpci) {
            case 0 -> "unnumbered data";
            case 1 -> "T_Data_Tag_Group";
            default -> Hex.u8(tpci << 2);
        };
    }

    /** Opens, closes or acknowledges within a connection. It has no APCI. */
    record Control(int tpci) implements Tpdu {
        boolean isDefined() {
            return tpci == 0x80 || tpci == 0x81 || (tpci & 0xC2) == 0xC2;
        }

        @Override
        public Octets encode() {
            return Octets.of(tpci);
        }

        @Override
        public String toString() {
            if (!isDefined()) {
                return "TPCI " + Hex.u8(tpci);
            }
            boolean odd = (tpci & 1) != 0;
            if (tpci < 0xC0) {
                return odd ? "T_Disconnect" : "T_Connect";
            }
            return (odd ? "T_NAK " : "T_ACK ") + (tpci >> 2 & 0x0F);
        }
    }

    /** Data to a group, to all, or to one device outside a connection. */
    record Unnumbered(boolean tagged, Apdu apdu) implements Tpdu {
        public Unnumbered(Apdu apdu) {
            this(false, apdu);
        }

        @Override
        public Optional<Apdu> payload() {
            return Optional.of(apdu);
        }

        @Override
        public Octets encode() {
            return apdu.encodeAfter(tagged ? 1 : 0);
        }

        @Override
        public String toString() {
            return apdu.toString();
        }
    }

    /** Data within a connection. */
    record Numbered(int sequence, Apdu apdu) implements Tpdu {
        public Numbered {
            Range.check("The sequence number", sequence, 15);
        }

        @Override
        public Optional<Apdu> payload() {
            return Optional.of(apdu);
        }

        @Override
        public Octets encode() {
            return apdu.encodeAfter(0x10 | sequence);
        }

        @Override
        public String toString() {
            return "#" + sequence + " " + apdu;
        }
    }

    /** Octets that are no TPDU, as received or to be sent on purpose. */
    record Malformed(Octets octets) implements Tpdu {
        @Override
        public Octets encode() {
            return octets;
        }

        @Override
        public String toString() {
            return "malformed TPDU " + octets;
        }
    }
}
