package dev.busproof.catalog.emi.upper;

import static dev.busproof.codec.emi.EmiService.A_GROUP_IND;
import static dev.busproof.codec.emi.EmiService.L_BUSMON_IND;
import static dev.busproof.codec.emi.EmiService.L_DATA_IND;
import static dev.busproof.codec.emi.EmiService.SWITCH_REQ;
import static dev.busproof.codec.emi.EmiService.T_CONNECT_IND;
import static dev.busproof.codec.emi.EmiService.T_GROUP_IND;

import dev.busproof.catalog.emi.EmiSection;
import dev.busproof.catalog.emi.bench.HostMessage;
import dev.busproof.catalog.emi.layers.BusSide;
import dev.busproof.catalog.emi.layers.LayerRig;
import dev.busproof.catalog.emi.layers.TransportPeer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiMemory;
import dev.busproof.codec.emi.EmiSwitch;
import dev.busproof.engine.cases.TestCase;
import java.util.List;

/** KNX 8/6/3, 9.4. */
final class SwitchCase {
    private static final String GROUP_WRITE = "BC AFFE FFFE E1 0080";
    private static final String GROUP_READ = "BC 0001 FFFF E1 0000";

    /** Code, status, time and one character. */
    private static final int MONITORED_ACKNOWLEDGEMENT = 5;

    private SwitchCase() {}

    static TestCase create() {
        return LayerRig.clause(
                        EmiSection.OTHER,
                        "9.4",
                        "Switch the externally visible layer",
                        SWITCH_REQ,
                        L_DATA_IND,
                        L_BUSMON_IND,
                        T_CONNECT_IND,
                        T_GROUP_IND,
                        A_GROUP_IND)
                .purpose("After each PEI_Switch.req, frames reach the host as services of the layer that it names.")
                .needs(TransportPeer.equipment())
                .dependsOn(UpperDeclaration.BCU_MEMORY)
                .dependsOn(UpperDeclaration.APPLICATION_SERVICES)
                .errata(UpperErrata.SWITCH_TARGETS, UpperErrata.SWITCH_REBUILT, UpperErrata.ACCESS_POINT_REBUILT)
                .steps(LayerRig.inEachRound(rig -> {
                    setUp(rig);
                    TransportPeer peer = rig.peer(0xAFFE);
                    toLinkLayer(rig);
                    toMonitor(rig);
                    toTransportLayer(rig, peer);
                    if (rig.bench().declared(UpperDeclaration.APPLICATION_SERVICES)) {
                        toApplicationLayer(rig);
                    }
                }));
    }

    private static void setUp(LayerRig rig) {
        Application application = Application.replace(rig);
        rig.prepare("Load tables with two groups and one access point, and put all layers to work");
        rig.memory().load("the address table", EmiMemory.ADDRESS_TABLE_LENGTH, Octets.fromHex("03 1000 FFFE FFFF"));
        application.loadAssociations("01 0200");
        application.loadObjects(List.of());
        rig.select(EmiSwitch.NORMAL);
    }

    private static void toLinkLayer(LayerRig rig) {
        rig.step("Switch to the link layer, send a group frame, and receive L_Data.ind");
        switchTo(rig, 0x00, "18 34 56 78 0A");
        rig.bus().send(GROUP_WRITE);
        rig.user().expect(L_DATA_IND, GROUP_WRITE);
    }

    private static void toMonitor(LayerRig rig) {
        rig.step("Switch to the bus monitor, send the frame again, and receive L_Busmon.ind");
        switchTo(rig, 0x90, "18 34 56 78 0A");
        rig.bus().send(GROUP_WRITE);
        HostMessage report = rig.bench()
                .host()
                .await(
                        L_BUSMON_IND.toString(),
                        rig.user()
                                .is(L_BUSMON_IND)
                                .and(message -> message.octets().length() > MONITORED_ACKNOWLEDGEMENT),
                        rig.bench().frameTimeout());
        rig.user().check(L_BUSMON_IND, "XX XXXX " + BusSide.frame(GROUP_WRITE).encode(), report);
    }

    private static void toTransportLayer(LayerRig rig, TransportPeer peer) {
        rig.step(
                "Switch to the transport layer, connect and send a group frame, and receive T_Connect.ind and T_Data_Group.ind");
        switchTo(rig, 0x00, "12 34 48 88 0A");
        peer.connect();
        rig.user().expect(T_CONNECT_IND, "XX AFFE XXXX ...");
        rig.bus().send(GROUP_READ);
        rig.user().expect(T_GROUP_IND, "BC XXXX XX 02 E1 0000");
        peer.disconnect();
    }

    private static void toApplicationLayer(LayerRig rig) {
        rig.step("Switch to the application layer, send the group frame again, and receive A_Data_Group.ind");
        switchTo(rig, 0x00, "12 34 56 78 8A");
        rig.bus().send(GROUP_READ);
        rig.user().expect(A_GROUP_IND, "BC XXXX XX 00 E1 0000");
    }

    private static void switchTo(LayerRig rig, int systemStatus, String targets) {
        rig.select(new EmiSwitch(systemStatus, Octets.fromHex(targets)));
    }
}
