package dev.busproof.agent.driver;

import dev.busproof.agent.driver.scpi.InstrumentSet;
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

/** A real device that is on no network: a coupler between two lines, a USB interface, or any device on one line. */
public final class LineRig implements Rig {
    private final Map<String, LineWiring> lines;
    private final UsbDeviceLink.@Nullable Target usb;
    private final InstrumentSet instruments;

    /** @param lines by their names in {@link OpenRig} */
    public LineRig(Map<String, LineWiring> lines, UsbDeviceLink.@Nullable Target usb, InstrumentSet instruments) {
        this.lines = Map.copyOf(lines);
        this.usb = usb;
        this.instruments = instruments;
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
            equipment.addAll(List.of(Equipment.BUS, Equipment.SEPARATE_BUS));
        }
        if (usb != null) {
            equipment.add(Equipment.USB_HOST);
            declaration.put("couplers.usb-interface", "true");
            device = "USB " + usb.choice();
        }
        equipment.addAll(instruments.equipment());
        return new RigDescription(
                device, "", device, false, false, equipment, Collections.unmodifiableMap(declaration), Map.of());
    }

    @Override
    public OpenRig open(long seed) {
        return new OpenLineRig(lines, usb, instruments);
    }
}
