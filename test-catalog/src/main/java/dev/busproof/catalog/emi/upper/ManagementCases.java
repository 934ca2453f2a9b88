package dev.busproof.catalog.emi.upper;

import static dev.busproof.codec.emi.EmiService.M_CONNECT_IND;
import static dev.busproof.codec.emi.EmiService.M_DISCONNECT_IND;
import static dev.busproof.codec.emi.EmiService.M_USER_CONNECTED_CON;
import static dev.busproof.codec.emi.EmiService.M_USER_CONNECTED_IND;
import static dev.busproof.codec.emi.EmiService.M_USER_CONNECTED_REQ;
import static dev.busproof.codec.emi.EmiService.M_USER_INDIVIDUAL_CON;
import static dev.busproof.codec.emi.EmiService.M_USER_INDIVIDUAL_IND;
import static dev.busproof.codec.emi.EmiService.M_USER_INDIVIDUAL_REQ;

import dev.busproof.catalog.emi.EmiSection;
import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.catalog.emi.layers.LayerRig;
import dev.busproof.catalog.emi.layers.Transmission;
import dev.busproof.catalog.emi.layers.TransportPeer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.emi.ExitLayer;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.Priority;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.TestCase;
import java.time.Duration;
import java.util.Collections;
import java.util.List;

/** KNX 8/6/3, 6.1 to 6.3 and 6.5. */
final class ManagementCases {
    /** Half of the time after which an idle connection closes by itself, which would be reported too. */
    private static final Duration BEFORE_IDLE_TIMEOUT = Duration.ofSeconds(3);

    private static final Duration CONNECT_TIME = Duration.ofMillis(200);

    /** These three follow the first octet of the APCI, 02. */
    private static final Octets USER_READ = Octets.fromHex("C0 01 0123");

    private static final Octets USER_RESPONSE = Octets.fromHex("C1 01 0123 A5");
    private static final Octets USER_WRITE = Octets.fromHex("C2 0B 0123 81 82 83 84 85 86 87 88 89 8A 8B");

    private static final String PROPERTY_READ = "03D5 0000 0000";

    private ManagementCases() {}

    /** Begins a case of chapter 6 in which the tester plays another device. */
    static Clause<EmiBench> clause(String number, String title, EmiService... services) {
        return LayerRig.clause(EmiSection.APPLICATION, number, title, services)
                .appliesIf(UpperDeclaration.APPLICATION_SERVICES)
                .needs(TransportPeer.equipment())
                .errata(UpperErrata.MANAGEMENT_LAYER);
    }

    static TestCase connect() {
        return clause("6.1", "Management reports an opened connection", M_CONNECT_IND)
                .purpose("The management tells the host that another device has connected, and which.")
                .steps(LayerRig.inEachRound(rig -> {
                    rig.setUp(ExitLayer.APPLICATION, "01 1000");
                    TransportPeer peer = rig.peer(0xAFFE);

                    rig.step("Connect to the device, and receive M_Connect.ind");
                    peer.connect();
                    rig.user().expect(M_CONNECT_IND, "XX AFFE XXXX");
                }));
    }

    static TestCase disconnect() {
        return clause("6.2", "Management reports a closed connection", M_DISCONNECT_IND)
                .purpose("The management tells the host that the other device has closed the connection.")
                .errata(UpperErrata.CLOSE_NEEDS_CONNECTION)
                .steps(LayerRig.inEachRound(rig -> {
                    rig.setUp(ExitLayer.APPLICATION, "01 1000");
                    TransportPeer peer = rig.peer(0xAFFE);
                    open(rig, peer);

                    rig.step("Close the connection, and receive M_Disconnect.ind");
                    peer.disconnect();
                    Duration patience = Collections.min(List.of(rig.bench().frameTimeout(), BEFORE_IDLE_TIMEOUT));
                    rig.user()
                            .check(M_DISCONNECT_IND, "XX XXXX XXXX", rig.user().await(M_DISCONNECT_IND, patience));
                }));
    }

