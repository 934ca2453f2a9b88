package dev.busproof.virtual.knxip;

import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.cemi.PropertyError;
import dev.busproof.codec.cemi.PropertyMessage;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.codec.knxip.DeviceInfo;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.codec.link.IndividualAddress;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The device object and the KNXnet/IP parameter object (KNX 3/8/3), as a management client reaches them. */
final class PropertyServer {
    private static final Octets SUBNET_MASK = Octets.of(255, 255, 255, 0);
    private static final int MANUAL_ASSIGNMENT = 1;

    /** @param writer null for a property that is read-only */
    private record Entry(
            int elementSize,
            Supplier<Octets> reader,
            @Nullable Consumer<Octets> writer) {}

    private final DeviceState state;
    private final Map<Property, Entry> entries = new HashMap<>();

    PropertyServer(DeviceState state, Ipv4Address ipAddress) {
        this.state = state;
        addDeviceObject();
        addIdentity();
        addIpSettings(ipAddress.octets());
    }

    private void addDeviceObject() {
        fixed(Property.SERIAL_NUMBER, DeviceState.SERIAL_NUMBER);
        fixed(Property.MANUFACTURER_ID, DeviceState.SERIAL_NUMBER.slice(0, 2));
        entries.put(Property.SUBNET_ADDR, new Entry(1, () -> Octets.of(state.addressInDeviceObject.subnet()), null));
        entries.put(Property.DEVICE_ADDR, new Entry(1, () -> Octets.of(state.addressInDeviceObject.device()), null));
        if (state.has(IpFault.PROGMODE_PROPERTY_NOT_LINKED)) {
            stored(Property.PROGMODE, Octets.of(0));
        } else {
            entries.put(
                    Property.PROGMODE,
                    new Entry(
                            1,
                            () -> Octets.of(state.programmingMode ? 1 : 0),
                            value -> state.setProgrammingMode((value.u8(0) & 1) != 0)));
        }
    }

    private void addIdentity() {
        DeviceInfo info = state.deviceInfo();
        fixed(
                Property.PROJECT_INSTALLATION_ID,
                new OctetWriter().u16(info.project()).toOctets());
        entries.put(
                Property.KNX_INDIVIDUAL_ADDRESS,
                new Entry(2, this::address, value -> state.setAddressOverIp(new IndividualAddress(value.u16(0)))));
        Octets additional = DeviceState.TUNNEL_ADDRESSES.stream()
                .map(IndividualAddress::octets)
                .reduce(Octets.EMPTY, Octets::plus);
        entries.put(Property.ADDITIONAL_INDIVIDUAL_ADDRESSES, new Entry(2, () -> additional, null));
        fixed(Property.MAC_ADDRESS, info.macAddress());
        fixed(Property.KNXNETIP_DEVICE_CAPABILITIES, Octets.of(0, 0b111));
        entries.put(Property.KNXNETIP_DEVICE_STATE, new Entry(1, state::deviceState, null));
        Octets name = state.has(IpFault.NAME_PROPERTY_TOO_SHORT)
                ? info.name().slice(0, DeviceState.NAME.length())
                : info.name();
        entries.put(Property.FRIENDLY_NAME, new Entry(1, () -> name, null));
    }

    private void addIpSettings(Octets ipAddress) {
        fixed(Property.CURRENT_IP_ASSIGNMENT_METHOD, Octets.of(MANUAL_ASSIGNMENT));
        fixed(Property.CURRENT_IP_ADDRESS, ipAddress);
        fixed(Property.CURRENT_SUBNET_MASK, SUBNET_MASK);
        fixed(Property.CURRENT_DEFAULT_GATEWAY, Ipv4Address.ANY.octets());
        stored(Property.IP_ASSIGNMENT_METHOD, Octets.of(MANUAL_ASSIGNMENT));
        stored(Property.IP_ADDRESS, ipAddress);
        stored(Property.SUBNET_MASK, SUBNET_MASK);
        stored(Property.DEFAULT_GATEWAY, Ipv4Address.ANY.octets());
        fixed(Property.SYSTEM_SETUP_MULTICAST_ADDRESS, KnxIp.DISCOVERY.address().octets());
        fixed(
                Property.ROUTING_MULTICAST_ADDRESS,
                state.deviceInfo().routingGroup().octets());
        if (!state.has(IpFault.TTL_PROPERTY_MISSING)) {
            stored(Property.TTL, Octets.of(16));
        }
        if (state.has(IpFault.CURRENT_IP_ADDRESS_WRITABLE)) {
            stored(Property.CURRENT_IP_ADDRESS, ipAddress);
        }
    }

    /** The confirmation, or nothing for a message that is no request. */
    Optional<PropertyMessage> serve(PropertyMessage request) {
        Entry entry = request.instance() == 1 ? entries.get(request.property()) : null;
        if (request.code().equals(MessageCode.M_PROP_READ_REQ)) {
            return Optional.of(read(request, entry));
        }
        return request.code().equals(MessageCode.M_PROP_WRITE_REQ)
                ? Optional.of(write(request, entry))
                : Optional.empty();
    }

    private PropertyMessage read(PropertyMessage request, @Nullable Entry entry) {
        if (entry == null) {
            return state.has(IpFault.ABSENT_PROPERTY_READS_AS_ZERO)
                    ? request.confirmed(Octets.of(0))
                    : request.refused(PropertyError.VOID_DP);
        }
        Octets value = entry.reader().get();
        int size = entry.elementSize();
        if (request.start() == 0 && request.count() == 1) {
            return request.confirmed(
                    new OctetWriter().u16(value.length() / size).toOctets());
        }
        int from = (request.start() - 1) * size;
        int to = from + request.count() * size;
        return from < 0 || to == from || to > value.length()
                ? request.refused(PropertyError.INDEX_RANGE)
                : request.confirmed(value.slice(from, to));
    }

    private static PropertyMessage write(PropertyMessage request, @Nullable Entry entry) {
        if (entry == null) {
            return request.refused(PropertyError.VOID_DP);
        }
        Consumer<Octets> writer = entry.writer();
        if (writer == null) {
            return request.refused(PropertyError.READ_ONLY);
        }
        if (request.start() != 1 || request.count() != 1) {
            return request.refused(PropertyError.INDEX_RANGE);
        }
        if (request.data().length() != entry.elementSize()) {
            return request.refused(PropertyError.TYPE_CONFLICT);
        }
        writer.accept(request.data());
        return request.confirmed(Octets.EMPTY);
    }

    private Octets address() {
        IndividualAddress address = state.addressInIpObject;
        return state.has(IpFault.ADDRESS_PROPERTY_LITTLE_ENDIAN)
                ? Octets.of(address.device(), address.subnet())
                : address.octets();
    }

    private void fixed(Property property, Octets value) {
        entries.put(property, new Entry(value.length(), () -> value, null));
    }

    private void stored(Property property, Octets initial) {
        var value = new AtomicReference<>(initial);
        entries.put(property, new Entry(initial.length(), () -> Objects.requireNonNull(value.get()), value::set));
    }
}
