package dev.busproof.virtual.knxip;

import dev.busproof.codec.Octets;
import dev.busproof.codec.knxip.DeviceInfo;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.codec.knxip.ServiceFamilies;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.virtual.Fault;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What all parts of the firmware share: who the device is, its settings, and its seeded faults. */
final class DeviceState {
    static final Octets SERIAL_NUMBER = Octets.fromHex("FF FF 00 00 00 01");
    static final Octets MAC_ADDRESS = Octets.fromHex("02 00 00 00 00 0A");
    static final String NAME = "Busproof virtual router";
    static final List<IndividualAddress> TUNNEL_ADDRESSES = IntStream.rangeClosed(241, 244)
            .mapToObj(device -> IndividualAddress.of(1, 1, device))
            .toList();

    private final Set<Fault> faults;

    /** On the bus and in the description. A sound firmware keeps the two below equal to it. */
    IndividualAddress address = IndividualAddress.of(1, 1, 0);

    IndividualAddress addressInIpObject = address;
    IndividualAddress addressInDeviceObject = address;

    boolean programmingMode;
    boolean programmingModeInDescription;
    boolean busFault;

    DeviceState(Set<Fault> faults) {
        this.faults = faults;
    }

    boolean has(IpFault fault) {
        return faults.contains(fault);
    }

    void setProgrammingMode(boolean on) {
        programmingMode = on;
        programmingModeInDescription = on;
    }

    void setProgrammingModeByMemory(boolean on) {
        programmingMode = on;
        if (!has(IpFault.DESCRIPTION_MISSES_MEMORY_WRITE)) {
            programmingModeInDescription = on;
        }
    }

    void setAddressFromBus(IndividualAddress written) {
        address = written;
        addressInDeviceObject = written;
        if (!has(IpFault.IP_OBJECT_MISSES_BUS_ADDRESS)) {
            addressInIpObject = written;
        }
    }

    void setAddressOverIp(IndividualAddress written) {
        address = written;
        addressInIpObject = written;
        if (!has(IpFault.DEVICE_OBJECT_MISSES_IP_ADDRESS)) {
            addressInDeviceObject = written;
        }
    }

    /** The value of PID_KNXNETIP_DEVICE_STATE. */
    Octets deviceState() {
        return Octets.of(busFault ? 1 : 0);
    }

    DeviceInfo deviceInfo() {
        return new DeviceInfo(
                DeviceInfo.TP1,
                programmingModeInDescription ? 1 : 0,
                address,
                0,
                SERIAL_NUMBER,
                KnxIp.DISCOVERY.address(),
                MAC_ADDRESS,
                DeviceInfo.nameOf(NAME));
    }

    ServiceFamilies families() {
        return new ServiceFamilies(Stream.of(
                        ServiceFamilies.CORE,
                        ServiceFamilies.MANAGEMENT,
                        ServiceFamilies.TUNNELLING,
                        ServiceFamilies.ROUTING)
                .filter(family -> family != ServiceFamilies.CORE || !has(IpFault.CORE_FAMILY_NOT_LISTED))
                .map(family -> new ServiceFamilies.Family(family, 1))
                .toList());
    }
}
