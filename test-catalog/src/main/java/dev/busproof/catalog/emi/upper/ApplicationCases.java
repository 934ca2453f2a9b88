package dev.busproof.catalog.emi.upper;

import static dev.busproof.codec.emi.EmiService.A_GROUP_CON;
import static dev.busproof.codec.emi.EmiService.A_GROUP_IND;
import static dev.busproof.codec.emi.EmiService.A_GROUP_REQ;
import static dev.busproof.codec.emi.EmiService.A_POLL_DATA_CON;
import static dev.busproof.codec.emi.EmiService.A_POLL_DATA_REQ;

import dev.busproof.catalog.emi.EmiSection;
import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.catalog.emi.layers.LayerRig;
import dev.busproof.catalog.emi.layers.Polling;
import dev.busproof.catalog.emi.layers.Transmission;
import dev.busproof.codec.emi.ExitLayer;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.TestCase;
import java.util.List;

/** KNX 8/6/3, 6.4 and 6.6. */
final class ApplicationCases {
    private ApplicationCases() {}

    static TestCase groupData() {
        return ManagementCases.clause(
                        "6.4", "Application group data by access point", A_GROUP_REQ, A_GROUP_CON, A_GROUP_IND)
                .purpose(
                        "The application layer turns an access point into its group and back, by the association table.")
                .dependsOn(UpperDeclaration.BCU_MEMORY)
                .errata(UpperErrata.ACCESS_POINT_REBUILT)
                .steps(LayerRig.inEachRound(rig -> {
                    Application application = Application.replace(rig);
                    rig.setUp(ExitLayer.APPLICATION, "02 1000 FFFF");
                    rig.prepare("Associate the group with access point 0");
                    application.loadAssociations("01 0100");
                    application.loadObjects(List.of());
                    rig.bench().peers().responder().acknowledgeOnly(new GroupAddress(0xFFFF));

                    rig.step(
                            "Request a group read at access point 0, see it on the line, and receive its confirmation");
                    rig.user().send(A_GROUP_REQ, "0C 0000 00 00 01 0000");
                    Transmission frame =
                            rig.bus().expect("BC 1000 FFFF E1 0000").acknowledged();
                    rig.user().expectConfirmation(A_GROUP_CON, frame, "XXXX XX 00 X1 0000");

                    rig.step("Send a read to the group, and receive A_Data_Group.ind for access point 0");
                    rig.bus().send("BC AFFE FFFF E1 0000");
                    rig.user().expect(A_GROUP_IND, "BC XXXX XX 00 E1 0000");
                }));
    }

    static TestCase polling() {
        Clause<EmiBench> clause = LayerRig.clause(
                        EmiSection.APPLICATION,
                        "6.6",
                        "Application-layer polling as master",
                        A_POLL_DATA_REQ,
                        A_POLL_DATA_CON)
                .appliesIf(UpperDeclaration.APPLICATION_SERVICES)
                .errata(UpperErrata.MANAGEMENT_LAYER);
        return Polling.of(clause, A_POLL_DATA_REQ, A_POLL_DATA_CON, 5);
    }
}
