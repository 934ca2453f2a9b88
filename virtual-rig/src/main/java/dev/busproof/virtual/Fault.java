package dev.busproof.virtual;

/** A named, plausible firmware mistake that can be seeded into a reference device. */
public interface Fault {
    String id();

    /** What the firmware does wrong, as one sentence. */
    String description();
}
