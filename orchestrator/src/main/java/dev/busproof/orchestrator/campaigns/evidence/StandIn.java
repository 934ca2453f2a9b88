package dev.busproof.orchestrator.campaigns.evidence;

import dev.busproof.engine.cases.Equipment;
import dev.busproof.orchestrator.catalog.StoredCase;
import dev.busproof.orchestrator.rigs.RigSetup;

/** A tunnel of the device under test in the place of a bus interface. */
public final class StandIn {
    private StandIn() {}

    public static boolean servesFor(StoredCase entry, RigSetup rig) {
        return entry.equipment().contains(Equipment.BUS.id())
                && !rig.equipment().contains(Equipment.SEPARATE_BUS.id());
    }
}
