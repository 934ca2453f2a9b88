package dev.busproof.virtual;

/** Who handles the device on a virtual rig. */
public enum Hands {
    /** The rig has a load switch, and does at once whatever a case asks of the operator. */
    SIMULATED,
    /** A person is asked, and stands in for the load switch too. The rig does what the person confirms. */
    PERSON
}
