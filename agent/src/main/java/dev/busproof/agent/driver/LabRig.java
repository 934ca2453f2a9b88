package dev.busproof.agent.driver;

import dev.busproof.agent.driver.scpi.InstrumentSet;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.Rig;
import dev.busproof.engine.rig.RigDescription;
import dev.busproof.engine.rig.RigFailure;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** A real device, reached over UDP and, where the rig has one, through an interface onto its line. */
public final class LabRig implements Rig {
    private final Wiring wiring;

    private final InstrumentSet instruments;

    public LabRig(Wiring wiring) {
        this(wiring, InstrumentSet.NONE);
    }

    public LabRig(Wiring wiring, InstrumentSet instruments) {
        this.wiring = wiring;
        this.instruments = instruments;
    }

    @Override
    public RigDescription description() {
        Set<Equipment> equipment = EnumSet.of(Equipment.IP, Equipment.HOST_LINK);
        if (discovery() != Discovery.NONE) {
            equipment.add(Equipment.DISCOVERY);
        }
        if (wiring.hasBus()) {
            equipment.addAll(Set.of(Equipment.BUS, Equipment.LOAD_GENERATOR));
        }
        if (discovery() == Discovery.MULTICAST) {
            equipment.add(Equipment.MULTICAST);
        }
        if (equipment.contains(Equipment.BUS) && !wiring.device().equals(wiring.busTunnel())) {
            equipment.add(Equipment.SEPARATE_BUS);
        }
        if (wiring.loadSwitch()) {
            equipment.add(Equipment.LOAD_SWITCH);
        }
        wiring.line().ifPresent(line -> equipment.addAll(line.abilities()));
        equipment.addAll(instruments.equipment());
        String device = wiring.device().toString();
        return new RigDescription(device, "", device, false, false, equipment, Map.of(), Map.of());
    }

    @Override
    public OpenRig open(long seed) {
        LocalInterface local = LocalInterface.toward(wiring.device(), wiring.networkInterface());
        local.confirmUp();
        return new OpenLabRig(
                wiring, instruments, local, discovery() == Discovery.MULTICAST ? KnxIp.DISCOVERY : wiring.device());
    }

    private Discovery discovery() {
        if (wiring.discovery() != null) {
            return wiring.discovery();
        }
        try {
            boolean reaches = LocalInterface.toward(wiring.device(), wiring.networkInterface())
                    .reachesByMulticast(wiring.device().address());
            return reaches ? Discovery.MULTICAST : Discovery.NONE;
        } catch (RigFailure e) {
            // Opening the rig reports the cause.
            return Discovery.NONE;
        }
    }
}
