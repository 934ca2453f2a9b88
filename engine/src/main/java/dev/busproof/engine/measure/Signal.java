package dev.busproof.engine.measure;

import dev.busproof.engine.cases.Equipment;

/** What an instrument of a rig can be wired to. */
public enum Signal {
    /** Across the bus terminals of the device, on the line's side of anything that disconnects it. */
    BUS_VOLTAGE("V", Equipment.VOLTMETER),
    /** Into the bus terminals of the device. */
    BUS_CURRENT("A", Equipment.AMMETER);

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
