package dev.busproof.codec.link;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Range;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The address of a group, written main/middle/sub. */
public record GroupAddress(int raw) implements KnxAddress {
    public static final GroupAddress BROADCAST = new GroupAddress(0);

    private static final Pattern NOTATION = Pattern.compile("(\\d{1,3})/(\\d{1,3})/(\\d{1,3})");

    public GroupAddress {
        Range.check("A group address", raw, 0xFFFF);
    }

    public static GroupAddress of(int main, int middle, int sub) {
        return new GroupAddress(Range.check("The main group", main, 31) << 11
                | Range.check("The middle group", middle, 7) << 8
                | Range.check("The subgroup", sub, 255));
    }

    public static GroupAddress parse(String text) {
        Matcher parts = NOTATION.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a group address such as 1/1/50.");
        }
        return of(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(3)));
    }

    public static GroupAddress read(FieldReader in, String label) {
        return new GroupAddress(in.u16(label, raw -> new GroupAddress(raw).toString()));
    }

    @Override
    public String toString() {
        return (raw >> 11) + "/" + (raw >> 8 & 0x07) + "/" + (raw & 0xFF);
    }
}
