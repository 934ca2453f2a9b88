package dev.busproof.engine.measure;

import dev.busproof.engine.cases.Equipment;

/** What an instrument of a rig can be wired to. */
public enum Signal {
    /** Across the bus terminals of the device, on the line's side of anything that disconnects it. */
    BUS_VOLTAGE("V", Equipment.VOLTMETER),
    /** Into the bus terminals of the device. */
    BUS_CURRENT("A", Equipment.AMMETER),
    /** The two levels at the data output of a serial interface, in the last answer that it sent. */
    SERIAL_HIGH("V", Equipment.OSCILLOSCOPE),
    SERIAL_LOW("V", Equipment.OSCILLOSCOPE),
    /** From the last rise of DTR to the first start bit at that output, which comes after its idle level. */
    SERIAL_DTR_DELAY("s", Equipment.OSCILLOSCOPE),
    /** The resistance of an input of a serial interface, with this voltage across it. */
    SERIAL_INPUT_5V("Ω", Equipment.SOURCE_METER),
    SERIAL_INPUT_9V("Ω", Equipment.SOURCE_METER),
    SERIAL_INPUT_15V("Ω", Equipment.SOURCE_METER);

    private final String unit;
    private final Equipment equipment;

    Signal(String unit, Equipment equipment) {
        this.unit = unit;
        this.equipment = equipment;
    }

    /** The unit in which an instrument gives it. */
    public String unit() {
        return unit;
    }

    public Equipment equipment() {
        return equipment;
    }
}
