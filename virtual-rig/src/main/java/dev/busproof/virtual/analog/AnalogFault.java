package dev.busproof.virtual.analog;

import dev.busproof.virtual.Fault;

/** The mistakes that the circuit between a device and its TP1 line can be given. */
public enum AnalogFault implements Fault {
    CONVERTER_OVERDRAWS_AT_LOW_VOLTAGE(
            "Takes 250 mW from the bus, which is within the limit at 30 V and beyond it at 20 V."),
    SUPPRESSOR_CONDUCTS_EARLY(
            "Has a suppressor diode that begins to conduct at 30.5 V, within the permitted bus voltage."),
    TRANSMITTER_STUCK_ON("Leaves its transmitter on while idle, which pulls the line down by 9.5 V.");

    private final String description;

    AnalogFault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
