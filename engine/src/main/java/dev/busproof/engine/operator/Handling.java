package dev.busproof.engine.operator;

/** What a person does to a device. The prompt says it in words; a simulated rig needs to know which it is. */
public enum Handling {
    CUT_FROM_BUS,
    CONNECT_TO_BUS,
    POWER_OFF_DEVICE,
    POWER_ON_DEVICE,
    POWER_OFF_SUB_LINE,
    POWER_ON_SUB_LINE,
    POWER_OFF_SEGMENT,
    /** By its supply, so that the voltage rises slowly. */
    POWER_ON_SEGMENT,
    POWER_OFF_REMOTE_SUPPLY,
    POWER_ON_REMOTE_SUPPLY,
    /** With the two bus wires swapped, until the device is cut from the bus again. */
    CONNECT_REVERSED,
    /** A second device on the line, which shows what the first does to others. */
    CONNECT_NEIGHBOUR,
    REMOVE_NEIGHBOUR,
    /** Has the application go to its highest consumption and back. */
    CHANGE_LOAD,
    /** Has the application send a telegram of its own accord. */
    CAUSE_TELEGRAM,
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
