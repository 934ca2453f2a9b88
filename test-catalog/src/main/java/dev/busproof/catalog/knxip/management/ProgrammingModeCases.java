package dev.busproof.catalog.knxip.management;

import dev.busproof.catalog.knxip.KnxIpDeclaration;
import dev.busproof.catalog.knxip.bench.BusConnection;
import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.ManagementConnection;
import dev.busproof.catalog.knxip.bench.ProgrammingMode;
import dev.busproof.catalog.knxip.bench.Section;
import dev.busproof.catalog.knxip.bench.SharedErrata;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.knxip.DeviceInfo;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.bench.Undo;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.settings.Parameter;
import java.util.List;

/** Supplement H, 4.2.5 and 4.2.6. */
public final class ProgrammingModeCases {
    private enum Switching {
        ON,
        OFF,
        TOGGLE;

        /** Both ways, since a device or a description that is stuck in one mode would pass the switch to that mode. */
        List<Boolean> modesFrom(boolean present) {
            boolean wanted = this == TOGGLE ? !present : this == ON;
            return wanted == present ? List.of(!wanted, wanted) : List.of(wanted, !wanted);
        }
    }

    private static final Parameter<Switching> NEW_MODE = Parameter.named(
                    "programming-mode",
                    "New programming mode",
                    "The mode to switch to. The case also switches the other way.")
            .choice(Switching.TOGGLE);

    private static final Erratum BOTH_WAYS = new Erratum(
            "knxip-programming-mode-values",
            "The parameter gives 0 for LED on and 1 for off, the reverse of the mode's bit. The expectation names the LED, while the sequence judges the description.",
            "The parameter is on, off or toggle. The mode is switched both ways, and after each, bit 0 of the device status must follow. The LED is not watched.");

    private static final Erratum PROPERTY_FRAMES = new Erratum(
            "knxip-programming-mode-frames",
            "The confirmations name object type 0x000B for requests to object type 0. The write repeats sequence counter 0, and its confirmation is printed one octet too long.",
            "Confirmations name object type 0. Each direction counts on from 0, and the write confirmation has 17 octets.");

    private static final Erratum DESCRIPTION_REFERENCE = new Erratum(
            "knxip-description-reference",
            "For reading the description, the clause points at 1.2.2, which is the load switch.",
            "3.3.1 is meant.");

    private ProgrammingModeCases() {}

    public static List<TestCase> all() {
        return List.of(byProperty(), byMemory());
    }

    private static TestCase byProperty() {
        return Section.CONFIGURATION
                .clause("4.2.5", "Programming mode through its property")
                .purpose("The programming mode can be read and written as a property, and the description follows it.")
                .onlyIsolated()
                .parameters(NEW_MODE)
                .errata(BOTH_WAYS, PROPERTY_FRAMES, SharedErrata.DATA_ENDPOINTS)
                .steps(bench -> {
                    DeviceInfo before = bench.prepareDeviceInfo();
                    ProgrammingMode.restoreAfterwards(bench, before);
                    ManagementConnection connection = bench.prepareManagement();

                    bench.step("Read PID_PROGMODE, and find the mode of the description");
                    Octets original = readMode(bench, connection, before.programmingMode());
                    for (boolean on : bench.parameter(NEW_MODE).modesFrom(before.programmingMode())) {
                        bench.step("Switch the mode " + word(on) + " by writing PID_PROGMODE, and read it back");
                        connection.write(Property.PROGMODE, Octets.of((original.u8(0) & 0xFE) | (on ? 1 : 0)));
                        readMode(bench, connection, on);
                        expectInDescription(bench, on);
                    }
                });
    }

    private static Octets readMode(IpBench bench, ManagementConnection connection, boolean on) {
        Received<KnxIpFrame> answer = connection.read(Property.PROGMODE, 1, 1);
        Octets value = ManagementConnection.messageIn(answer).data();
        bench.check(answer.fieldCheck(
                "cemi.data", "bit 0 " + (on ? "set" : "clear"), BusConnection.programmingMode(value.u8(0)) == on));
        return value;
    }

    private static TestCase byMemory() {
        return Section.CONFIGURATION
                .clause("4.2.6", "Programming mode through its memory cell")
                .purpose(
                        "The programming mode can be read and written over the bus in memory cell 0x60, and the description follows it.")
                .needs(Equipment.BUS)
                .onlyIsolated()
                .appliesIf(KnxIpDeclaration.TWISTED_PAIR)
                .parameters(NEW_MODE)
                .errata(BOTH_WAYS, SharedErrata.PROGRAMMING_MODE_CELL, DESCRIPTION_REFERENCE)
                .steps(bench -> {
                    IndividualAddress device = bench.prepareOnBus();

                    bench.step("Connect over the bus, and read the mask version and cell 0x60");
                    BusConnection connection = bench.bus().connect(device);
                    connection.readMaskVersion();
                    int cell = connection.readProgrammingModeCell();
                    boolean original = BusConnection.programmingMode(cell);
                    Undo restoring = bench.restoreAfterwards(
                            "Put the programming mode back", () -> bench.bus().setProgrammingMode(device, original));

                    List<Boolean> modes = bench.parameter(NEW_MODE).modesFrom(original);
                    int switched = switchByMemory(bench, connection, cell, modes.get(0));

                    bench.step("Connect over the bus again");
                    switchByMemory(bench, bench.bus().connect(device), switched, modes.get(1));
                    restoring.dismiss();
                });
    }

    private static int switchByMemory(IpBench bench, BusConnection connection, int cell, boolean on) {
        bench.step("Switch the mode " + word(on) + " by writing the cell, read it back, and disconnect");
        int switched = connection.switchProgrammingMode(cell, on);
        connection.disconnect();
        expectInDescription(bench, on);
        return switched;
    }

    private static void expectInDescription(IpBench bench, boolean on) {
        bench.step("See in the description that the mode is " + word(on));
        ProgrammingMode.expectInDescription(bench, on);
    }

    private static String word(boolean on) {
        return on ? "on" : "off";
    }
}
