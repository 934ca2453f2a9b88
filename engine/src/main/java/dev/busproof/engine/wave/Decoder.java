package dev.busproof.engine.wave;

import java.util.ArrayList;
import java.util.List;

/** Groups the pulses of a waveform into characters and bursts. A character that the capture cuts is left out. */
public final class Decoder {
    /** Characters of a frame start 13 bit times apart, and its acknowledgement 26 after the last. */
    private static final double LONGEST_PITCH = 19.5 * SerialCharacter.BIT_TIME;

    private static final double CHARACTER_TIME = (SerialCharacter.STOP_BIT + 0.5) * SerialCharacter.BIT_TIME;
    private static final int TRIAL_PULSES = 100;

    private Decoder() {}

    public static List<Burst> decode(Waveform waveform) {
        List<Pulse> pulses = PulseFinder.in(waveform);
        var bursts = new ArrayList<Burst>();
        var open = new ArrayList<SerialCharacter>();
        for (SerialCharacter character : characters(pulses.subList(firstStartBit(waveform, pulses), pulses.size()))) {
            if (!open.isEmpty() && character.start() - open.get(open.size() - 1).start() > LONGEST_PITCH) {
                bursts.add(new Burst(List.copyOf(open)));
                open.clear();
            }
            if (character.onGrid(SerialCharacter.STOP_BIT) <= waveform.end()) {
                open.add(character);
            }
        }
        if (!open.isEmpty()) {
            bursts.add(new Burst(List.copyOf(open)));
        }
        return bursts;
    }

    /** A capture may begin within a character. Then the first pulse that makes the most sense of the rest is taken. */
    private static int firstStartBit(Waveform waveform, List<Pulse> pulses) {
        int best = 0;
        long fewest = Long.MAX_VALUE;
        int end = Math.min(pulses.size(), TRIAL_PULSES);
        for (int first = 0; first < end; first++) {
            if (first > 0 && pulses.get(first - 1).start() - waveform.start() > CHARACTER_TIME) {
                break;
            }
            long flaws = flaws(characters(pulses.subList(first, end)), end < pulses.size());
            if (flaws < fewest) {
                best = first;
                fewest = flaws;
            }
        }
        return best;
    }

    /** Unsound characters, and those that follow sooner or later than the next of a frame does. */
    private static long flaws(List<SerialCharacter> characters, boolean lastIsCut) {
        long flaws = 0;
        for (int n = 0; n < characters.size() - (lastIsCut ? 1 : 0); n++) {
            double pitch = n == 0
                    ? LONGEST_PITCH
                    : characters.get(n).start() - characters.get(n - 1).start();
            boolean inStep = pitch >= LONGEST_PITCH || Math.round(pitch / SerialCharacter.BIT_TIME) == 13;
            flaws += characters.get(n).isSound() && inStep ? 0 : 1;
        }
        return flaws;
    }

    private static List<SerialCharacter> characters(List<Pulse> pulses) {
        var characters = new ArrayList<SerialCharacter>();
        int first = 0;
        for (int next = 1; next <= pulses.size(); next++) {
            if (next == pulses.size()
                    || pulses.get(next).start() - pulses.get(first).start() >= CHARACTER_TIME) {
                characters.add(new SerialCharacter(List.copyOf(pulses.subList(first, next))));
                first = next;
            }
        }
        return characters;
    }
}
