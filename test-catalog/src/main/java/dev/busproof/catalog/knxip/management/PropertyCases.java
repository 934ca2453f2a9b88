package dev.busproof.catalog.knxip.management;

import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.ManagementConnection;
import dev.busproof.catalog.knxip.bench.Section;
import dev.busproof.catalog.knxip.bench.SharedErrata;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.cemi.PropertyError;
import dev.busproof.codec.cemi.PropertyMessage;
import dev.busproof.codec.knxip.DeviceInfo;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.engine.bench.Undo;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.settings.Parameter;
import java.util.List;
import java.util.Optional;

/** Supplement H, 4.2.1 to 4.2.4. */
public final class PropertyCases {

    private static final Octets FOREIGN_IP_ADDRESS = Octets.of(0x12, 0x34, 0x56, 0x78);

    private static final Parameter<Integer> ABSENT_PROPERTY = Parameter.named(
                    "absent-property",
                    "Absent property",
                    "A property that the device's KNXnet/IP parameter object does not have.")
            .integer("0xF0", "0x00", "0xFF");

    private static final Erratum NAME_FILLING = new Erratum(
            "knxip-friendly-name-filling",
            "All 30 characters of the name are read and the name is compared with the description, but nothing is said of the characters after its end.",
            "Characters are compared up to the first zero. Those after it must be readable and may have any value.");

    private PropertyCases() {}

    public static List<TestCase> all() {
        return List.of(readAddress(), mandatoryProperties(), readOnlyProperty(), absentProperty());
    }

    private static TestCase readAddress() {
        return Section.CONFIGURATION
                .clause("4.2.1", "Read a property")
                .purpose(
                        "The device acknowledges a read of its individual address, and then confirms it with the address.")
                .errata(SharedErrata.DATA_ENDPOINTS)
                .steps(bench -> {
                    DeviceInfo info = bench.prepareDeviceInfo();
                    ManagementConnection connection = bench.prepareManagement();

                    bench.step("Read PID_KNX_INDIVIDUAL_ADDRESS, and receive " + info.address());
                    connection.read(
                            Property.KNX_INDIVIDUAL_ADDRESS, 1, info.address().octets());
                });
    }

    private static TestCase mandatoryProperties() {
        return Section.CONFIGURATION
                .clause("4.2.2", "Mandatory properties")
                .purpose(
                        "All mandatory properties can be read, have their proper size, and agree with the device's description.")
                .errata(SharedErrata.DATA_ENDPOINTS, NAME_FILLING)
                .steps(bench -> {
                    DeviceInfo info = bench.prepareDeviceInfo();
                    ManagementConnection connection = bench.prepareManagement();

                    bench.step("Read serial number, project and individual address");
                    connection.read(Property.SERIAL_NUMBER, 1, info.serialNumber());
                    connection.read(Property.PROJECT_INSTALLATION_ID, 1, 2);
                    connection.read(
                            Property.KNX_INDIVIDUAL_ADDRESS, 1, info.address().octets());

                    bench.step("Read the number of additional addresses, and each of them");
                    connection.readTunnelAddresses();

                    bench.step("Read the IP settings");
                    connection.read(Property.IP_ASSIGNMENT_METHOD, 1, 1);
                    connection.read(Property.CURRENT_IP_ADDRESS, 1, 4);
                    connection.read(Property.CURRENT_SUBNET_MASK, 1, 4);
                    connection.read(Property.CURRENT_DEFAULT_GATEWAY, 1, 4);
                    connection.read(Property.IP_ADDRESS, 1, 4);
                    connection.read(Property.SUBNET_MASK, 1, 4);
                    connection.read(Property.DEFAULT_GATEWAY, 1, 4);
                    connection.read(Property.MAC_ADDRESS, 1, info.macAddress());

                    bench.step("Read the multicast settings, the capabilities and the state");
                    connection.read(
                            Property.SYSTEM_SETUP_MULTICAST_ADDRESS,
                            1,
                            KnxIp.DISCOVERY.address().octets());
                    connection.read(
                            Property.ROUTING_MULTICAST_ADDRESS,
                            1,
                            info.routingGroup().octets());
                    connection.read(Property.TTL, 1, 1);
                    connection.read(Property.KNXNETIP_DEVICE_CAPABILITIES, 1, 2);
                    connection.read(Property.KNXNETIP_DEVICE_STATE, 1, 1);

                    bench.step("Read the 30 characters of the name, one by one");
                    readName(connection, info.name());
                });
    }

    private static void readName(ManagementConnection connection, Octets name) {
        boolean ended = false;
        for (int element = 1; element <= DeviceInfo.NAME_LENGTH; element++) {
            if (ended) {
                connection.read(Property.FRIENDLY_NAME, element, 1);
            } else {
                connection.read(Property.FRIENDLY_NAME, element, name.slice(element - 1, element));
                ended = name.u8(element - 1) == 0;
            }
            connection.keepAlive();
        }
    }

    private static TestCase readOnlyProperty() {
        return Section.CONFIGURATION
                .clause("4.2.3", "Write to a read-only property")
                .purpose("The device refuses a write to its current IP address, as read-only or without a reason.")
                .onlyIsolated()
                .errata(SharedErrata.DATA_ENDPOINTS)
                .steps(bench -> {
                    ManagementConnection connection = bench.prepareManagement();
                    PropertyMessage write = PropertyMessage.write(Property.CURRENT_IP_ADDRESS, FOREIGN_IP_ADDRESS);
                    bench.prepare("Read PID_CURRENT_IP_ADDRESS");
                    Optional<Octets> before = connection.tryRead(Property.CURRENT_IP_ADDRESS, 4);
                    Undo restoring =
                            bench.restoreAfterwards("Put the current IP address back", () -> restoreIpAddress(bench));

                    bench.step("Write PID_CURRENT_IP_ADDRESS, and be refused");
                    connection.exchange(
                            write,
                            connection.confirming(
                                    write.refused(PropertyError.READ_ONLY), write.refused(PropertyError.UNSPECIFIED)));

                    if (before.isPresent()) {
                        bench.step("Read it again, and find it unchanged");
                        connection.read(Property.CURRENT_IP_ADDRESS, 1, before.get());
                    }
                    restoring.dismiss();
                });
    }

    private static void restoreIpAddress(IpBench bench) {
        ManagementConnection connection = bench.reopenManagement();
        if (connection.tryRead(Property.CURRENT_IP_ADDRESS, 4).equals(Optional.of(FOREIGN_IP_ADDRESS))) {
            connection.tryWrite(
                    Property.CURRENT_IP_ADDRESS, 1, bench.device().address().octets());
            connection.read(
                    Property.CURRENT_IP_ADDRESS, 1, bench.device().address().octets());
        }
    }

    private static TestCase absentProperty() {
        return Section.CONFIGURATION
                .clause("4.2.4", "Read a property that does not exist")
                .purpose("The device refuses the read with no elements, as a void property or without a reason.")
                .parameters(ABSENT_PROPERTY)
                .errata(SharedErrata.DATA_ENDPOINTS)
                .steps(bench -> {
                    ManagementConnection connection = bench.prepareManagement();
                    var property = new Property(Property.KNXNETIP_PARAMETER_OBJECT, bench.parameter(ABSENT_PROPERTY));
                    PropertyMessage read = PropertyMessage.read(property, 1);

                    bench.step("Read property " + Hex.u8(property.id()) + ", and be refused");
                    connection.exchange(
                            read,
                            connection.confirming(
                                    read.refused(PropertyError.VOID_DP), read.refused(PropertyError.UNSPECIFIED)));
                });
    }
}
