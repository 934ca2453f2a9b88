package dev.busproof.virtual.wire;

import dev.busproof.virtual.Fault;
import java.util.function.Predicate;

/**
 * What a link layer is made of.
 *
 * @param seeded asked only where a fault would change what happens, which spares the self-test many runs
 */
public record Design(Analogue analogue, Framing framing, Predicate<Fault> seeded) {
    /** That of the tester's own equipment. */
    public static final Design SOUND = new Design(new Analogue(), new Framing(), fault -> false);

    boolean has(Fault fault) {
        return seeded.test(fault);
    }
}
