package dev.busproof.protocol;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A rig as its agent describes it.
 *
 * @param device what is under test, for people: an address, or a reference device and its fault
 * @param equipment ids of the catalog's equipment
 * @param declaration the items that the rig file sets
 * @param parameters the values that the rig file sets
 * @param inventory the tags of the lab's equipment that the rig file names; null from an earlier release
 */
public record RigInfo(
        String name,
        String description,
        String device,
        boolean simulated,
        boolean isolated,
        List<String> equipment,
        Map<String, String> declaration,
        Map<String, String> parameters,
        @Nullable List<String> inventory) {
    public RigInfo(
            String name,
            String description,
            String device,
            boolean simulated,
            boolean isolated,
            List<String> equipment,
            Map<String, String> declaration,
            Map<String, String> parameters) {
        this(name, description, device, simulated, isolated, equipment, declaration, parameters, null);
    }
}
