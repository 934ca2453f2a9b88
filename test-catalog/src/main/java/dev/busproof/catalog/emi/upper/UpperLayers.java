package dev.busproof.catalog.emi.upper;

import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.settings.Parameter;
import java.util.List;

/** Chapters 6 to 9: management and application layer, system broadcast, user layer and local services. */
public final class UpperLayers {
    private UpperLayers() {}

    /** In the order of the text. */
    public static List<TestCase> cases() {
        return List.of(
                ManagementCases.connect(),
                ManagementCases.disconnect(),
                ManagementCases.connectedData(),
                ApplicationCases.groupData(),
                ManagementCases.individualData(),
                ApplicationCases.polling(),
                InterfaceObjectCase.create(),
                SystemBroadcastCases.link(),
                SystemBroadcastCases.network(),
                SystemBroadcastCases.transport(),
                GroupObjectCases.valueRead(),
                GroupObjectCases.valueWrite(),
                GroupObjectCases.flagsRead(),
                GroupObjectCases.event(),
                ProgramCases.userData(),
                MemoryCases.read(),
                MemoryCases.write(),
                IdentityCase.create(),
                SwitchCase.create(),
                ProgramCases.timer());
    }

    public static List<Parameter<?>> declaration() {
        return UpperDeclaration.ITEMS;
    }
}
