package dev.busproof.catalog.emi.upper;

import static dev.busproof.codec.emi.EmiService.U_EVENT_IND;
import static dev.busproof.codec.emi.EmiService.U_FLAGS_READ_CON;
import static dev.busproof.codec.emi.EmiService.U_FLAGS_READ_REQ;
import static dev.busproof.codec.emi.EmiService.U_VALUE_READ_CON;
import static dev.busproof.codec.emi.EmiService.U_VALUE_READ_REQ;
import static dev.busproof.codec.emi.EmiService.U_VALUE_WRITE_REQ;

import dev.busproof.catalog.emi.EmiSection;
import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.catalog.emi.layers.LayerRig;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiGroupObject;
import dev.busproof.codec.emi.EmiMemory;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.emi.ExitLayer;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.Check;
import java.time.Duration;
import java.util.List;

/** KNX 8/6/3, 8.1 to 8.4. */
final class GroupObjectCases {
    private static final List<GroupObject> FOUR_OBJECTS =
            List.of(GroupObject.ONE_BIT, GroupObject.SEVEN_BITS, GroupObject.ONE_OCTET, GroupObject.LONGEST);
    private static final String LONGEST_VALUE = "81 82 83 84 85 86 87 88 89 8A 8B 8C 8D 8E";

    private static final int NO_FLAGS = 0;
    private static final int UPDATE = EmiGroupObject.UPDATE;
    private static final int DATA_REQUEST = EmiGroupObject.DATA_REQUEST;
    private static final int STATUS_ERROR = 0x01;

    /** U_ValueWrite.req is not confirmed, and another part of the firmware serves the read that follows it. */
    private static final Duration WRITE_TIME = Duration.ofMillis(100);

    private GroupObjectCases() {}

    static TestCase valueRead() {
        return clause("8.1", "Read group object values and flags", U_VALUE_READ_REQ, U_VALUE_READ_CON)
                .purpose(
                        "The device gives the RAM flags and the value of group objects of 1 bit, 7 bits, 1 octet and 14 octets.")
                .steps(LayerRig.inEachRound(rig -> {
                    setUp(rig, FOUR_OBJECTS);
                    read(rig, GroupObject.ONE_BIT, UPDATE, "01");
                    read(rig, GroupObject.SEVEN_BITS, DATA_REQUEST, "7F");
                    read(rig, GroupObject.ONE_OCTET, STATUS_ERROR, "80");
                    read(rig, GroupObject.LONGEST, NO_FLAGS, LONGEST_VALUE);
                }));
    }

    private static void read(LayerRig rig, GroupObject object, int flags, String value) {
        preset(rig, object, flags, Octets.fromHex(value));

        rig.step("Read object " + object.number() + ", and receive these flags and this value");
        rig.user().send(U_VALUE_READ_REQ, Octets.of(object.number()));
        rig.user().expect(U_VALUE_READ_CON, Octets.of(object.number(), flags) + " " + value);
    }

    static TestCase valueWrite() {
        return clause("8.2", "Write group object values and flags", U_VALUE_WRITE_REQ)
                .purpose(
                        "The device stores the value of a group object, and of its RAM flags those that the write mask selects.")
                .errata(UpperErrata.LONG_WRITE_REBUILT)
                .steps(LayerRig.inEachRound(rig -> {
                    setUp(rig, FOUR_OBJECTS);
                    write(rig, GroupObject.ONE_BIT, 0b1100_1111, "01", UPDATE);
                    write(rig, GroupObject.SEVEN_BITS, 0b1010_1111, "7F", DATA_REQUEST);
                    write(rig, GroupObject.ONE_OCTET, 0b1001_1101, "FF", STATUS_ERROR);
                    write(rig, GroupObject.LONGEST, 0b1000_1111, LONGEST_VALUE, NO_FLAGS);
                }));
    }

    private static void write(LayerRig rig, GroupObject object, int maskAndFlags, String hex, int resultingFlags) {
        Octets value = Octets.fromHex(hex);
        Octets zero = Octets.copyOf(new byte[object.length()]);
        preset(rig, object, NO_FLAGS, zero);

        rig.step("Write object " + object.number() + " with mask and flags " + Octets.of(maskAndFlags) + ", and find "
                + state(resultingFlags, value));
        rig.user()
                .send(
                        U_VALUE_WRITE_REQ,
                        Octets.of(object.number(), maskAndFlags).plus(value));
        Long request = rig.bench().lastSentNumber();
        rig.bench().pause(WRITE_TIME);
        String expected = state(resultingFlags, value);
        String found = state(object.flags(rig.memory()), object.value(rig.memory()));
        var check =
                new Check("Group object " + object.number(), expected, found, found.equals(expected), request, null);
        if (found.equals(state(NO_FLAGS, zero))) {
            rig.user().reportMissing(check);
        }
        rig.user().noteReaction();
        rig.bench().check(check);
    }

