package dev.busproof.protocol;

import java.util.List;
import java.util.Map;

/**
 * A rig as its agent describes it.
 *
 * @param device what is under test, for people: an address, or a reference device and its fault
 * @param equipment ids of the catalog's equipment
 * @param declaration the items that the rig file sets
 * @param parameters the values that the rig file sets
 */
public record RigInfo(
        String name,
        String description,
        String device,
        boolean simulated,
        boolean isolated,
        List<String> equipment,
        Map<String, String> declaration,
        Map<String, String> parameters) {}
