package dev.busproof.agent.driver;

/** How a rig cuts the device from the line. */
public enum LoadSwitching {
    NONE,
    /** An actuator on the line, which the tester switches by a group address. */
    OVER_BUS,
    /** A person who is prompted to pull the bus terminal. */
    OPERATOR
}
