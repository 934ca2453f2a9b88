package dev.busproof.codec.ft12;

import dev.busproof.codec.Octets;
import java.util.ArrayList;
import java.util.List;

/** Finds the frames in the characters of a serial line, and the next sound frame after a damaged one. */
public final class Ft12Splitter {
    private Octets waiting = Octets.EMPTY;

    /** The frames that these characters complete. All that is damaged comes as {@link Ft12Noise}. */
    public List<Ft12Frame> add(Octets characters) {
        waiting = waiting.plus(characters);
        var frames = new ArrayList<Ft12Frame>();
        while (!waiting.isEmpty() && waiting.length() >= announcedLength()) {
            Octets candidate = waiting.slice(0, announcedLength());
            // Defects of the message inside are not the line's, so the test is whether the frame encodes the same.
            Ft12Frame frame = Ft12.DECODER
                    .decode(candidate)
                    .frame()
                    .filter(decoded -> decoded.encode().equals(candidate))
                    .orElseGet(this::noiseUpToNextStart);
            frames.add(frame);
            waiting = waiting.from(frame.encode().length());
        }
        return frames;
    }

    /** The line has fallen silent, so a frame that has begun will not end. */
    public List<Ft12Frame> pause() {
        List<Ft12Frame> rest = waiting.isEmpty() ? List.of() : List.of(new Ft12Noise(waiting));
        waiting = Octets.EMPTY;
        return rest;
    }

    private int announcedLength() {
        return switch (waiting.u8(0)) {
            case Ft12Fixed.START -> Ft12Fixed.LENGTH;
            case Ft12Data.START -> hasSoundHeader() ? Ft12Data.HEADER + waiting.u8(1) + 2 : Ft12Data.HEADER;
            default -> 1;
        };
    }

    private boolean hasSoundHeader() {
        return waiting.length() >= Ft12Data.HEADER && waiting.u8(1) == waiting.u8(2) && waiting.u8(3) == Ft12Data.START;
    }

    /** Skips acknowledgements too, since their character may be part of the damaged frame's data. */
    private Ft12Frame noiseUpToNextStart() {
        int next = 1;
        while (next < waiting.length() && waiting.u8(next) != Ft12Data.START) {
            next++;
        }
        return new Ft12Noise(waiting.slice(0, next));
    }
}
