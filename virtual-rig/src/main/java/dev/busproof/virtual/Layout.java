package dev.busproof.virtual;

import dev.busproof.engine.cases.Equipment;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What a virtual rig is built of, which follows from the kind of device that it holds. */
enum Layout {
    /** Supplement H, 1.2: a network, and a line with a load switch and instruments. */
    NETWORK,
    /** KNX 9/3, 4.7.2: a main and a sub line. */
    TWO_LINES,
    /** KNX 9/3, 3.6.3.1.1: a USB cable and a line. */
    USB,
    /** KNX 9/3, 2.1 and 2.7: a serial cable with instruments on it, and a line. */
    SERIAL,
    /** KNX 3/2/2: a line in bit time, and a USB cable. */
    WIRE,
    /** KNX 3/2/2, 1.2.3: a line in bit time, and a second supply for the device. */
    WIRE_REMOTE,
    /** KNX 8/6/3, 1: a host link, and a line on which the tester plays the other devices. */
    EMI_USB,
    EMI_SERIAL,
    EMI_IP,
    /** KNX 8/2/5: a shielded room with all kinds of radio equipment. */
    RADIO,
    /** For a device that may be of any kind. */
    ALL;

    Set<Equipment> equipment() {
        Set<Equipment> line = EnumSet.of(
                Equipment.LINE_MONITOR, Equipment.BUS_MONITOR, Equipment.EXTENDED_FRAMES, Equipment.SOURCE_OVERRIDE);
        return switch (this) {
            case NETWORK ->
                with(
                        line,
                        Equipment.IP,
                        Equipment.DISCOVERY,
                        Equipment.MULTICAST,
                        Equipment.BUS,
                        Equipment.SEPARATE_BUS,
                        Equipment.HOST_LINK,
                        Equipment.LOAD_GENERATOR,
                        Equipment.LOAD_SWITCH,
                        Equipment.VOLTMETER,
                        Equipment.AMMETER,
                        Equipment.SUPPLY);
            case TWO_LINES -> with(line, Equipment.TWO_LINES, Equipment.POLL_MASTER);
            case USB -> with(line, Equipment.BUS, Equipment.SEPARATE_BUS, Equipment.USB_HOST);
            case SERIAL ->
                with(
                        line,
                        Equipment.BUS,
                        Equipment.SEPARATE_BUS,
                        Equipment.SERIAL_HOST,
                        Equipment.OSCILLOSCOPE,
                        Equipment.SOURCE_METER);
            case WIRE ->
                with(
                        probed(onWire(line)),
                        Equipment.BUS,
                        Equipment.SEPARATE_BUS,
                        Equipment.USB_HOST,
                        Equipment.HOST_LINK,
                        Equipment.LOCAL_LINK);
            case WIRE_REMOTE -> with(line, Equipment.BUS, Equipment.SEPARATE_BUS, Equipment.LOGIC_PROBES);
            case EMI_USB -> withPeers(with(line, Equipment.USB_HOST, Equipment.LOCAL_LINK));
            case EMI_SERIAL -> withPeers(with(line, Equipment.SERIAL_HOST, Equipment.LOCAL_LINK));
            case EMI_IP -> withPeers(with(line, Equipment.IP));
            case RADIO -> EnumSet.range(Equipment.RF_SENDER, Equipment.RF_MORE_DEVICES);
            case ALL -> EnumSet.allOf(Equipment.class);
        };
    }

    /** The load switch acknowledges broadcasts, which on a coupler's line would pass for the coupler's doing. */
    boolean hasLoadSwitch() {
        return this == NETWORK;
    }

    /** Whether the tester's ordinary interfaces are on the lines in bit time too. */
    boolean inBitTime() {
        return this == WIRE_REMOTE || this == WIRE;
    }

    private static Set<Equipment> onWire(Set<Equipment> line) {
        return with(
                line,
                Equipment.FRAME_INJECTOR,
                Equipment.BIT_GENERATOR,
                Equipment.CHARACTER_MONITOR,
                Equipment.POLL_MASTER,
                Equipment.POLL_SLAVE);
    }

    private static Set<Equipment> probed(Set<Equipment> line) {
        with(line, Equipment.BUS_OSCILLOSCOPE, Equipment.CURRENT_PROBE, Equipment.LOGIC_PROBES);
        return with(line, Equipment.LONG_CABLE, Equipment.VOLTMETER, Equipment.AMMETER, Equipment.SUPPLY);
    }

    boolean hasBusPeers() {
        return equipment().contains(Equipment.RESPONDER);
    }

    private static Set<Equipment> withPeers(Set<Equipment> set) {
        with(set, Equipment.BUS, Equipment.SEPARATE_BUS, Equipment.HOST_LINK, Equipment.LOAD_GENERATOR);
        set.add(Equipment.DOMAIN_MEDIUM);
        return with(set, Equipment.RESPONDER, Equipment.POLL_SLAVE, Equipment.RAW_SENDER);
    }

    private static Set<Equipment> with(Set<Equipment> set, Equipment... more) {
        set.addAll(List.of(more));
        return set;
    }
}
