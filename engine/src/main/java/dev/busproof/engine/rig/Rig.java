package dev.busproof.engine.rig;

/** A device under test with the equipment around it, real or simulated. */
public interface Rig {
    RigDescription description();

    /**
     * Takes the rig into use for one run.
     *
     * @param seed fixes all that a simulation leaves to chance
     * @throws RigFailure if the equipment cannot be opened
     */
    OpenRig open(long seed);
}
