package dev.busproof.virtual.knxip;

import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.cemi.PropertyError;
import dev.busproof.codec.cemi.PropertyMessage;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.codec.knxip.DeviceInfo;
import dev.busproof.codec.knxip.IpConfig;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.IndividualAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The device object and the KNXnet/IP parameter object (KNX 3/8/3), as a management client reaches them. */
final class PropertyServer {
    private static final List<Integer> OBJECTS = List.of(Property.DEVICE_OBJECT, Property.KNXNETIP_PARAMETER_OBJECT);

    /** @param writer takes the whole value; null for a property that is read-only */
    private record Entry(
            int elementSize,
            Supplier<Octets> reader,
            @Nullable Consumer<Octets> writer) {}

    private final DeviceState state;
    private final Map<Property, Entry> entries = new HashMap<>();

    PropertyServer(DeviceState state) {
        this.state = state;
        addDeviceObject();
        addIdentity();
        addIpSettings();
        addRouting();
    }

    private void addDeviceObject() {
        OBJECTS.forEach(type -> fixed(new Property(type, Property.OBJECT_TYPE.id()), Octets.of(0, type)));
        shown(
                Property.IO_LIST,
                2,
                () -> OBJECTS.stream().map(type -> Octets.of(0, type)).reduce(Octets.EMPTY, Octets::plus));
        fixed(Property.SERIAL_NUMBER, DeviceState.SERIAL_NUMBER);
        fixed(Property.MANUFACTURER_ID, DeviceState.SERIAL_NUMBER.slice(0, 2));
        shown(Property.SUBNET_ADDR, 1, () -> Octets.of(state.addressInDeviceObject.subnet()));
        shown(Property.DEVICE_ADDR, 1, () -> Octets.of(state.addressInDeviceObject.device()));
        entries.put(
                Property.PROGMODE,
                new Entry(
                        1,
                        () -> Octets.of(state.programmingMode && !state.has(IpFault.PROGMODE_READS_AS_ZERO) ? 1 : 0),
                        value -> state.setProgrammingMode((value.u8(0) & 1) != 0)));
        if (state.has(IpFault.PROGMODE_PROPERTY_NOT_LINKED)) {
            stored(Property.PROGMODE, Octets.of(0));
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
        entries.put(
                Property.ADDITIONAL_INDIVIDUAL_ADDRESSES,
                new Entry(
                        2,
                        () -> state.tunnelAddresses.stream()
                                .map(IndividualAddress::octets)
                                .reduce(Octets.EMPTY, Octets::plus),
                        value -> state.tunnelAddresses = IntStream.range(0, value.length() / 2)
                                .mapToObj(i -> new IndividualAddress(value.u16(2 * i)))
                                .toList()));
        fixed(Property.MAC_ADDRESS, info.macAddress());
        fixed(Property.KNXNETIP_DEVICE_CAPABILITIES, Octets.of(0, state.model.routes() ? 0b10111 : 0b10011));
        shown(Property.KNXNETIP_DEVICE_STATE, 1, state::deviceState);
        shown(
                Property.FRIENDLY_NAME,
                1,
                () -> state.has(IpFault.NAME_PROPERTY_TOO_SHORT)
                        ? info.name().slice(0, state.model.friendlyName.length())
                        : info.name());
    }

    private void addIpSettings() {
        shown(Property.CURRENT_IP_ASSIGNMENT_METHOD, 1, () -> Octets.of(state.currentIp.method()));
        shown(Property.CURRENT_IP_ADDRESS, 4, () -> state.currentIp.address().octets());
        shown(Property.CURRENT_SUBNET_MASK, 4, () -> state.currentIp.mask().octets());
        shown(
                Property.CURRENT_DEFAULT_GATEWAY,
                4,
                () -> state.currentIp.gateway().octets());
        entries.put(
                Property.IP_ASSIGNMENT_METHOD,
                new Entry(
                        1,
                        () -> Octets.of(state.storedIp.method()),
                        value -> state.storedIp = state.storedIp.withMethod(value.u8(0))));
        storedIp(Property.IP_ADDRESS, IpConfig::address, IpConfig::withAddress);
        storedIp(Property.SUBNET_MASK, IpConfig::mask, IpConfig::withMask);
        storedIp(Property.DEFAULT_GATEWAY, IpConfig::gateway, IpConfig::withGateway);
        if (state.has(IpFault.CURRENT_IP_ADDRESS_WRITABLE) || state.has(IpFault.REFUSED_WRITE_STORED)) {
            stored(Property.CURRENT_IP_ADDRESS, state.ipAddress.octets());
        }
    }

    private void addRouting() {
        fixed(Property.SYSTEM_SETUP_MULTICAST_ADDRESS, KnxIp.DISCOVERY.address().octets());
        entries.put(
                Property.ROUTING_MULTICAST_ADDRESS,
                new Entry(
                        4,
                        () -> state.deviceInfo().routingGroup().octets(),
                        state.model.routes() ? value -> state.storedGroup = Ipv4Address.of(value) : null));
        if (!state.has(IpFault.TTL_PROPERTY_MISSING)) {
            stored(Property.TTL, Octets.of(16));
        }
        if (state.model.routes()) {
            shown(Property.MSG_TRANSMIT_TO_KNX, 4, () -> counter(true));
            shown(Property.MSG_TRANSMIT_TO_IP, 4, () -> counter(false));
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

    /** A_PropertyValue_Read names the object by its index, and is refused by a response without elements. */
    Apdu serve(Apdu read) {
        Octets subject = read.data().slice(0, 4);
        int index = subject.u8(0);
        var property = new Property(index < OBJECTS.size() ? OBJECTS.get(index) : 0xFFFF, subject.u8(1));
        var request = new PropertyMessage(
                MessageCode.M_PROP_READ_REQ, property, 1, subject.u8(2) >> 4, subject.u16(2) & 0xFFF, Octets.EMPTY);
        PropertyMessage answer = read(request, entries.get(property));
        return Apdu.of(
                ApplicationService.PROPERTY_VALUE_RESPONSE,
                answer.isRefusal() ? subject.with(2, subject.u8(2) & 0x0F) : subject.plus(answer.data()));
    }

    void loseObjects() {
        entries.clear();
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
        return inRange(request, entry)
                ? request.confirmed(value.slice(from, from + request.count() * size))
                : request.refused(PropertyError.INDEX_RANGE);
    }

    private PropertyMessage write(PropertyMessage request, @Nullable Entry entry) {
        if (entry == null) {
            return request.refused(PropertyError.VOID_DP);
        }
        Consumer<Octets> writer = entry.writer();
        if (writer == null) {
            return request.refused(PropertyError.READ_ONLY);
        }
        if (!inRange(request, entry)) {
            return request.refused(PropertyError.INDEX_RANGE);
        }
        if (request.data().length() != request.count() * entry.elementSize()) {
            return request.refused(PropertyError.TYPE_CONFLICT);
        }
        Octets value = entry.reader().get();
        int from = (request.start() - 1) * entry.elementSize();
        writer.accept(value.slice(0, from)
                .plus(request.data())
                .plus(value.from(from + request.data().length())));
        return request.property().equals(Property.CURRENT_IP_ADDRESS) && state.has(IpFault.REFUSED_WRITE_STORED)
                ? request.refused(PropertyError.READ_ONLY)
                : request.confirmed(Octets.EMPTY);
    }

    private static boolean inRange(PropertyMessage request, Entry entry) {
        int elements = entry.reader().get().length() / entry.elementSize();
        return request.start() >= 1 && request.count() >= 1 && request.start() + request.count() - 1 <= elements;
    }

    private Octets address() {
        IndividualAddress address = state.addressInIpObject;
        return state.has(IpFault.ADDRESS_PROPERTY_LITTLE_ENDIAN)
                ? Octets.of(address.device(), address.subnet())
                : address.octets();
    }

    private Octets counter(boolean toLine) {
        return new OctetWriter()
                .u32(toLine == state.has(RoutingFault.COUNTERS_SWAPPED) ? state.framesToBackbone : state.framesToLine)
                .toOctets();
    }

    private void fixed(Property property, Octets value) {
        shown(property, value.length(), () -> value);
    }

    private void shown(Property property, int elementSize, Supplier<Octets> reader) {
        entries.put(property, new Entry(elementSize, reader, null));
    }

    private void stored(Property property, Octets initial) {
        var value = new AtomicReference<>(initial);
        entries.put(property, new Entry(initial.length(), () -> Objects.requireNonNull(value.get()), value::set));
    }

    private void storedIp(
            Property property,
            Function<IpConfig, Ipv4Address> part,
            BiFunction<IpConfig, Ipv4Address, IpConfig> change) {
        entries.put(
                property,
                new Entry(
                        4,
                        () -> part.apply(state.storedIp).octets(),
                        value -> state.storedIp = change.apply(state.storedIp, Ipv4Address.of(value))));
    }
}
