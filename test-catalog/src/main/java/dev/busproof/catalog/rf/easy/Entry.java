package dev.busproof.catalog.rf.easy;

import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.rf.RfId;
import dev.busproof.codec.rf.RfMode;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An entry of a link table or of the repeat table.
 *
 * @param output the direction, which only the Multi form of a link has
 * @param fields serial number and group address; for a link the handle; for its Multi form the modes and the Fast Ack
 */
record Entry(boolean output, Octets fields) {

    private static final int HANDLE = 8;
    private static final int MODES = 10;
    private static final int ACK = 11;
    private static final int WITH_ACK = 0x40;

    /** The bits of the modes, from the lowest. */
    private static final List<RfMode> BITS = List.of(RfMode.FAST, RfMode.SLOW, RfMode.READY);

    /** @param group 0 for all of that sender */
    static Entry repeated(String serial, int group) {
        return new Entry(
                false,
                new OctetWriter().octets(RfId.parse(serial).octets()).u16(group).toOctets());
    }

    static Entry link(Party partner, int group, int handle) {
        return new Entry(
                false,
                new OctetWriter()
                        .octets(partner.serial().octets())
                        .u16(group)
                        .u16(handle)
                        .toOctets());
    }

    static Entry input(Party partner, int group, int handle, RfMode... modes) {
        int bits = Stream.of(modes).mapToInt(mode -> 1 << BITS.indexOf(mode)).sum();
        return new Entry(false, link(partner, group, handle).fields.plus(Octets.of(bits, 0)));
    }

    static Entry output(Party partner, int group, int handle, RfMode... modes) {
        return new Entry(true, input(partner, group, handle, modes).fields);
    }

    /** @param slot from 0 */
    Entry inSlot(int slot) {
        return new Entry(output, fields.with(ACK, WITH_ACK + slot));
    }

    Entry inSlot(OptionalInt slot) {
        return slot.isPresent() ? inSlot(slot.getAsInt()) : this;
    }

    /** As PID_PB_OBJLINK shows a Multi link. */
    Entry plain() {
        return new Entry(false, fields.slice(0, MODES));
    }

    @Override
    public String toString() {
        String source = digits(0, RfId.LENGTH) + "/" + digits(RfId.LENGTH, HANDLE);
        if (fields.length() <= MODES) {
            return fields.length() == HANDLE ? source : source + " at object " + digits(HANDLE, MODES);
        }
        return source + (output ? " at output " : " at input ") + digits(HANDLE, MODES) + " (" + way() + ")";
    }

    private String way() {
        String modes = IntStream.range(0, Byte.SIZE)
                .filter(bit -> (fields.u8(MODES) >> bit & 1) != 0)
                .mapToObj(bit -> bit < BITS.size() ? BITS.get(bit).toString() : "mode bit " + bit)
                .collect(Collectors.joining(", "));
        int ack = fields.u8(ACK);
        return modes
                + (ack == 0
                        ? ""
                        : (ack & 0xC0) == WITH_ACK ? ", slot " + (ack - WITH_ACK) : ", Fast Ack " + Hex.u8(ack));
    }

    private String digits(int from, int to) {
        return fields.slice(from, to).toHex().toUpperCase(Locale.ROOT);
    }
}
