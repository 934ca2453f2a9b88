package dev.busproof.virtual.wire;

import dev.busproof.codec.Octets;
import dev.busproof.codec.wire.BitTime;
import dev.busproof.codec.wire.Flaw;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * A character as a receiver read it.
 *
 * @param idleBefore from the end of the character before it
 */
public record Symbol(Instant start, Duration idleBefore, int octet, Flaw flaw) {
    public static Octets octets(List<Symbol> symbols) {
        return Octets.of(symbols.stream().mapToInt(Symbol::octet).toArray());
    }

    public Instant end() {
        return start.plus(BitTime.CHARACTER);
    }
}
