package dev.busproof.virtual;

import dev.busproof.codec.Hex;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.engine.Ids;
import dev.busproof.virtual.analog.AnalogFault;
import dev.busproof.virtual.analog.BusLoad;
import dev.busproof.virtual.analog.Circuit;
import dev.busproof.virtual.coupler.Bridge;
import dev.busproof.virtual.coupler.BridgeFault;
import dev.busproof.virtual.coupler.Coupler;
import dev.busproof.virtual.coupler.CouplerFault;
import dev.busproof.virtual.emi.EmiModel;
import dev.busproof.virtual.knxip.IpDevice;
import dev.busproof.virtual.knxip.Model;
import dev.busproof.virtual.rf.RfModel;
import dev.busproof.virtual.serial.DataInterface;
import dev.busproof.virtual.serial.SerialFault;
import dev.busproof.virtual.usb.UsbFault;
import dev.busproof.virtual.usb.UsbInterface;
import dev.busproof.virtual.wire.Tp1Device;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The devices that the virtual rig can hold. */
public enum ReferenceDevice {
    IP_ROUTER("a KNXnet/IP router", Layout.NETWORK),
    IP_INTERFACE("a plain KNXnet/IP interface", Layout.NETWORK),
    COUPLER("a TP1 coupler", Layout.TWO_LINES),
    USB_INTERFACE("a USB interface with all three EMI types", Layout.USB),
    USB_CEMI("a USB interface with cEMI alone", Layout.USB),
    SERIAL_INTERFACE("a serial data interface", Layout.SERIAL),
    TP1_DEVICE("a TP1 device on a line in bit time", Layout.WIRE),
    TP1_BRIDGE("a TP1 bridge", Layout.TWO_LINES),
    TP1_REMOTE("a remote powered TP1 device", Layout.WIRE_REMOTE),
    EMI_USB("a device with EMI1, EMI2 and cEMI behind USB", Layout.EMI_USB),
    EMI_SERIAL("a device with EMI2 behind FT1.2", Layout.EMI_SERIAL),
    CEMI_SERIAL("a device with cEMI behind FT1.2", Layout.EMI_SERIAL),
    CEMI_IP("a device with cEMI behind KNXnet/IP", Layout.EMI_IP),
    RF_READY("an RF Ready device with a sensor and two actuator channels", Layout.RADIO),
    RF_TRANSMIT_ONLY("an RF sensor that only transmits", Layout.RADIO),
    RF_BIBAT("an RF device with the preamble of BiBat", Layout.RADIO),
    RF_MULTI_ACTUATOR("an RF Multi actuator", Layout.RADIO),
    RF_MULTI_SENSOR("an RF Multi sensor", Layout.RADIO),
    RF_RETRANSMITTER("an RF retransmitter for Ready and Multi", Layout.RADIO),
    /** Shows that no case passes without a device. */
    DEAD("a device without power", Layout.ALL);

    private final String label;
    private final Layout layout;

    ReferenceDevice(String label, Layout layout) {
        this.label = label;
        this.layout = layout;
    }

    /** @throws IllegalArgumentException naming the devices that there are */
    public static ReferenceDevice byId(String id) {
        return Ids.parse(ReferenceDevice.class, id);
    }

    public String id() {
        return Ids.of(this);
    }

    public String label() {
        return label;
    }

    /** The faults that can be seeded into it. */
    public List<Fault> faults() {
        return switch (this) {
            case IP_ROUTER, IP_INTERFACE ->
                Stream.<Fault>concat(model().faults().stream(), Stream.of(AnalogFault.values()))
                        .toList();
            case COUPLER -> List.of(CouplerFault.values());
            case USB_INTERFACE, USB_CEMI -> UsbFault.of(this == USB_INTERFACE);
            case TP1_BRIDGE -> List.of(BridgeFault.values());
            case SERIAL_INTERFACE -> List.of(SerialFault.values());
            case TP1_DEVICE ->
                Stream.<List<? extends Fault>>of(
                                Tp1Device.faults(), Circuit.faults(false), List.of(AnalogFault.values()))
                        .<Fault>flatMap(List::stream)
                        .toList();
            case TP1_REMOTE -> Circuit.faults(true);
            case EMI_USB, EMI_SERIAL, CEMI_SERIAL, CEMI_IP -> emiModel().faults();
            case RF_READY, RF_TRANSMIT_ONLY, RF_BIBAT, RF_MULTI_ACTUATOR, RF_MULTI_SENSOR, RF_RETRANSMITTER ->
                rfModel().faults();
            case DEAD -> List.of();
        };
    }

