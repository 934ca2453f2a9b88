package dev.busproof.virtual.emi;

import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.Ids;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.Site;
import dev.busproof.virtual.cemi.CemiFirmware;
import dev.busproof.virtual.host.EmiFirmware;
import dev.busproof.virtual.host.HostCable;
import dev.busproof.virtual.host.SerialInterface;
import dev.busproof.virtual.usb.UsbInterface;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The reference devices of the EMI suite: one firmware behind different host links. */
public enum EmiModel {
    USB(EmiType.EMI1, EmiType.EMI2, EmiType.CEMI),
    SERIAL_EMI2(EmiType.EMI2),
    SERIAL_CEMI(EmiType.CEMI),
    IP(EmiType.CEMI);

    /** Another device on the line, which only acknowledges frames to its address. */
    private static final IndividualAddress BYSTANDER = IndividualAddress.of(1, 1, 50);

    @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
    private final List<EmiType> formats;

    EmiModel(EmiType... formats) {
        this.formats = List.of(formats);
    }

    public void install(Site site, Predicate<Fault> seeded) {
        EmiDevice layered = LayeredFirmware.install(site, seeded);
        site.line().tap().attach(frame -> frame.destination().equals(BYSTANDER));
        if (this == IP) {
            CemiFirmware.installOnNetwork(site, layered, seeded);
            return;
        }
        EmiFirmware firmware = CemiFirmware.install(site, layered, seeded);
        HostCable cable = site.cable();
        if (this == USB) {
            cable.plugIn(new UsbInterface(
                    site.scheduler(), site.bus(), formats, firmware, fault -> false, cable::toHost)::receive);
        } else {
            cable.plugIn(SerialInterface.ft12(site.scheduler(), formats.get(0), firmware, cable::toHost));
        }
    }

    /** The faults that can show in its formats. */
    public List<Fault> faults() {
        return formats.stream()
                .flatMap(type -> (type == EmiType.CEMI ? CemiFirmware.faults() : LayeredFirmware.faults(type)).stream())
                .filter(fault -> this != IP || CemiFirmware.showsOnNetwork(fault))
                .distinct()
                .toList();
    }

    public Map<String, String> declaration() {
        var items = new TreeMap<String, String>();
        items.put("emi.device", "true");
        items.put("emi.emi1-or-emi2", Boolean.toString(formats.contains(EmiType.EMI2)));
        for (EmiType type : EmiType.values()) {
            items.put("emi." + Ids.of(type), Boolean.toString(formats.contains(type)));
        }
        if (formats.contains(EmiType.EMI2)) {
            items.putAll(LayeredFirmware.declaration());
        }
        if (formats.contains(EmiType.CEMI)) {
            items.putAll(CemiFirmware.declaration(this == IP));
        }
        return items;
    }
}
