package dev.busproof.agent.driver;

import dev.busproof.agent.driver.scpi.InstrumentSet;
import dev.busproof.catalog.couplers.bench.CouplerRig;
import dev.busproof.catalog.couplers.bench.OneLineRig;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.Rig;
import dev.busproof.engine.rig.RigDescription;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A real device that is on no network: a coupler between two lines, a data interface, or any device on one line. */
public final class LineRig implements Rig {
    private final Map<String, LineWiring> lines;
    private final HostWiring host;
    private final InstrumentSet instruments;
    private final @Nullable IndividualAddress address;

    /** @param lines by their names in {@link OpenRig} */
    public LineRig(Map<String, LineWiring> lines, HostWiring host, InstrumentSet instruments) {
        this(lines, host, instruments, null);
    }

    private LineRig(
            Map<String, LineWiring> lines,
            HostWiring host,
            InstrumentSet instruments,
            @Nullable IndividualAddress address) {
        this.address = address;
        this.lines = Map.copyOf(lines);
        this.host = host;
        this.instruments = instruments;
    }

    /** The same rig, with the device at this address. */
    public LineRig holding(IndividualAddress device) {
        return new LineRig(lines, host, instruments, device);
    }

    @Override
    public RigDescription description() {
        Set<Equipment> equipment = EnumSet.noneOf(Equipment.class);
        lines.values().forEach(line -> equipment.addAll(line.abilities()));
        lines.values().forEach(line -> equipment.retainAll(line.abilities()));
        var declaration = new TreeMap<>(Map.of("knxip.device", "false"));
        String device = "A device on the line";
        if (lines.containsKey(OpenRig.SUB_LINE)) {
            equipment.add(Equipment.TWO_LINES);
            declaration.put("couplers.tp1-coupler", "true");
            device = "A coupler";
        } else if (!lines.isEmpty()) {
            equipment.addAll(List.of(Equipment.BUS, Equipment.SEPARATE_BUS, Equipment.LOAD_GENERATOR));
        }
        if (host.usb() != null) {
            equipment.addAll(List.of(Equipment.USB_HOST, Equipment.HOST_LINK, Equipment.LOCAL_LINK));
            declaration.put("couplers.usb-interface", "true");
            device = "USB " + host.usb().choice();
        }
        if (host.serial() != null) {
            equipment.addAll(List.of(Equipment.SERIAL_HOST, Equipment.HOST_LINK, Equipment.LOCAL_LINK));
            declaration.put("couplers.serial-interface", "true");
            device = "A serial interface on " + host.serial().port();
        }
        equipment.addAll(instruments.equipment());
        Map<String, String> parameters = address == null
                ? Map.of()
                : Map.of((lines.size() == 2 ? CouplerRig.ADDRESS : OneLineRig.ADDRESS).name(), address.toString());
        return new RigDescription(
                device, "", device, false, false, equipment, Collections.unmodifiableMap(declaration), parameters);
    }

    @Override
    public OpenRig open(long seed) {
        return new OpenLineRig(lines, host, instruments);
    }
}
