package dev.busproof.virtual;

import dev.busproof.engine.Ids;
import dev.busproof.virtual.analog.AnalogFault;
import dev.busproof.virtual.analog.BusLoad;
import dev.busproof.virtual.knxip.IpDevice;
import dev.busproof.virtual.knxip.Model;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The devices that the virtual rig can hold. */
public enum ReferenceDevice {
    IP_ROUTER("a KNXnet/IP router", Model.ROUTER),
    IP_INTERFACE("a plain KNXnet/IP interface", Model.INTERFACE),
    /** Shows that no case passes without a device. */
    DEAD("a device without power", null);

    private final String label;
    private final @Nullable Model model;

    ReferenceDevice(String label, @Nullable Model model) {
        this.label = label;
        this.model = model;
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
        return model == null
                ? List.of()
                : Stream.<Fault>concat(model.faults().stream(), Stream.of(AnalogFault.values()))
                        .toList();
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
        var items = new TreeMap<>(Map.of("knxip.own-power-supply", "true"));
        if (this == IP_INTERFACE) {
            Stream.of(
                            "routing",
                            "raw-tunnel",
                            "counter-to-knx",
                            "counter-to-ip",
                            "remote-device-info",
                            "remote-families")
                    .forEach(item -> items.put("knxip." + item, "false"));
        }
        return Collections.unmodifiableMap(items);
    }

    /** @return what gives the device its settings back after a factory reset */
    Runnable install(Site site, Predicate<Fault> seeded) {
        return model == null ? () -> {} : IpDevice.install(model, site, seeded);
    }

    BusLoad load(Predicate<Fault> seeded) {
        return model == null ? BusLoad.NONE : BusLoad.transceiver(seeded);
    }
}
