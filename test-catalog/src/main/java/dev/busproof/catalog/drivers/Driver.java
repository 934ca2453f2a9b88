package dev.busproof.catalog.drivers;

import dev.busproof.engine.Ids;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.measure.Signal;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The agent's ways to real hardware, and the equipment that each brings to a rig. They are named here because the
 * orchestrator cannot see the agent. The agent's {@code RealRigsTest} holds this list to what its drivers declare.
 */
public enum Driver {
    IP("IP link to the device", Equipment.IP, Equipment.HOST_LINK, Equipment.DISCOVERY, Equipment.MULTICAST),
    USB_HOST("USB link to the device", Equipment.USB_HOST, Equipment.HOST_LINK, Equipment.LOCAL_LINK),
    FT12_HOST("FT1.2 link to the device", Equipment.SERIAL_HOST, Equipment.HOST_LINK, Equipment.LOCAL_LINK),
    TPUART("TP-UART", Equipment.EXTENDED_FRAMES, Equipment.SOURCE_OVERRIDE, Equipment.LINE_MONITOR),
    TUNNEL("KNXnet/IP tunnel", Equipment.EXTENDED_FRAMES, Equipment.SOURCE_OVERRIDE),
    USB_CEMI("USB interface with cEMI", Equipment.EXTENDED_FRAMES, Equipment.SOURCE_OVERRIDE),
    USB_EMI("USB interface with EMI1 or EMI2"),
    FT12_CEMI("FT1.2 interface with cEMI", Equipment.EXTENDED_FRAMES, Equipment.SOURCE_OVERRIDE),
    FT12_EMI2("FT1.2 interface with EMI2"),
    MONITOR("KNXnet/IP bus monitor", Equipment.LINE_MONITOR, Equipment.BUS_MONITOR),
    LOAD_SWITCH("load switch, or a person in its place", Equipment.LOAD_SWITCH),
    CUL("CUL stick", Equipment.RF_SENDER, Equipment.RF_RAW_SENDER, Equipment.RF_SNIFFER, Equipment.RF_MONITOR),
    RF_USB("KNX RF USB stick", Equipment.RF_SENDER, Equipment.RF_FULL_PREAMBLE, Equipment.RF_SNIFFER),
    CUL_SNIFFER("CUL stick as sniffer", Equipment.RF_SNIFFER, Equipment.RF_MONITOR),
    RTL_SDR("RTL-SDR with rtl_433", Equipment.RF_SNIFFER, Equipment.RF_MONITOR, Equipment.RF_RAW_SNIFFER),
    SHIELD("shield around the RF rig", Equipment.RF_SHIELDING),
    SCPI("SCPI instruments", instruments());

    /** A line has one of these. */
    static final List<Driver> BUS_INTERFACES = List.of(TPUART, TUNNEL, USB_CEMI, USB_EMI, FT12_CEMI, FT12_EMI2);

    /** An RF rig has one of these, one of the next, or one of each. */
    static final List<Driver> RF_SENDERS = List.of(CUL, RF_USB);

    static final List<Driver> RF_SNIFFERS = List.of(CUL_SNIFFER, RTL_SDR);

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<Equipment> equipment;

    Driver(String title, Equipment... equipment) {
        this.title = title;
        this.equipment = Set.of(equipment);
    }

    private static Equipment[] instruments() {
        Set<Equipment> all = EnumSet.of(Equipment.SUPPLY, Equipment.RF_GENERATOR, Equipment.RF_COUNTER);
        Stream.of(Signal.values()).map(Signal::equipment).forEach(all::add);
        return all.toArray(Equipment[]::new);
    }

    public String id() {
        return Ids.of(this);
    }

    public String title() {
        return title;
    }

    Set<Equipment> equipment() {
        return equipment;
    }
}