    /** @throws IllegalArgumentException if the device has no such fault */
    public Fault fault(String id) {
        return faults().stream()
                .filter(fault -> fault.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "The device " + id() + " has no fault '" + id + "'. 'busproof selftest --faults' lists them."));
    }

    /** What its manufacturer would declare, where that differs from the catalog's defaults. */
    public Map<String, String> declaration() {
        var items = new TreeMap<String, String>();
        if (layout == Layout.NETWORK || this == DEAD) {
            declare(items, true, "knxip.", "own-power-supply");
        } else {
            declare(items, false, "knxip.", "device");
        }
        if (this == IP_INTERFACE) {
            declare(
                    items,
                    false,
                    "knxip.",
                    "routing",
                    "raw-tunnel",
                    "counter-to-knx",
                    "counter-to-ip",
                    "remote-device-info",
                    "remote-families");
        }
        if (this == COUPLER || this == DEAD) {
            declare(
                    items,
                    true,
                    "couplers.",
                    "tp1-coupler",
                    "line-status",
                    "service-property",
                    "lte-properties",
                    "subnet-update-at-power-up",
                    "subnet-heartbeat");
            declare(items, false, "couplers.", "restart-to-apply");
            declare(items, true, "tp1.", "non-selective-acknowledge");
        }
        if (this == TP1_BRIDGE || this == DEAD) {
            declare(items, true, "tp1.", "bridge");
        }
        if (layout == Layout.USB || this == DEAD) {
            declare(items, true, "couplers.", "usb-interface");
            items.put("couplers.usb-manufacturer", Hex.u16(UsbInterface.MANUFACTURER));
        }
        if (this == SERIAL_INTERFACE || this == DEAD) {
            declare(items, true, "couplers.", "serial-interface", "rs562");
        }
        if (this == USB_INTERFACE || this == DEAD) {
            declare(items, true, "couplers.usb-", "emi1", "emi2", "several-types");
        }
        if (this == TP1_DEVICE || this == DEAD) {
            items.putAll(Tp1Device.declaration());
        }
        if (this == TP1_REMOTE || this == DEAD) {
            declare(items, true, "tp1.", "remote-powered");
        }
        if (layout.hasBusPeers()) {
            items.putAll(emiModel().declaration());
        }
        if (layout == Layout.RADIO) {
            items.putAll(rfModel().declaration());
            declare(items, false, "knxip.", "twisted-pair");
        }
        if (this == DEAD) {
            items.putAll(RfModel.declarationOfAll());
        }
        return Collections.unmodifiableMap(items);
    }

    private static void declare(Map<String, String> items, boolean value, String prefix, String... names) {
        Stream.of(names).forEach(name -> items.put(prefix + name, Boolean.toString(value)));
    }

    Layout layout() {
        return layout;
    }

    /** @return what gives the device its settings back after a factory reset */
    Runnable install(Site site, Predicate<Fault> seeded) {
        if (layout == Layout.NETWORK) {
            return IpDevice.install(model(), site, seeded);
        }
        if (this == TP1_BRIDGE) {
            Bridge.install(site.scheduler(), site.bus(), site.subLine().tap(), seeded);
        } else if (layout == Layout.TWO_LINES) {
            Coupler.install(site.scheduler(), site.bus(), site.subLine().tap(), seeded);
        } else if (this == TP1_DEVICE || this == TP1_REMOTE) {
            Tp1Device.install(site, seeded, this == TP1_REMOTE);
        } else if (layout == Layout.RADIO) {
            rfModel().install(site, seeded);
        } else if (layout == Layout.SERIAL) {
            DataInterface.install(site, seeded);
        } else if (layout == Layout.EMI_USB || layout == Layout.EMI_SERIAL || layout == Layout.EMI_IP) {
            emiModel().install(site, seeded);
        } else if (layout == Layout.USB) {
            List<EmiType> types = this == USB_CEMI ? List.of(EmiType.CEMI) : List.of(EmiType.values());
            site.cable()
                    .plugIn(
                            new UsbInterface(site.scheduler(), site.bus(), types, seeded, site.cable()::toHost)
                                    ::receive);
        }
        return () -> {};
    }

    BusLoad load(Predicate<Fault> seeded) {
        return layout == Layout.NETWORK || layout == Layout.WIRE ? BusLoad.transceiver(seeded) : BusLoad.NONE;
    }

    private EmiModel emiModel() {
        return switch (this) {
            case EMI_SERIAL -> EmiModel.SERIAL_EMI2;
            case CEMI_SERIAL -> EmiModel.SERIAL_CEMI;
            case CEMI_IP -> EmiModel.IP;
            default -> EmiModel.USB;
        };
    }

    private RfModel rfModel() {
        return RfModel.valueOf(name().substring("RF_".length()));
    }

    private Model model() {
        return this == IP_ROUTER ? Model.ROUTER : Model.INTERFACE;
    }
}
