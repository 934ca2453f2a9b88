package dev.busproof.catalog.knxip.management;

import dev.busproof.catalog.knxip.KnxIpDeclaration;
import dev.busproof.catalog.knxip.bench.BusConnection;
import dev.busproof.catalog.knxip.bench.Descriptions;
import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.ManagementConnection;
import dev.busproof.catalog.knxip.bench.ProgrammingMode;
import dev.busproof.catalog.knxip.bench.Section;
import dev.busproof.catalog.knxip.bench.SharedErrata;
import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.knxip.DeviceInfo;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.settings.Parameter;
import java.util.List;

/** Supplement H, 4.2.7 and 4.2.8. */
public final class AddressCases {
    private static final Parameter<IndividualAddress> NEW_ADDRESS = Parameter.named(
                    "new-address",
                    "New individual address",
                    "The address that the device is given for the length of a case.")
            .individualAddress("1.2.0");

    private static final Erratum RESTORED_ADDRESS = new Erratum(
            "knxip-restored-address",
            "The clean-up writes 1.1.0, which is the right address for a router only.",
            "The address that the device had is read first and written back.");

    private static final Erratum RESTART_SEEN = new Erratum(
            "knxip-restart-seen",
            "The device is told to restart, and nothing checks that it does.",
            "A restart ends the programming mode. If that is still on afterwards, the case stays open.");

    private AddressCases() {}

    public static List<TestCase> all() {
        return List.of(fromBus(), overIp());
    }

    private static TestCase fromBus() {
        return Section.CONFIGURATION
                .clause("4.2.7", "Individual address written from the bus")
                .purpose(
                        "An address that is programmed over the bus shows in the description and in all three properties.")
                .needs(Equipment.BUS)
                .onlyIsolated()
                .appliesIf(KnxIpDeclaration.TWISTED_PAIR)
                .parameters(NEW_ADDRESS, Timing.RESTART_PAUSE)
                .errata(RESTORED_ADDRESS, RESTART_SEEN, SharedErrata.PROGRAMMING_MODE_CELL, SharedErrata.DATA_ENDPOINTS)
                .steps(bench -> {
                    IndividualAddress original = bench.prepareOnBus();
                    IndividualAddress wanted = newAddress(bench, original);

                    bench.prepare("See that " + wanted + " is free");
                    bench.check(bench.bus().reachability(wanted, false));

                    bench.prepare("Switch the programming mode on");
                    BusConnection connection = bench.bus().connect(original);
                    int cell = connection.readProgrammingModeCell();
                    bench.restoreAfterwards(
                            "Put the programming mode back",
                            () -> bench.bus().setProgrammingMode(original, BusConnection.programmingMode(cell)));
                    connection.switchProgrammingMode(cell, true);
                    connection.disconnect();

                    bench.prepare("Program the address " + wanted + " and restart the device");
                    bench.restoreAfterwards(
                            "Program " + original + " again and restart the device",
                            () -> restoreFromBus(bench, wanted, original));
                    bench.bus().writeAddress(original, wanted);
                    bench.bus().restart(wanted);
                    requireRestarted(bench);

                    expectEverywhere(bench, wanted);
                });
    }

    /** A restart ends the programming mode. Without one, the case would not show that the address is kept. */
    private static void requireRestarted(IpBench bench) {
        bench.step("Read the description, and see that the device has restarted");
        Received<KnxIpFrame> description = bench.client().describe();
        bench.presuppose(
                description.fieldCheck(
                        "device-info.device-status",
                        "programming mode off",
                        !Descriptions.deviceInfo(description).programmingMode()),
                "The device has not restarted on A_Restart.");
    }

    /** Asks the bus where the device is, because its description may be the very thing that is wrong. */
    private static void restoreFromBus(IpBench bench, IndividualAddress changed, IndividualAddress original) {
        bench.recover();
        if (bench.bus().reaches(changed)) {
            bench.bus().setProgrammingMode(changed, true);
            bench.bus().writeAddress(changed, original);
            bench.bus().restart(original);
        } else if (!Descriptions.deviceInfo(bench.client().describe()).address().equals(original)) {
            writeOverIp(bench.reopenManagement(), original);
        }
        expectInDescription(bench, original);
    }

    private static TestCase overIp() {
        return Section.CONFIGURATION
                .clause("4.2.8", "Individual address written over IP")
                .purpose(
                        "An address that is written to its KNXnet/IP property shows in the description and in all three properties.")
                .onlyIsolated()
                .parameters(NEW_ADDRESS, Timing.RESTART_PAUSE)
                .errata(RESTORED_ADDRESS, SharedErrata.DATA_ENDPOINTS)
                .steps(bench -> {
                    DeviceInfo before = bench.prepareDeviceInfo();
                    ProgrammingMode.restoreAfterwards(bench, before);
                    IndividualAddress original = before.address();
                    IndividualAddress wanted = newAddress(bench, original);
                    ManagementConnection connection = bench.prepareManagement();

                    bench.prepare("Write the address " + wanted + " and restart the device");
                    bench.restoreAfterwards(
                            "Write " + original + " again and restart the device",
                            () -> restoreOverIp(bench, original));
                    connection.write(Property.KNX_INDIVIDUAL_ADDRESS, wanted.octets());
                    connection.restartOrGiveUp();

                    expectEverywhere(bench, wanted);
                });
    }

    /** A device that refused the write, or has no such property, has nothing to put back. */
    private static void restoreOverIp(IpBench bench, IndividualAddress original) {
        ManagementConnection connection = bench.reopenManagement();
        boolean propertyChanged = connection
                .tryRead(Property.KNX_INDIVIDUAL_ADDRESS, 2)
                .filter(value -> !value.equals(original.octets()))
                .isPresent();
        if (propertyChanged
                || !Descriptions.deviceInfo(bench.client().describe()).address().equals(original)) {
            writeOverIp(connection, original);
            expectInDescription(bench, original);
        }
    }

    private static void writeOverIp(ManagementConnection connection, IndividualAddress address) {
        connection.write(Property.KNX_INDIVIDUAL_ADDRESS, address.octets());
        connection.restart();
    }

    private static IndividualAddress newAddress(IpBench bench, IndividualAddress present) {
        IndividualAddress wanted = bench.parameter(NEW_ADDRESS);
        bench.presuppose(
                new Check(
                        "Present address",
                        "any but " + wanted,
                        present.toString(),
                        !wanted.equals(present),
                        null,
                        null),
                "The device already has the address that it is to be given. Set the parameter new-address to another.");
        return wanted;
    }

    private static void expectEverywhere(IpBench bench, IndividualAddress address) {
        bench.step("See " + address + " in the description");
        expectInDescription(bench, address);

        ManagementConnection connection = bench.prepareManagement();

        bench.step("Read " + address + " from the KNXnet/IP object, and its two halves from the device object");
        connection.read(Property.KNX_INDIVIDUAL_ADDRESS, 1, address.octets());
        connection.read(Property.SUBNET_ADDR, 1, Octets.of(address.subnet()));
        connection.read(Property.DEVICE_ADDR, 1, Octets.of(address.device()));
    }

    private static void expectInDescription(IpBench bench, IndividualAddress address) {
        Received<KnxIpFrame> description = bench.client().describe();
        bench.check(description.fieldCheck(
                "device-info.individual-address",
                address.toString(),
                Descriptions.deviceInfo(description).address().equals(address)));
    }
}
