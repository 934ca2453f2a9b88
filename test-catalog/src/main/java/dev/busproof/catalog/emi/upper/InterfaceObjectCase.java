package dev.busproof.catalog.emi.upper;

import static dev.busproof.codec.emi.EmiService.M_INTERFACE_OBJECT_CON;
import static dev.busproof.codec.emi.EmiService.M_INTERFACE_OBJECT_IND;
import static dev.busproof.codec.emi.EmiService.M_INTERFACE_OBJECT_REQ;

import dev.busproof.catalog.emi.layers.LayerRig;
import dev.busproof.catalog.emi.layers.TransportPeer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.ExitLayer;
import dev.busproof.codec.link.Priority;
import dev.busproof.engine.cases.TestCase;

/** KNX 8/6/3, 6.7. */
final class InterfaceObjectCase {
    /** What follows the first octet of the APCI, 03. */
    private static final String RESPONSE = "D6 0000 0000";

    private InterfaceObjectCase() {}

    static TestCase create() {
        return ManagementCases.clause(
                        "6.7",
                        "Messages for externally held interface objects",
                        M_INTERFACE_OBJECT_REQ,
                        M_INTERFACE_OBJECT_CON,
                        M_INTERFACE_OBJECT_IND)
                .purpose(
                        "The device carries property services between the line and interface objects of the host, and keeps apart those on a connection and those outside it.")
                .appliesIf(UpperDeclaration.EXTERNAL_OBJECTS)
                .errata(UpperErrata.OBJECT_READ, UpperErrata.INDICATED_CONTROL)
                .steps(LayerRig.inEachRound(rig -> {
                    rig.setUp(ExitLayer.APPLICATION, "01 1000");
                    TransportPeer peer = rig.peer(0xAFFE);
                    respond(rig, peer);
                    receive(rig, peer);
                }));
    }

    /** Steps 1 and 2. */
    private static void respond(LayerRig rig, TransportPeer peer) {
        rig.step("Request a connectionless property response, see it on the line, and receive its confirmation");
        rig.user().send(M_INTERFACE_OBJECT_REQ, "0C AFFE 0100 05 03 " + RESPONSE);
        rig.bus().expect("BC 1000 AFFE 65 03 " + RESPONSE).acknowledged();
        rig.user().expect(M_INTERFACE_OBJECT_CON, "%XXXX11X0 AFFE 01XX X5 %XXXXXX11 " + RESPONSE);

        ManagementCases.open(rig, peer);
        rig.step("Do the same on the connection");
        rig.user().send(M_INTERFACE_OBJECT_REQ, "0C 0000 0000 05 03 " + RESPONSE);
        peer.expectData(Priority.LOW, "03 " + RESPONSE).acknowledged();
        peer.acknowledge();
        rig.user().expect(M_INTERFACE_OBJECT_CON, "%XXXX11X0 XXXX 00XX X5 %XXXXXX11 " + RESPONSE);
        peer.disconnect();
    }

    /** Steps 3 and 4. */
    private static void receive(LayerRig rig, TransportPeer peer) {
        String read = "D5 " + Octets.of(rig.bench().declared(UpperDeclaration.EXTERNAL_OBJECT_INDEX), 0, 0, 0);

        rig.step("Send a connectionless property read, and receive M_InterfaceObj_Data.ind");
        rig.bus().send("BC AFFE 1000 65 03 " + read);
        rig.user().expect(M_INTERFACE_OBJECT_IND, "%XXXX11XX AFFE 01XX X5 %XXXXXX11 " + read);

        ManagementCases.open(rig, peer);
        rig.step("Do the same on the connection");
        peer.send(Priority.LOW, "03 " + read);
        rig.user().expect(M_INTERFACE_OBJECT_IND, "%XXXX11XX AFFE 00XX X5 %XXXXXX11 " + read);
    }
}