    static TestCase connectedData() {
        return clause(
                        "6.3",
                        "User memory messages on a connection",
                        M_USER_CONNECTED_REQ,
                        M_USER_CONNECTED_CON,
                        M_USER_CONNECTED_IND)
                .purpose(
                        "The management carries short and longest user memory services between the connection and the host, in both directions.")
                .errata(UpperErrata.USER_MEMORY_REBUILT)
                .steps(LayerRig.inEachRound(rig -> {
                    rig.setUp(ExitLayer.APPLICATION, "01 1000");
                    TransportPeer peer = rig.peer(0x0001);
                    open(rig, peer);

                    rig.step("Send A_UserMemory_Read for 1 octet, and receive M_User_Data_Connected.ind");
                    toHost(rig, peer, USER_READ);

                    rig.step("Request A_UserMemory_Response, see it on the line, and receive its confirmation");
                    fromHost(rig, peer, USER_RESPONSE);

                    rig.step("Send A_UserMemory_Write with 11 octets, and receive M_User_Data_Connected.ind");
                    toHost(rig, peer, USER_WRITE);

                    rig.step(
                            "Request A_UserMemory_Write with 11 octets, see it on the line, and receive its confirmation");
                    fromHost(rig, peer, USER_WRITE);
                }));
    }

    private static void toHost(LayerRig rig, TransportPeer peer, Octets service) {
        peer.send(Priority.LOW, "02 " + service);
        rig.user().expect(M_USER_CONNECTED_IND, "XX XXXX XXXX " + reported(service));
    }

    private static void fromHost(LayerRig rig, TransportPeer peer, Octets service) {
        rig.user().send(M_USER_CONNECTED_REQ, "0C 0000 0000 " + Octets.of(service.length()) + " 02 " + service);
        peer.expectData(Priority.LOW, "02 " + service).acknowledged();
        peer.acknowledge();
        rig.user().expectConfirmation(M_USER_CONNECTED_CON, "%XXXXXXX0 XXXX XXXX " + reported(service));
    }

    /** The length and the APDU, without the bits that belong to the layers below. */
    private static String reported(Octets service) {
        return "X%X %%XXXXXX10 %s".formatted(service.length(), service);
    }

    static TestCase individualData() {
        return clause(
                        "6.5",
                        "Connectionless user data through management",
                        M_USER_INDIVIDUAL_REQ,
                        M_USER_INDIVIDUAL_CON,
                        M_USER_INDIVIDUAL_IND)
                .purpose(
                        "The management carries data between the host and one device, outside a connection and in both directions.")
                .dependsOn(UpperDeclaration.BCU_MEMORY)
                .errata(UpperErrata.INDIVIDUAL_REBUILT, UpperErrata.INDICATED_CONTROL)
                .steps(LayerRig.inEachRound(rig -> {
                    Application.disable(rig);
                    rig.setUp(ExitLayer.APPLICATION, "01 1000");
                    rig.bench().peers().responder().acknowledgeOnly(new IndividualAddress(0x0001));

                    rig.step("Request a property read from 0.0.1, see it on the line, and receive its confirmation");
                    rig.user().send(M_USER_INDIVIDUAL_REQ, "0C 0000 0001 05 " + PROPERTY_READ);
                    Transmission frame =
                            rig.bus().expect("BC 1000 0001 65 " + PROPERTY_READ).acknowledged();
                    rig.user().expectConfirmation(M_USER_INDIVIDUAL_CON, frame, "XXXX 0001 65 " + PROPERTY_READ);

                    rig.step("Send a property read to the device, and receive M_User_Data_Individual.ind");
                    rig.bus().send("BC 0001 1000 65 " + PROPERTY_READ);
                    rig.user().expect(M_USER_INDIVIDUAL_IND, "%XXXX11XX 0001 1000 65 " + PROPERTY_READ);
                }));
    }

    /** Whether the host is told of it is for 6.1 to judge, so the case only leaves time for that. */
    static void open(LayerRig rig, TransportPeer peer) {
        rig.prepare("Connect to the device");
        peer.connect();
        rig.bench().await(() -> !rig.bench().host().unread().isEmpty(), CONNECT_TIME);
    }
}
