package dev.busproof.orchestrator.compare.traces;

import dev.busproof.codec.Field;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The addresses and numbers that a device and its lab happen to have, as one trace reveals them. A role keeps the first
 * value that was seen in it, so a later change still shows.
 */
final class Installation {
    private static final String MAC = "the device's MAC address";
    private static final String SERIAL = "the device's serial number";
    private static final String KNX = "the device's individual address";
    private static final String IP = "the device's IP address";
    private static final String MASK = "the subnet mask";
    private static final String GATEWAY = "the gateway";

    private static final Map<String, String> ROLES_BY_PATH = Map.of(
            "device-info.mac-address", MAC,
            "device-info.serial-number", SERIAL,
            "device-info.individual-address", KNX,
            "knx-addresses.individual-address", KNX,
            "ip-config.address", "the stored IP address",
            "ip-config.subnet-mask", "the stored subnet mask",
            "ip-config.gateway", "the stored gateway",
            "current-ip-config.subnet-mask", MASK,
            "current-ip-config.gateway", GATEWAY,
            "current-ip-config.dhcp-server", "the DHCP server");

    private static final Map<String, String> ROLES_BY_PROPERTY = Map.of(
            "PID_MAC_ADDRESS", MAC,
            "PID_SERIAL_NUMBER", SERIAL,
            "PID_KNX_INDIVIDUAL_ADDRESS", KNX,
            "PID_ADDITIONAL_INDIVIDUAL_ADDRESSES", "the tunnels' addresses",
            "PID_CURRENT_IP_ADDRESS", IP,
            "PID_CURRENT_SUBNET_MASK", MASK,
            "PID_CURRENT_DEFAULT_GATEWAY", GATEWAY,
            "PID_IP_ADDRESS", "the stored IP address",
            "PID_SUBNET_MASK", "the stored subnet mask",
            "PID_DEFAULT_GATEWAY", "the stored gateway");

    private static final Set<String> NAMED_FIELDS = Set.of(
            "Address",
            "Subnet mask",
            "Gateway",
            "DHCP server",
            "MAC address",
            "Serial number",
            "Individual address",
            "Additional address",
            "Source");

    private final Map<Octets, String> roles = new HashMap<>();
    private final Set<String> cast = new HashSet<>();

    /** From a telegram of the tester or the device. */
    void learn(Opened opened) {
        if (opened.sent()) {
            learnFromTester(opened);
            return;
        }
        for (Field leaf : opened.leaves()) {
            String role = leaf.label().equals("Additional address")
                    ? "the device's " + lastOf(leaf.path())
                    : ROLES_BY_PATH.get(leaf.path());
            if (role != null) {
                name(opened.octetsOf(leaf), role);
            }
        }
        String role = roleOfProperty(opened);
        if (role != null && !opened.value("Start index").equals("0")) {
            opened.field("Data").ifPresent(data -> name(opened.octetsOf(data), role));
        }
    }

    /** A device may hand out its addresses in any order, and one address more than once. */
    void grant(Octets address, String connection) {
        if (!isBlank(address)) {
            roles.put(address, "the address of " + connection);
        }
    }

    Optional<String> roleOf(Opened opened, Field leaf) {
        boolean named = NAMED_FIELDS.contains(leaf.label())
                || (leaf.label().equals("Destination") && leaf.value().contains("."))
                || (leaf.label().equals("Data") && (roleOfProperty(opened) != null || leaf.length() >= 4));
        return named ? Optional.ofNullable(roles.get(opened.octetsOf(leaf))) : Optional.empty();
    }

    /** By this a device is known even after it has changed its IP address. */
    boolean holdsDevicesMac(Opened opened) {
        return opened.field("MAC address")
                .map(mac -> MAC.equals(roles.get(opened.octetsOf(mac))))
                .orElse(false);
    }

    private void learnFromTester(Opened opened) {
        String destination = opened.telegram().destination();
        if (destination == null) {
            opened.field("Source").ifPresent(source -> name(opened.octetsOf(source), "the bus interface's address"));
        } else if (!Opened.reachesMany(destination)) {
            try {
                name(
                        new OctetWriter()
                                .u32(Endpoint.parse(destination).address().bits())
                                .toOctets(),
                        IP);
            } catch (IllegalArgumentException notIpv4) {
                // Such an address cannot stand in a field either.
            }
        }
    }

    private void name(Octets value, String role) {
        if (cast.add(role) && !isBlank(value)) {
            roles.putIfAbsent(value, role);
        }
    }

    private static @Nullable String roleOfProperty(Opened opened) {
        String property = opened.value("Property");
        return ROLES_BY_PROPERTY.get(property.substring(property.indexOf(' ') + 1));
    }

    private static String lastOf(String path) {
        return path.substring(path.lastIndexOf('.') + 1).replace('-', ' ');
    }

    /** Zero means "none" everywhere. */
    private static boolean isBlank(Octets value) {
        return IntStream.range(0, value.length()).allMatch(offset -> value.u8(offset) == 0);
    }
}