    static TestCase flagsRead() {
        return clause("8.3", "Read group object flags and type", U_FLAGS_READ_REQ, U_FLAGS_READ_CON)
                .purpose("The device gives the RAM flags, the EEPROM flags and the value type of a group object.")
                .errata(UpperErrata.FLAGS_READ_NAME)
                .steps(LayerRig.inEachRound(rig -> {
                    setUp(rig, List.of(GroupObject.ONE_BIT, GroupObject.DISABLED));
                    readFlags(rig, GroupObject.ONE_BIT, UPDATE | DATA_REQUEST, "00 %00001100 %11011111 00");
                    readFlags(rig, GroupObject.DISABLED, STATUS_ERROR, "01 %00000001 %10100000 08");
                }));
    }

    private static void readFlags(LayerRig rig, GroupObject object, int flags, String confirmation) {
        rig.prepare("Give object " + object.number() + " " + describe(flags));
        object.setFlags(rig.memory(), flags);

        rig.step("Read the flags of object " + object.number() + ", and receive them with its type");
        rig.user().send(U_FLAGS_READ_REQ, Octets.of(object.number()));
        rig.user().expect(U_FLAGS_READ_CON, confirmation);
    }

    static TestCase event() {
        return clause("8.4", "Group reception raises a user event", U_EVENT_IND)
                .purpose(
                        "For each group frame that updates objects, the device sends one event with the connection number of the group.")
                .errata(UpperErrata.EVENT_TABLES)
                .steps(LayerRig.inEachRound(rig -> {
                    setUp(rig, FOUR_OBJECTS, "0001 0002 0003 0004 0005", "06 0100 0200 0301 0302 0403 0500");
                    rig.prepare("Enable events");
                    rig.memory()
                            .loadBits(
                                    "the configuration",
                                    EmiMemory.CONFIGURATION,
                                    EmiMemory.EVENTS_ENABLED,
                                    EmiMemory.EVENTS_ENABLED);

                    rig.step("Write to a group with one object, and receive an event for connection 4");
                    writeGroup(rig, 4, "EF 0080 " + LONGEST_VALUE);
                    expectEvents(rig, 4);

                    rig.step("Write to a group with two objects, and receive an event for connection 3");
                    writeGroup(rig, 3, "E2 0080 55");
                    expectEvents(rig, 3);

                    rig.step(
                            "Write to the three groups of one object, and receive events for 1, 2 and 5 in this order");
                    writeGroup(rig, 1, "E1 0081");
                    writeGroup(rig, 2, "E1 0080");
                    writeGroup(rig, 5, "E1 0081");
                    expectEvents(rig, 1, 2, 5);
                }));
    }

    private static void writeGroup(LayerRig rig, int group, String rest) {
        rig.bus().send("BC " + rig.bench().peers().line().address().octets() + " " + Octets.of(0, group) + " " + rest);
    }

    private static void expectEvents(LayerRig rig, int... connections) {
        for (int connection : connections) {
            rig.user().expect(U_EVENT_IND, Octets.of(connection).toString());
        }
        rig.user().expectNone(U_EVENT_IND, rig.bench().quietWindow());
    }

    private static Clause<EmiBench> clause(String number, String title, EmiService... services) {
        return LayerRig.clause(EmiSection.USER, number, title, services)
                .appliesIf(UpperDeclaration.GROUP_OBJECTS)
                .dependsOn(UpperDeclaration.BCU_MEMORY)
                .errata(UpperErrata.PROGRAM_STOP, UpperErrata.OBJECT_CELLS, UpperErrata.MANAGEMENT_LAYER);
    }

    /** Without groups, nothing on the line can reach the objects. */
    private static void setUp(LayerRig rig, List<GroupObject> objects) {
        setUp(rig, objects, "", "00");
    }

    private static void setUp(LayerRig rig, List<GroupObject> objects, String groups, String associations) {
        Application application = Application.replace(rig);
        rig.prepare("Load tables with " + objects.size() + " group objects, and make the host their user");
        application.loadGroups(groups);
        application.loadAssociations(associations);
        application.loadObjects(objects);
        rig.select(ExitLayer.APPLICATION);
    }

    private static void preset(LayerRig rig, GroupObject object, int flags, Octets value) {
        rig.prepare("Give object " + object.number() + " " + state(flags, value));
        object.setFlags(rig.memory(), flags);
        object.setValue(rig.memory(), value);
    }

    private static String state(int flags, Octets value) {
        return describe(flags) + ", value " + value;
    }

    private static String describe(int flags) {
        return "update flag " + (flags >> 3) + ", data request flag " + (flags >> 2 & 1) + ", transmission status "
                + (flags >> 1 & 1) + (flags & 1);
    }
}
