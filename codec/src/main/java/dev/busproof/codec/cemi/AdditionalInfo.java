package dev.busproof.codec.cemi;

import dev.busproof.codec.CodeNames;
import dev.busproof.codec.Defect;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import java.util.ArrayList;
import java.util.List;

/** One of the typed blocks that may follow the message code. */
public record AdditionalInfo(int type, Octets data) {
    private static final CodeNames TYPES = new CodeNames(Hex::u8);

    static {
        TYPES.name(0x01, "powerline medium");
        TYPES.name(0x02, "RF medium");
        TYPES.name(0x03, "bus monitor status");
        TYPES.name(0x04, "time stamp");
        TYPES.name(0x05, "delay until sending");
        TYPES.name(0x06, "extended time stamp");
        TYPES.name(0xFE, "manufacturer data");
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
        return new AdditionalInfo(type, in.octets("Data", in.u8("Length", Integer::toString)));
    }

    static Octets encodeAll(List<AdditionalInfo> blocks) {
        var out = new OctetWriter();
        blocks.forEach(block -> out.u8(block.type).u8(block.data.length()).octets(block.data));
        Octets content = out.toOctets();
        return Octets.of(content.length()).plus(content);
    }

    @Override
    public String toString() {
        return TYPES.nameOf(type) + " " + data;
    }
}
