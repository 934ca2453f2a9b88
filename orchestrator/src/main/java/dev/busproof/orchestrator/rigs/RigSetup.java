package dev.busproof.orchestrator.rigs;

import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.protocol.RigInfo;
import java.util.List;
import java.util.Map;

/** What an agent says of a rig, as it is stored with the rig and with each run. */
public record RigSetup(
        String description,
        String device,
        boolean simulated,
        boolean isolated,
        List<String> equipment,
        Map<String, String> declaration,
        Map<String, String> parameters) {
    public static RigSetup of(RigInfo rig) {
        return new RigSetup(
                rig.description(),
                rig.device(),
                rig.simulated(),
                rig.isolated(),
                rig.equipment(),
                rig.declaration(),
                rig.parameters());
    }

    /** A rig file's texts may name another customer's product, which the rig held before or holds while a run waits. */
    public RigSetup shownIn(LabScope scope) {
        return scope.isCustomer()
                ? new RigSetup("", "Your device", simulated, isolated, equipment, Map.of(), Map.of())
                : this;
    }
}
