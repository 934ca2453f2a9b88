package dev.busproof.codec.tp1;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;

/** A standard or extended data frame. */
public record Tp1Data(LinkFrame frame, boolean repeated) implements Tp1Frame {
    private static final int FIXED_BITS = 0x53;
    private static final int DATA_FRAME = 0x10;

    static boolean startsWith(int control) {
        return (control & FIXED_BITS) == DATA_FRAME;
    }

    static Tp1Data read(FieldReader in) {
        Octets whole = in.upcoming();
        boolean extended = !in.flag("Frame type", 0x80, "standard", "extended");
        boolean repeated = !in.flag("Repeat flag", 0x20, "not repeated", "repeated");
        Priority priority = Priority.read(in);
        in.advance(1);
        LinkFrame frame = extended
                ? LinkFrame.readFromExtendedControl(in, true, priority)
                : LinkFrame.readStandardFromSource(in, priority);
        Tp1.readCheckOctet(in, whole);
        return new Tp1Data(frame, repeated);
    }

    @Override
    public Octets encode() {
        int control = DATA_FRAME | (repeated ? 0 : 0x20) | frame.priority().controlBits();
        if (frame.extended()) {
            return Tp1.withCheckOctet(Octets.of(control).plus(frame.encodeFromExtendedControl()));
        }
        return Tp1.withCheckOctet(Octets.of(0x80 | control).plus(frame.encodeStandardFromSource()));
    }

    @Override
    public String name() {
        return frame.extended() ? "L_Data_Extended" : "L_Data_Standard";
    }

    @Override
    public String detail() {
        return frame + (repeated ? ", repeated" : "");
    }
}
