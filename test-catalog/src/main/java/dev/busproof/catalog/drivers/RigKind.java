package dev.busproof.catalog.drivers;

import dev.busproof.engine.cases.Equipment;
import java.util.List;
import java.util.Set;

/** The kinds of real rig that a rig file can describe, by where the device under test is. */
public enum RigKind {
    NETWORK,
    ONE_LINE,
    TWO_LINES,
    USB,
    SERIAL,
    RADIO;

    /** How the device itself is reached. Without such a driver, the rig must have a bus interface or a radio. */
    List<Driver> deviceLink() {
        return switch (this) {
            case NETWORK -> List.of(Driver.IP);
            case USB -> List.of(Driver.USB_HOST);
            case SERIAL -> List.of(Driver.FT12_HOST);
            case ONE_LINE, TWO_LINES, RADIO -> List.of();
        };
    }

    /** What any bus interface gives it. The bus load is made of ordinary frames. */
    Set<Equipment> lineAccess() {
        return this == TWO_LINES
                ? Set.of(Equipment.TWO_LINES)
                : Set.of(Equipment.BUS, Equipment.SEPARATE_BUS, Equipment.LOAD_GENERATOR);
    }

    /** What it can have on the line beside a bus interface. */
    Driver besideInterface() {
        return this == NETWORK ? Driver.LOAD_SWITCH : Driver.MONITOR;
    }
}
