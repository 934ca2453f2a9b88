package dev.busproof.codec.tp1;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.KnxAddress;
import java.util.Optional;

/**
 * What the first characters of a data frame tell a receiver that must decide before the frame has ended.
 *
 * @param frameLength in characters, the check octet included
 */
public record Tp1Head(IndividualAddress source, KnxAddress destination, int frameLength) {
    public static boolean startsFrame(int character) {
        return Tp1Data.startsWith(character);
    }

    /** Empty until the length has come. */
    public static Optional<Tp1Head> of(Octets start) {
        boolean extended = !start.isEmpty() && start.u8(0) < 0x80;
        int shift = extended ? 1 : 0;
        if (start.length() < 6 + shift) {
            return Optional.empty();
        }
        boolean toGroup = start.u8(extended ? 1 : 5) >= 0x80;
        int destination = start.u16(3 + shift);
        int length = extended ? start.u8(6) : start.u8(5) & 0x0F;
        return Optional.of(new Tp1Head(
                new IndividualAddress(start.u16(1 + shift)),
                toGroup ? new GroupAddress(destination) : new IndividualAddress(destination),
                length + 8 + shift));
    }
}
