package dev.busproof.virtual.knxip;

import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.codec.knxip.CurrentIpConfig;
import dev.busproof.codec.knxip.DeviceInfo;
import dev.busproof.codec.knxip.IpConfig;
import dev.busproof.codec.knxip.KnxAddresses;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.codec.knxip.ServiceFamilies;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.Site;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What all parts of the firmware share: who the device is, its settings, and its seeded faults. */
final class DeviceState {
    static final Octets SERIAL_NUMBER = Octets.fromHex("FF FF 00 00 00 01");
    static final Octets MAC_ADDRESS = Octets.fromHex("02 00 00 00 00 0A");
    private static final Ipv4Address SUBNET_MASK = Ipv4Address.parse("255.255.255.0");
    private static final int CAN_USE_DHCP = 0x02;
    private static final IpConfig FACTORY_IP =
            new IpConfig(Ipv4Address.ANY, Ipv4Address.ANY, Ipv4Address.ANY, CAN_USE_DHCP, IpConfig.DHCP);

    final Model model;
    private final Site site;
    private final Predicate<Fault> seeded;

    /** On the bus and in the description. A sound firmware keeps the two below equal to it. */
    IndividualAddress address = IndividualAddress.UNSET;

    IndividualAddress addressInIpObject = address;
    IndividualAddress addressInDeviceObject = address;
    List<IndividualAddress> tunnelAddresses = List.of();
    boolean programmingMode;
    boolean programmingModeInDescription;
    boolean busFault;
    ServiceFamilies families;

    /** Stored, and in force from the next start. */
    IpConfig storedIp = FACTORY_IP;

    Ipv4Address storedGroup = KnxIp.DISCOVERY.address();

    /** What the last start found. */
    CurrentIpConfig currentIp = fromDhcp(Ipv4Address.ANY);

    Ipv4Address ipAddress = Ipv4Address.ANY;
    Ipv4Address group = storedGroup;
    List<IndividualAddress> tunnelAddressesAtStart = List.of();
    int framesToLine;
    int framesToBackbone;

    DeviceState(Model model, Site site, Predicate<Fault> seeded) {
        this.model = model;
        this.site = site;
        this.seeded = seeded;
        this.families = new ServiceFamilies(List.of());
        commission();
        start();
    }

    boolean has(Fault fault) {
        return seeded.test(fault);
    }

    /** Takes the settings with which the device comes to the test. */
    void commission() {
        setAddresses(model.addresses());
        storedGroup = KnxIp.DISCOVERY.address();
        Ipv4Address own = site.control().address();
        storedIp = new IpConfig(
                own,
                SUBNET_MASK,
                new Ipv4Address((own.bits() & SUBNET_MASK.bits()) | 254),
                CAN_USE_DHCP,
                IpConfig.MANUAL);
    }

    void resetToFactory() {
        setAddresses(new KnxAddresses(
                IndividualAddress.of(15, 15, model.routes() ? 0 : 255),
                Collections.nCopies(tunnelAddresses.size(), IndividualAddress.of(15, 15, 250))));
        storedGroup = KnxIp.DISCOVERY.address();
        storedIp = FACTORY_IP;
    }

    void start() {
        currentIp = storedIp.method() == IpConfig.MANUAL
                ? new CurrentIpConfig(
                        storedIp.address(), storedIp.mask(), storedIp.gateway(), Ipv4Address.ANY, IpConfig.MANUAL)
                : fromDhcp(site.lease());
        ipAddress = currentIp.address();
        group = storedGroup;
        tunnelAddressesAtStart = tunnelAddresses;
        families = builtInFamilies();
        framesToLine = 0;
        framesToBackbone = 0;
        setProgrammingMode(false);
    }

    private static CurrentIpConfig fromDhcp(Ipv4Address lease) {
        return new CurrentIpConfig(lease, SUBNET_MASK, Ipv4Address.ANY, Ipv4Address.ANY, IpConfig.DHCP);
    }

    void setAddresses(KnxAddresses addresses) {
        address = addresses.own();
        addressInIpObject = address;
        addressInDeviceObject = address;
        tunnelAddresses = addresses.additional();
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
                model.routes() ? storedGroup : Ipv4Address.ANY,
                MAC_ADDRESS,
                DeviceInfo.nameOf(model.friendlyName));
    }

    private ServiceFamilies builtInFamilies() {
        return new ServiceFamilies(Stream.of(
                        ServiceFamilies.CORE,
                        ServiceFamilies.MANAGEMENT,
                        ServiceFamilies.TUNNELLING,
                        ServiceFamilies.ROUTING,
                        ServiceFamilies.REMOTE_CONFIGURATION)
                .filter(family -> family != ServiceFamilies.CORE || !has(IpFault.CORE_FAMILY_NOT_LISTED))
                .filter(family -> family != ServiceFamilies.ROUTING || model.routes())
                .filter(family ->
                        family != ServiceFamilies.REMOTE_CONFIGURATION || !has(RemoteFault.REMOTE_FAMILY_NOT_LISTED))
                .map(family -> new ServiceFamilies.Family(family, 1))
                .toList());
    }
}
