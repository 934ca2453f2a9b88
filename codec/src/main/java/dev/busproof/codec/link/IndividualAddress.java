package dev.busproof.codec.link;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Range;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The address of one device, written area.line.device. */
public record IndividualAddress(int raw) implements KnxAddress {
    /** In a request to an interface, stands for the interface's own address. */
    public static final IndividualAddress UNSET = new IndividualAddress(0);

    private static final Pattern NOTATION = Pattern.compile("(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})");

    public IndividualAddress {
        Range.check("An individual address", raw, 0xFFFF);
    }

    public static IndividualAddress of(int area, int line, int device) {
        return new IndividualAddress(Range.check("The area", area, 15) << 12
                | Range.check("The line", line, 15) << 8
                | Range.check("The device number", device, 255));
    }

    public static IndividualAddress parse(String text) {
        Matcher parts = NOTATION.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + text + "' is not an individual address such as 1.1.50.");
        }
        return of(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(3)));
    }

    public static IndividualAddress read(FieldReader in, String label) {
        return new IndividualAddress(in.u16(label, raw -> new IndividualAddress(raw).toString()));
    }

    /** Area and line. */
    public int subnet() {
        return raw >> 8;
    }

    public int device() {
        return raw & 0xFF;
    }

    @Override
    public String toString() {
        return (raw >> 12) + "." + (subnet() & 0x0F) + "." + device();
    }
}
