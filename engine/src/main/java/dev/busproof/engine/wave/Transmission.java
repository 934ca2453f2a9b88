package dev.busproof.engine.wave;

import dev.busproof.codec.link.IndividualAddress;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The characters of a capture that are charged to the device.
 *
 * @param sender null if the capture has no frame that names one
 */
record Transmission(
        List<SerialCharacter> characters, @Nullable IndividualAddress sender) {
    /**
     * Where there are frames, acknowledgements come from others and are left out. A burst too damaged to name its sender
     * stays in unless others send too, so that the damage cannot hide itself.
     *
     * @throws IllegalArgumentException if several devices send and none is named
     */
    static Transmission in(List<Burst> bursts, @Nullable IndividualAddress named) {
        List<IndividualAddress> senders = bursts.stream()
                .flatMap(burst -> burst.sender().stream())
                .distinct()
                .toList();
        if (named == null && senders.size() > 1) {
            throw new IllegalArgumentException("The capture has frames from "
                    + senders.stream()
                            .limit(10)
                            .map(IndividualAddress::toString)
                            .collect(Collectors.joining(", "))
                    + ". Name the sender to judge.");
        }
        if (named == null && senders.isEmpty()) {
            return of(bursts.stream(), null);
        }
        IndividualAddress sender = named == null ? senders.get(0) : named;
        boolean alone = senders.equals(List.of(sender));
        return of(
                bursts.stream()
                        .filter(burst -> burst.sender().map(sender::equals).orElse(alone && !burst.isLone())),
                sender);
    }

    static Transmission acknowledgementsIn(List<Burst> bursts) {
        return of(bursts.stream().filter(Burst::isLone), null);
    }

    long sound() {
        return characters.stream().filter(SerialCharacter::isSound).count();
    }

    /** Names the bit that begins at about that time. */
    String place(double time) {
        for (int n = 0; n < characters.size(); n++) {
            SerialCharacter character = characters.get(n);
            long bit = Math.round((time - character.start()) / SerialCharacter.BIT_TIME);
            if (bit >= 0 && bit <= SerialCharacter.STOP_BIT) {
                return String.format(Locale.ROOT, "%s of character %d (%02X), ", name(bit), n + 1, character.octet());
            }
        }
        return "";
    }

    private static String name(long bit) {
        return switch ((int) bit) {
            case 0 -> "the start bit";
            case SerialCharacter.PARITY_BIT -> "the parity bit";
            case SerialCharacter.STOP_BIT -> "the stop bit";
            default -> "data bit " + (bit - 1);
        };
    }

    private static Transmission of(Stream<Burst> bursts, @Nullable IndividualAddress sender) {
        return new Transmission(
                bursts.flatMap(burst -> burst.characters().stream()).toList(), sender);
    }
}
