package dev.busproof.virtual;

import java.util.Locale;

/** A named, plausible firmware mistake that can be seeded into a reference device. */
public interface Fault {
    /** Each fault is a constant of an enum. */
    String name();

    default String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** What the firmware does wrong, as one sentence. */
    String description();
}
