package dev.busproof.codec.cemi;

import dev.busproof.codec.CodeNames;
import dev.busproof.codec.Defect;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** One of the typed blocks that may follow the message code. */
public record AdditionalInfo(int type, Octets data) {
    public static final int POWERLINE = 0x01;
    public static final int RADIO = 0x02;
    public static final int TIME_STAMP = 0x04;
    public static final int DELAY = 0x05;
    public static final int EXTENDED_TIME_STAMP = 0x06;

    private static final Map<Integer, Integer> LENGTHS =
            Map.of(POWERLINE, 2, RADIO, 8, MonitorStatus.TYPE, 1, TIME_STAMP, 2, DELAY, 4, EXTENDED_TIME_STAMP, 4);
    private static final CodeNames TYPES = new CodeNames(Hex::u8);

    static {
        TYPES.name(0x01, "powerline medium");
        TYPES.name(0x02, "RF medium");
        TYPES.name(0x03, "bus monitor status");
        TYPES.name(0x04, "time stamp");
        TYPES.name(0x05, "delay until sending");
        TYPES.name(0x06, "extended time stamp");
        TYPES.name(RadioInfo.BIBAT, "BiBat");
        TYPES.name(RadioInfo.MULTI, "RF Multi");
        TYPES.name(RadioInfo.AMBLES, "preamble and postamble");
        TYPES.name(RadioInfo.FAST_ACK, "RF Fast Ack");
        TYPES.name(0xFE, "manufacturer data");
    }

    /** A time stamp or a delay, cut to the length of its type. */
    public static AdditionalInfo ofTicks(int type, long ticks) {
        return new AdditionalInfo(
                type,
                new OctetWriter()
                        .u32((int) ticks)
                        .toOctets()
                        .from(4 - lengthOf(type).orElseThrow()));
    }

    /** Empty for a type whose length is not fixed. */
    public static Optional<Integer> lengthOf(int type) {
        return Optional.ofNullable(LENGTHS.get(type));
    }

    public static String describe(int type) {
        return TYPES.describe(type);
    }

    /** The data as a number without sign. */
    public long ticks() {
        return IntStream.range(0, data.length()).mapToLong(data::u8).reduce(0, (high, low) -> high << 8 | low);
    }

    static List<AdditionalInfo> readAll(FieldReader in) {
        int length = in.u8("Additional info length", Integer::toString);
        return length == 0 ? List.of() : in.within(length, AdditionalInfo::readBlocks);
    }

    private static List<AdditionalInfo> readBlocks(FieldReader in) {
        var blocks = new ArrayList<AdditionalInfo>();
        while (in.remaining() > 0) {
            // A broken block must not hide the frame behind it, whose place the outer length gives.
            if (in.remaining() < 2 || in.peek(1) > in.remaining() - 2) {
                in.rest("Broken additional info");
                in.defect(Defect.Kind.WRONG_LENGTH, "A block of additional information reaches past their end.");
            } else {
                blocks.add(in.group("Additional info", AdditionalInfo::read));
            }
        }
        return blocks;
    }

    private static AdditionalInfo read(FieldReader in) {
        int type = in.u8("Type", TYPES::describe);
        int length = in.u8("Length", Integer::toString);
        RadioInfo.nameFields(in, type, length);
        return new AdditionalInfo(type, in.octets("Data", length));
    }

    static Octets encodeAll(List<AdditionalInfo> blocks) {
        var out = new OctetWriter();
        blocks.forEach(block -> out.u8(block.type).u8(block.data.length()).octets(block.data));
        Octets content = out.toOctets();
        return Octets.of(content.length()).plus(content);
    }

    @Override
    public String toString() {
        String meaning = MonitorStatus.in(List.of(this))
                .map(status -> " (" + status + ")")
                .orElse("");
        return TYPES.nameOf(type) + " " + data + meaning;
    }
}
