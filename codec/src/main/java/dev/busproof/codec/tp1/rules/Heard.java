package dev.busproof.codec.tp1.rules;

import dev.busproof.codec.Octets;
import dev.busproof.codec.wire.BitTime;
import dev.busproof.codec.wire.Burst;
import java.util.ArrayList;
import java.util.List;

/**
 * Characters that followed each other on the line without a pause: a frame, an acknowledgement, or one slot of a poll.
 *
 * @param number the caller's name for it, such as the number of its telegram
 * @param starts in nanoseconds, when the start bits began: of every character, of the first alone, or of none
 * @param resolution in nanoseconds, by how much the time between two stamps of the source can be wrong
 */
public record Heard(long number, Octets octets, List<Long> starts, long resolution) {
    /** Characters of a frame start 13 bit times apart, and the nearest that is no part of it after 16. */
    private static final long LONGEST_SPACING = BitTime.bits(29).toNanos() / 2;

    public Heard {
        starts = List.copyOf(starts);
        if (octets.isEmpty() || (starts.size() > 1 && starts.size() != octets.length())) {
            throw new IllegalArgumentException(starts.size() + " times do not fit " + octets.length() + " characters.");
        }
        if (resolution < 0) {
            throw new IllegalArgumentException("A resolution cannot be " + resolution + " ns.");
        }
    }

    /** From a source whose stamps are not those of the line, such as the times at which a host received frames. */
    public static Heard untimed(long number, Octets octets) {
        return new Heard(number, octets, List.of(), 0);
    }

    /** Parts a stream of characters at its pauses. Each part has as its number the index of its first character. */
    public static List<Heard> split(Octets characters, List<Long> starts, long resolution) {
        if (starts.size() != characters.length()) {
            throw new IllegalArgumentException(
                    starts.size() + " times do not fit " + characters.length() + " characters.");
        }
        List<Heard> parts = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= starts.size(); next++) {
            if (next == starts.size() || starts.get(next) - starts.get(next - 1) > LONGEST_SPACING) {
                parts.add(new Heard(first, characters.slice(first, next), starts.subList(first, next), resolution));
                first = next;
            }
        }
        return parts;
    }

    /** The parts of a burst that began at this time, all with this number. */
    public static List<Heard> of(long number, long start, Burst burst) {
        List<Long> starts = burst.characters().stream()
                .map(character -> start + character.start().toNanos())
                .toList();
        return split(burst.octets(), starts, burst.resolution().toNanos()).stream()
                .map(part -> new Heard(number, part.octets, part.starts, part.resolution))
                .toList();
    }

    boolean timesEveryCharacter() {
        return starts.size() == octets.length();
    }
}
