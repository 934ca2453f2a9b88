package dev.busproof.agent.driver;

import dev.busproof.agent.driver.scpi.InstrumentSet;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.Rig;
import dev.busproof.engine.rig.RigDescription;
import java.util.Map;
import java.util.Set;

/** A real device on KNX RF. */
public record RadioRig(RadioWiring radio, InstrumentSet instruments) implements Rig {
    private static final String DEVICE = "An RF device";

    @Override
    public RigDescription description() {
        Set<Equipment> equipment = radio.abilities();
        equipment.addAll(instruments.equipment());
        Map<String, String> declaration = Map.of("knxip.device", "false", "rf.device", "true");
        return new RigDescription(DEVICE, "", DEVICE, false, false, equipment, declaration, Map.of());
    }

    @Override
    public OpenRig open(long seed) {
        return new OpenRadioRig(radio, instruments);
    }
}
