package dev.busproof.codec.cemi;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import dev.busproof.codec.rf.FastAck;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.codec.rf.RfId;
import dev.busproof.codec.rf.RfInfo;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * The additional information of KNX RF. The layouts are those of the recordings in KNX 8/2/5, 7, which leaves the codes
 * of the channels to be inferred. BiBat's block is not shown there, and gets no fields.
 */
final class RadioInfo {
    static final int BIBAT = 0x07;
    static final int MULTI = 0x08;
    static final int AMBLES = 0x09;
    static final int FAST_ACK = 0x0A;

    static final int MEDIUM_LENGTH = 8;
    static final int MULTI_LENGTH = 4;

    /** The bits of the RF-info in which an interface notes how well it heard the frame. They are not on air. */
    static final int OWN_STRENGTH = 0x30;

    static final int READY_CHANNEL = 0x01;
    private static final int FIRST_MULTI_CHANNEL = 0x02;
    private static final int AMBLES_LENGTH = 3;
    private static final List<RfChannel> CHANNELS = List.of(RfChannel.values());
    private static final List<String> STRENGTHS = List.of("not measured", "weak", "medium", "strong");

    private RadioInfo() {}

    /** Names the parts of a block's data, which lie ahead. The cursor stays, and a block of another length gets none. */
    static void nameFields(FieldReader in, int type, int length) {
        Octets data = in.upcoming().slice(0, length);
        if (type == AdditionalInfo.RADIO && length == MEDIUM_LENGTH) {
            in.gathered(data, IntUnaryOperator.identity(), RadioInfo::readMedium);
        } else if (type == MULTI && length == MULTI_LENGTH) {
            in.gathered(data, IntUnaryOperator.identity(), RadioInfo::readMulti);
        } else if (type == AMBLES && length == AMBLES_LENGTH) {
            in.gathered(data, IntUnaryOperator.identity(), RadioInfo::readAmbles);
        } else if (type == FAST_ACK && length % 2 == 0) {
            in.gathered(data, IntUnaryOperator.identity(), RadioInfo::readSlots);
        }
    }

    /** Empty for Ready, and for the codes that name no single channel. */
    static Optional<RfChannel> multiChannel(int code) {
        int index = code - FIRST_MULTI_CHANNEL;
        return index >= 0 && index < CHANNELS.size() ? Optional.of(CHANNELS.get(index)) : Optional.empty();
    }

    private static int readMedium(FieldReader in) {
        in.bits("Signal strength", OWN_STRENGTH, STRENGTHS::get);
        in.u8("RF-info", raw -> new RfInfo(raw).toString());
        in.octets("Serial or domain", RfId.LENGTH, octets -> new RfId(octets).toString());
        return in.u8("Frame number", raw -> raw == 0xFF ? "left to the interface" : Integer.toString(raw));
    }

    private static int readMulti(FieldReader in) {
        in.u8("Sending channel", RadioInfo::describeChannel);
        in.u8("Call channels", Hex::u8);
        in.u8("Fast Acks wanted", raw -> raw > FastAck.MAX_SLOTS ? Hex.u8(raw) : Integer.toString(raw));
        return in.u8("Receiving channel", RadioInfo::describeChannel);
    }

    private static int readAmbles(FieldReader in) {
        in.u16("Preamble", pairs -> pairs + " pairs");
        return in.u8("Postamble", Integer::toString);
    }

    private static int readSlots(FieldReader in) {
        int slots = in.remaining() / 2;
        for (int slot = 0; slot < slots; slot++) {
            in.group(
                    "Slot",
                    ack -> "status " + Hex.u8(ack.u8("Status", Hex::u8)) + ", info " + Hex.u8(ack.u8("Info", Hex::u8)));
        }
        return slots;
    }

    private static String describeChannel(int code) {
        return Hex.u8(code)
                + switch (code) {
                    case READY_CHANNEL -> " F1 Ready";
                    case 0x07 -> " any fast channel";
                    case 0x08 -> " any slow channel";
                    default -> multiChannel(code).map(channel -> " " + channel).orElse("");
                };
    }
}
