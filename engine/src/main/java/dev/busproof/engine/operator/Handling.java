package dev.busproof.engine.operator;

/** What a person does to a device. The prompt says it in words; a simulated rig needs to know which it is. */
public enum Handling {
    CUT_FROM_BUS,
    CONNECT_TO_BUS,
    /** Gives the device back the settings with which it came to the test. */
    COMMISSION
}
