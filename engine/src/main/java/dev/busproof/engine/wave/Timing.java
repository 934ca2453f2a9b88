package dev.busproof.engine.wave;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times of pulses. Each is the difference of two edges, and so is uncertain by one sample interval. */
final class Timing {
    /** By how many baud the bit rate moves when the parity bit moves by a second. */
    static final double BAUD_PER_SECOND = 9600.0 * 9600 / SerialCharacter.PARITY_BIT;

    private Timing() {}

    static Stream<Observation> widths(SerialCharacter character, double interval) {
        return character.pulses().stream().map(pulse -> Observation.time(pulse.start(), pulse.end(), interval, pulse));
    }

    static Stream<Observation> offsets(SerialCharacter character, double interval) {
        return character.pulses().stream()
                .skip(1)
                .map(pulse ->
                        Observation.time(character.onGrid(character.bitOf(pulse)), pulse.start(), interval, pulse));
    }

    /** Only over the nine bits up to a parity pulse, since a shorter span would magnify the offset that a pulse may have. */
    static Stream<Observation> bitRate(SerialCharacter character, double interval) {
        return character.pulseOf(SerialCharacter.PARITY_BIT).stream()
                .map(pulse -> Observation.plain(
                        SerialCharacter.PARITY_BIT / (pulse.start() - character.start()),
                        interval * BAUD_PER_SECOND,
                        pulse.start(),
                        pulse.end()));
    }

    /** Whichever of the two channels comes first. Empty unless both show the same characters. */
    static Stream<Observation> delays(List<SerialCharacter> one, List<SerialCharacter> other, double interval) {
        if (!one.stream()
                .map(Timing::content)
                .toList()
                .equals(other.stream().map(Timing::content).toList())) {
            return Stream.empty();
        }
        List<Pulse> these = pulses(one);
        List<Pulse> those = pulses(other);
        return IntStream.range(0, these.size()).mapToObj(n -> {
            Pulse early = these.get(n).start() <= those.get(n).start() ? these.get(n) : those.get(n);
            double late = Math.max(these.get(n).start(), those.get(n).start());
            return Observation.time(early.start(), late, interval, early);
        });
    }

    private static List<Integer> content(SerialCharacter character) {
        return List.of(character.octet(), character.pulses().size());
    }

    private static List<Pulse> pulses(List<SerialCharacter> characters) {
        return characters.stream()
                .flatMap(character -> character.pulses().stream())
                .toList();
    }
}
