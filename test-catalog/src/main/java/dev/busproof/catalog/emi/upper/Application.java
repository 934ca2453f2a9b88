package dev.busproof.catalog.emi.upper;

import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.catalog.emi.layers.DeviceMemory;
import dev.busproof.catalog.emi.layers.LayerRig;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiMemory;
import dev.busproof.engine.operator.Handling;
import dev.busproof.engine.result.Check;
import java.util.List;

/** The application program of the device, stopped for one round, and the tables that a set-up loads in its place. */
final class Application {
    private static final int ALL_ERRORS = 0x00;

    /** Bits 2 and 4 set, as chapter 8 asks. */
    private static final int ERRORS_BUT_FOR_TABLES = 0x14;

    /** Behind the longest address table of these chapters. */
    private static final int ASSOCIATIONS = 0x0130;

    private static final int OBJECTS = 0x0140;

    private final DeviceMemory memory;

    private Application(DeviceMemory memory) {
        this.memory = memory;
    }

    /** Stops the program, for a case that needs nothing else of it. */
    static void disable(LayerRig rig) {
        rig.prepare("Stop the application program");
        EmiBench bench = rig.bench();
        if (bench.declared(UpperDeclaration.BCU_MEMORY)) {
            stop(rig, ALL_ERRORS);
        } else {
            bench.instruct(Handling.SET_UP, "Stop the application program of the device.");
            bench.restoreAfterRound(
                    "Start the application program",
                    () -> bench.instruct(Handling.SET_UP, "Start the application program of the device again."));
        }
    }

    /** Stops the program, whose code the tables may overwrite. It starts again when they have been put back. */
    static Application replace(LayerRig rig) {
        rig.prepare("Stop the application program");
        boolean known = rig.bench().declared(UpperDeclaration.BCU_MEMORY);
        rig.bench()
                .presuppose(
                        new Check(
                                UpperDeclaration.BCU_MEMORY.name(), "true", Boolean.toString(known), known, null, null),
                        "Busproof can load tables only where a BCU 1 or 2 has them.");
        stop(rig, ERRORS_BUT_FOR_TABLES);
        return new Application(rig.memory());
    }

    /** Gives the device these groups, in hex, and leaves it its own address. */
    void loadGroups(String groups) {
        Octets entries = groups.isEmpty() ? Octets.EMPTY : Octets.fromHex(groups);
        Octets own = memory.read(EmiMemory.INDIVIDUAL_ADDRESS, 2);
        memory.load(
                "the address table",
                EmiMemory.ADDRESS_TABLE_LENGTH,
                Octets.of(1 + entries.length() / 2).plus(own).plus(entries));
    }

    /** @param table in hex: its length, and for each entry a connection number and an access point */
    void loadAssociations(String table) {
        load("the association table", EmiMemory.ASSOCIATION_POINTER, ASSOCIATIONS, Octets.fromHex(table));
    }

    void loadObjects(List<GroupObject> objects) {
        load("the group object table", EmiMemory.OBJECT_POINTER, OBJECTS, GroupObject.table(objects));
        if (!objects.isEmpty()) {
            memory.load("the user RAM", GroupObject.RAM, Octets.copyOf(new byte[GroupObject.RAM_SIZE]));
        }
    }

    private void load(String what, int pointer, int address, Octets table) {
        memory.load(what, address, table);
        memory.load("the pointer to " + what, pointer, Octets.of(address - EmiMemory.EEPROM));
    }

    private static void stop(LayerRig rig, int errors) {
        rig.memory().load("the run state of the application program", EmiMemory.RUN_ERROR, Octets.of(errors));
    }
}
