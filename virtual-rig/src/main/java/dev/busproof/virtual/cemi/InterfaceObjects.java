package dev.busproof.virtual.cemi;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.AdditionalInfo;
import dev.busproof.codec.cemi.CommMode;
import dev.busproof.codec.cemi.MonitorStatus;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.cemi.PropertyError;
import dev.busproof.codec.emi.EmiMemory;
import dev.busproof.codec.knxip.DeviceInfo;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.emi.EmiDevice;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The objects of the server and their data properties. There is one instance of each. */
final class InterfaceObjects {
    static final Property MEDIUM_AVAILABILITY = new Property(Property.CEMI_SERVER_OBJECT, 53);

    private static final Property DESCRIPTION = new Property(Property.DEVICE_OBJECT, 21);
    private static final Property MAX_APDU_LENGTH = new Property(Property.DEVICE_OBJECT, 56);
    private static final Property ADD_INFO_TYPES = new Property(Property.CEMI_SERVER_OBJECT, 54);
    private static final List<Integer> TYPES = List.of(
            Property.DEVICE_OBJECT, Property.ADDRESS_TABLE_OBJECT, Property.ROUTER_OBJECT, Property.CEMI_SERVER_OBJECT);
    private static final int TABLE_CAPACITY = 64;
    private static final int DESCRIPTION_CAPACITY = 30;

    private final EmiDevice device;
    private final MediumAccess medium;
    private final Predicate<Fault> seeded;
    private final Map<Property, Elements> properties = new HashMap<>();
    private Octets programmingMode = Octets.of(0);

    InterfaceObjects(EmiDevice device, MediumAccess medium, Predicate<Fault> seeded) {
        this.device = device;
        this.medium = medium;
        this.seeded = seeded;
        TYPES.forEach(type -> shown(new Property(type, Property.OBJECT_TYPE.id()), 2, () -> typeOf(type)));
        addDeviceObject();
        addServerObject();
        properties.put(Property.ADDRESS_TABLE, new Elements(2, TABLE_CAPACITY, this::table, this::storeTable));
    }

    private void addDeviceObject() {
        properties.put(Property.SERIAL_NUMBER, Elements.fixed(EmiDevice.SERIAL_NUMBER));
        properties.put(Property.MANUFACTURER_ID, Elements.fixed(EmiDevice.SERIAL_NUMBER.slice(0, 2)));
        properties.put(DESCRIPTION, Elements.stored(1, DESCRIPTION_CAPACITY, Octets.of('E', 'M', 'I')));
        properties.put(Property.PROGMODE, new Elements(1, 1, () -> programmingMode, this::storeProgrammingMode));
        properties.put(MAX_APDU_LENGTH, Elements.fixed(Octets.of(0, MediumAccess.MAX_APDU)));
        shown(Property.SUBNET_ADDR, 1, () -> Octets.of(device.addresses().own().subnet()));
        shown(Property.DEVICE_ADDR, 1, () -> Octets.of(device.addresses().own().device()));
        properties.put(
                Property.IO_LIST,
                Elements.fixed(2, TYPES.stream().map(type -> Octets.of(0, type)).reduce(Octets.EMPTY, Octets::plus)));
    }

    private void addServerObject() {
        properties.put(Property.MEDIUM_TYPE, Elements.fixed(Octets.of(0, DeviceInfo.TP1)));
        properties.put(
                Property.COMM_MODE, new Elements(1, 1, () -> medium.mode().value(), this::storeMode));
        properties.put(MEDIUM_AVAILABILITY, Elements.fixed(Octets.of(0, DeviceInfo.TP1)));
        properties.put(
                ADD_INFO_TYPES,
                Elements.fixed(
                        1,
                        Octets.of(
                                MonitorStatus.TYPE,
                                AdditionalInfo.TIME_STAMP,
                                AdditionalInfo.DELAY,
                                AdditionalInfo.EXTENDED_TIME_STAMP)));
    }

    boolean hasType(int objectType) {
        return TYPES.contains(objectType);
    }

    boolean hasInstance(int instance) {
        return instance == 1 || seeded.test(CemiFault.CEMI_INSTANCE_NOT_CHECKED);
    }

    Optional<Elements> find(Property property, int instance) {
        Optional<Elements> found = Optional.ofNullable(properties.get(property)).filter(any -> hasInstance(instance));
        if (property.equals(Property.SERIAL_NUMBER) && seeded.test(CemiFault.CEMI_SERIAL_NUMBER_WRITABLE)) {
            return found.map(number -> Elements.stored(number.size(), 1, number.value()));
        }
        if (property.equals(Property.MEDIUM_TYPE) && seeded.test(CemiFault.CEMI_MEDIUM_TYPE_IN_ONE_OCTET)) {
            return found.map(type -> Elements.fixed(type.value().from(1)));
        }
        return found;
    }

    /** Forgets what is kept in RAM. */
    void restart() {
        programmingMode = Octets.of(0);
    }

    private Octets typeOf(int type) {
        boolean blank = type == Property.ADDRESS_TABLE_OBJECT && seeded.test(CemiFault.CEMI_TABLE_OBJECT_WITHOUT_TYPE);
        return Octets.of(0, blank ? 0 : type);
    }

    private Optional<PropertyError> storeProgrammingMode(Octets value) {
        if (value.u8(0) > 1) {
            return Optional.of(
                    seeded.test(CemiFault.CEMI_RANGE_ERROR_AS_READ_ONLY)
                            ? PropertyError.READ_ONLY
                            : PropertyError.TOO_HIGH);
        }
        if (!seeded.test(CemiFault.CEMI_PROGMODE_WRITE_LOST)) {
            programmingMode = value;
        }
        return Optional.empty();
    }

    private Optional<PropertyError> storeMode(Octets value) {
        Optional<CommMode> mode = CommMode.of(value);
        mode.ifPresent(medium::select);
        return mode.isPresent() || seeded.test(CemiFault.CEMI_MODE_NOT_CHECKED)
                ? Optional.empty()
                : Optional.of(PropertyError.OUT_OF_RANGE);
    }

    /** The table that the link layer filters by. Its first element is the device's own address. */
    private Octets table() {
        return device.memory()
                .read(EmiMemory.INDIVIDUAL_ADDRESS, 2 * device.memory().u8(EmiMemory.ADDRESS_TABLE_LENGTH));
    }

    private Optional<PropertyError> storeTable(Octets value) {
        device.memory().write(EmiMemory.ADDRESS_TABLE_LENGTH, value.length() / 2);
        device.memory().write(EmiMemory.INDIVIDUAL_ADDRESS, value);
        return Optional.empty();
    }

    private void shown(Property property, int size, Supplier<Octets> reader) {
        properties.put(property, new Elements(size, 1, reader, null));
    }
}
