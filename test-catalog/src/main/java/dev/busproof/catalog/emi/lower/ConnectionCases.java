package dev.busproof.catalog.emi.lower;

import static dev.busproof.codec.emi.EmiService.T_CONNECT_CON;
import static dev.busproof.codec.emi.EmiService.T_CONNECT_IND;
import static dev.busproof.codec.emi.EmiService.T_CONNECT_REQ;
import static dev.busproof.codec.emi.EmiService.T_DISCONNECT_CON;
import static dev.busproof.codec.emi.EmiService.T_DISCONNECT_IND;
import static dev.busproof.codec.emi.EmiService.T_DISCONNECT_REQ;

import dev.busproof.catalog.emi.EmiSection;
import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.catalog.emi.bench.HostMessage;
import dev.busproof.catalog.emi.layers.LayerRig;
import dev.busproof.catalog.emi.layers.TransportPeer;
import dev.busproof.codec.emi.ExitLayer;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.settings.Parameter;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** KNX 8/6/3, 5.1 and 5.2. */
final class ConnectionCases {
    private static final Duration IDLE_TIMEOUT = Duration.ofSeconds(6);

    /** Leaves time for the rest of a step before the connection times out. */
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(2);

    private static final Parameter<Duration> TOLERANCE = Parameter.named(
                    "idle-timeout-tolerance",
                    "Tolerance of the connection's time-out",
                    "By how much an idle connection may close sooner or later than after 6 s.")
            .duration("1s", "200ms", "2s");

    private ConnectionCases() {}

    static List<TestCase> cases() {
        return List.of(connect(), disconnect());
    }

    private static TestCase connect() {
        return LayerRig.clause(
                        EmiSection.TRANSPORT,
                        "5.1",
                        "Opening a transport connection, both directions",
                        T_CONNECT_REQ,
                        T_CONNECT_CON,
                        T_CONNECT_IND,
                        T_DISCONNECT_IND)
                .purpose(
                        "The device opens a connection for its host, gives it up if nobody acknowledges, and reports one that a partner opens.")
                .needs(TransportPeer.equipment())
                .needs(Equipment.BUS_MONITOR)
                .errata(LowerErrata.CONNECTION_MESSAGES)
                .steps(LayerRig.inEachRound(rig -> {
                    rig.setUp(ExitLayer.TRANSPORT, "01 1000");
                    TransportPeer peer = rig.peer(0xAFFE);

                    rig.step("Send T_Connect.req for a device that acknowledges, see T_Connect, and have it confirmed");
                    rig.user().send(T_CONNECT_REQ, "00 0000 AFFE");
                    rig.bus().expect("B0 1000 AFFE 60 80").acknowledged();
                    rig.user().expectConfirmation(T_CONNECT_CON, "B0 AFFE XX00 ...");
                    new Connection(rig, peer).close();

                    rig.step("Send it for a device that is not there, see three repeats, and receive T_Disconnect.ind");
                    rig.user().send(T_CONNECT_REQ, "00 0000 0001");
                    rig.bus().expect("B0 1000 0001 60 80").unanswered().expectRepeats(3);
                    rig.user().expect(T_DISCONNECT_IND, "00 XX00 XX00 ...");

                    rig.step("Send T_Connect on the line, and receive T_Connect.ind");
                    peer.connect();
                    rig.user().expect(T_CONNECT_IND, "B0 AFFE XX00 ...");
                }));
    }

    private static TestCase disconnect() {
        return LayerRig.clause(
                        EmiSection.TRANSPORT,
                        "5.2",
                        "Closing a transport connection, including time-out",
                        T_DISCONNECT_REQ,
                        T_DISCONNECT_CON,
                        T_DISCONNECT_IND,
                        T_CONNECT_REQ,
                        T_CONNECT_CON,
                        T_CONNECT_IND)
                .purpose(
                        "The device closes its connection for its host, for its partner and after 6 s of silence, and ignores any other T_Disconnect.")
                .needs(TransportPeer.equipment())
                .parameters(TOLERANCE)
                .waits(IDLE_TIMEOUT.multipliedBy(2))
                .errata(
                        LowerErrata.CONNECTION_MESSAGES,
                        LowerErrata.rebuilt(
                                "5.2", 1, "the request and the frame", "five octets 00, and B0 1000 0001 60 81."),
                        LowerErrata.rebuilt(
                                "5.2",
                                2,
                                "the frame and the indication",
                                "the frame of step 4, and the indication of step 5."),
                        LowerErrata.NO_REACTION,
                        LowerErrata.IDLE_TIMEOUT)
                .steps(LayerRig.inEachRound(rig -> {
                    rig.setUp(ExitLayer.TRANSPORT, "01 1000");
                    var connection = new Connection(rig, rig.peer(0x0001));
                    closeInOrder(rig, connection);
                    closeWithoutRight(rig, connection);
                    timeOut(rig, connection);
                }));
    }

    /** Steps 1 and 2. */
    private static void closeInOrder(LayerRig rig, Connection connection) {
        connection.openFromHost();
        rig.step("Send T_Disconnect.req, see T_Disconnect, and have it confirmed");
        rig.user().send(T_DISCONNECT_REQ, "00 0000 0000");
        rig.bus().expect("B0 1000 0001 60 81").acknowledged();
        rig.user().expectConfirmation(T_DISCONNECT_CON, "...");

        connection.openFromLine();
        rig.step("Send T_Disconnect from the partner, and receive T_Disconnect.ind");
        rig.bus().send("B0 0001 1000 60 81");
        rig.user().expect(T_DISCONNECT_IND, Connection.UNUSED);
    }

    /** Steps 3 and 4. */
    private static void closeWithoutRight(LayerRig rig, Connection connection) {
        connection.openFromLine();
        rig.step("Send T_Disconnect from another device, see no reaction, and find the connection still open");
        rig.bus().send("B0 0002 1000 60 81");
        expectNoReaction(rig);
        connection.peer().disconnect();
        rig.user().expect(T_DISCONNECT_IND, Connection.UNUSED);

        rig.step("Send T_Disconnect while no connection is open, and see no reaction");
        rig.bus().send("B0 0001 1000 60 81");
        expectNoReaction(rig);
    }

    private static void expectNoReaction(LayerRig rig) {
        Duration quiet = rig.bench().quietWindow();
        Duration window = quiet.compareTo(LONGEST_SILENCE) < 0 ? quiet : LONGEST_SILENCE;
        rig.user().expectSilence(window);
        rig.bus().checkSilence(window);
    }

    /** Step 5. */
    private static void timeOut(LayerRig rig, Connection connection) {
        EmiBench bench = rig.bench();
        Duration least = IDLE_TIMEOUT.minus(bench.parameter(TOLERANCE));
        Duration most = IDLE_TIMEOUT.plus(bench.parameter(TOLERANCE));
        Instant opened = connection.openFromHost().received().at();

        rig.step("Leave it idle, and after 6 s see T_Disconnect and receive T_Disconnect.ind");
        Received<?> frame = rig.bus()
                .expect("B0 1000 0001 60 81", most.plus(bench.frameTimeout()))
                .received();
        bench.check(frame.timeCheck("Time from T_Connect to T_Disconnect", opened, least, most));
        HostMessage indication = rig.user().expect(T_DISCONNECT_IND, Connection.UNUSED);
        bench.check(indication.carrier().timeCheck("Time from T_Connect to T_Disconnect.ind", opened, least, most));
    }
}
