package dev.busproof.engine.measure;

import dev.busproof.engine.cases.Equipment;

/** Where a channel of the oscilloscope on a TP1 line is connected. */
public enum Probe {
    /** Across the bus terminals of the device, on the line's side of anything that disconnects it. */
    BUS_VOLTAGE(Equipment.BUS_OSCILLOSCOPE),
    /** Into the bus terminals of the device. */
    BUS_CURRENT(Equipment.CURRENT_PROBE),
    /** The rest are logic levels that are high while active. This one is the input of the device's transmitter. */
    TRANSMIT(Equipment.LOGIC_PROBES),
    SAVE(Equipment.LOGIC_PROBES),
    RESET(Equipment.LOGIC_PROBES),
    /** Whether the output of the device's power converter is within its range. */
    SUPPLY_GOOD(Equipment.LOGIC_PROBES),
    /** The output of the receiver of a second sample, at the far end of the cable. */
    FAR_RECEIVE(Equipment.LONG_CABLE);

    private final Equipment equipment;

    Probe(Equipment equipment) {
        this.equipment = equipment;
    }

    public Equipment equipment() {
        return equipment;
    }
}
