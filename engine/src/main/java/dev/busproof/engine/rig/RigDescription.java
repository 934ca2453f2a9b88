package dev.busproof.engine.rig;

import dev.busproof.engine.cases.Equipment;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a rig is and has.
 *
 * @param device what is under test, for people
 * @param isolated whether the rig is declared to be apart from any installation and from other clients
 * @param declaration the items of the device's declaration that the rig sets
 * @param parameters the parameter values that the rig sets
 * @param inventory the tags under which the lab's register has the equipment that the rig is made of
 */
public record RigDescription(
        String name,
        String description,
        String device,
        boolean simulated,
        boolean isolated,
        Set<Equipment> equipment,
        Map<String, String> declaration,
        Map<String, String> parameters,
        List<String> inventory) {
    public RigDescription(
            String name,
            String description,
            String device,
            boolean simulated,
            boolean isolated,
            Set<Equipment> equipment,
            Map<String, String> declaration,
            Map<String, String> parameters) {
        this(name, description, device, simulated, isolated, equipment, declaration, parameters, List.of());
    }

    public RigDescription asIsolated() {
        return new RigDescription(
                name, description, device, simulated, true, equipment, declaration, parameters, inventory);
    }
}
