package dev.busproof.engine.operator;

/** What a person does to a device. The prompt says it in words; a simulated rig needs to know which it is. */
public enum Handling {
    CUT_FROM_BUS,
    CONNECT_TO_BUS,
    POWER_OFF_DEVICE,
    POWER_ON_DEVICE,
    POWER_OFF_SUB_LINE,
    POWER_ON_SUB_LINE,
    UNPLUG_HOST,
    PLUG_IN_HOST,
    PRESS_PROGRAMMING_BUTTON,
    /** Keeps the device's pulses from the line, and leaves it its supply and its receiver. */
    BLOCK_TRANSMITTER,
    FREE_TRANSMITTER,
    /** Has the application program start a timer whose message goes to the host. */
    START_TIMER,
    /** Brings about whatever makes the device announce the properties that the prompt names. */
    CAUSE_NOTIFICATIONS,
    START_INTERFERENCE,
    STOP_INTERFERENCE,
    /** Whatever the prompt says. Only a person can do it. */
    UNKNOWN,
    /** Does nothing yet, and agrees to be there for what follows. */
    STAND_BY,
    /** Arranges what a simulated device has no need of, such as the state of its application. */
    SET_UP,
    /** Gives the device back the settings with which it came to the test. */
    COMMISSION
}
