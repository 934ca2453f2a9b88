package dev.busproof.catalog.emi.lower;

import static dev.busproof.codec.emi.EmiService.T_CONNECTED_CON;
import static dev.busproof.codec.emi.EmiService.T_CONNECTED_IND;
import static dev.busproof.codec.emi.EmiService.T_CONNECTED_REQ;
import static dev.busproof.codec.emi.EmiService.T_CONNECT_CON;
import static dev.busproof.codec.emi.EmiService.T_CONNECT_IND;
import static dev.busproof.codec.emi.EmiService.T_CONNECT_REQ;
import static dev.busproof.codec.emi.EmiService.T_DISCONNECT_IND;

import dev.busproof.catalog.emi.EmiSection;
import dev.busproof.catalog.emi.bench.HostMessage;
import dev.busproof.catalog.emi.layers.LayerRig;
import dev.busproof.catalog.emi.layers.TransportPeer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.ExitLayer;
import dev.busproof.codec.link.Priority;
import dev.busproof.engine.cases.TestCase;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;

/** KNX 8/6/3, 5.3. */
final class ConnectedDataCase {
    /** How long the partner holds back its T_ACK. The device repeats its data after 3 s. */
    private static final Duration ACK_DELAY = Duration.ofMillis(500);

    /** @param apdu in hex; its first octet is 02 or 03, and so leaves the transport layer's six bits at 0 */
    private record Data(Priority priority, String apdu) {
        int length() {
            return Octets.fromHex(apdu).length() - 1;
        }

        String request() {
            return Octets.of(priority.controlBits()) + " 0000 0000 " + Octets.of(length()) + " " + apdu;
        }

        String indication() {
            Octets octets = Octets.fromHex(apdu);
            return "%XXXX" + twoBits(priority.controlBits() >> 2) + "XX 0001 XXXX " + Octets.of(0x60 | length())
                    + " %XXXXXX" + twoBits(octets.u8(0)) + " " + octets.from(1);
        }

        private static String twoBits(int value) {
            return Integer.toBinaryString(value | 0b100).substring(1);
        }
    }

    private static final List<Data> DATA = List.of(
            new Data(Priority.SYSTEM, "0300"),
            new Data(Priority.NORMAL, "0281 00C0 80"),
            new Data(Priority.URGENT, "0286 00C0 8081 8283 8485"),
            new Data(Priority.LOW, "028C 00C0 8081 8283 8485 8687 8889 8A8B"));

    private ConnectedDataCase() {}

    static TestCase build() {
        return LayerRig.clause(
                        EmiSection.TRANSPORT,
                        "5.3",
                        "Numbered data on a transport connection",
                        T_CONNECTED_REQ,
                        T_CONNECTED_CON,
                        T_CONNECTED_IND,
                        T_CONNECT_REQ,
                        T_CONNECT_CON,
                        T_CONNECT_IND,
                        T_DISCONNECT_IND)
                .purpose(
                        "On a connection the device numbers its host's data, confirms it only after T_ACK, and reports its partner's. Without one it sends nothing.")
                .needs(TransportPeer.EQUIPMENT)
                .errata(
                        LowerErrata.CONNECTED_REQUESTS,
                        LowerErrata.rebuilt(
                                "5.3",
                                1,
                                "the four frames",
                                "those of step 3 with the addresses exchanged. The text gives no table for the confirmation, which need only be positive."),
                        LowerErrata.rebuilt("5.3", 2, "the request", "the first one of step 1."),
                        LowerErrata.rebuilt(
                                "5.3",
                                3,
                                "the third and the fourth indication",
                                "as the first two, each with the priority and the data of its frame."))
                .steps(LayerRig.inEachRound(rig -> {
                    rig.setUp(ExitLayer.TRANSPORT, "01 1000");
                    var connection = new Connection(rig, rig.peer(0x0001));

                    connection.openFromHost();
                    send(rig, connection.peer());
                    connection.close();
                    sendWhileClosed(rig);
                    connection.openFromLine();
                    receive(rig, connection.peer());
                }));
    }

    private static void send(LayerRig rig, TransportPeer peer) {
        rig.step(
                "Send T_Data_Connected.req with each priority, see numbered frames, and have each confirmed only after T_ACK");
        for (Data data : DATA) {
            rig.user().send(T_CONNECTED_REQ, data.request());
            peer.expectData(data.priority(), data.apdu()).acknowledged();
            if (rig.user().has(T_CONNECTED_CON)) {
                rig.user().expectNone(T_CONNECTED_CON, ACK_DELAY);
            }
            peer.acknowledge();
            rig.user().expectConfirmation(T_CONNECTED_CON, "%XXXXXXX0 ...");
        }
    }

    private static void sendWhileClosed(LayerRig rig) {
        rig.step("Send it while no connection is open, see no frame, and receive T_Disconnect.ind or nothing");
        rig.user().send(T_CONNECTED_REQ, DATA.get(0).request());
        Predicate<HostMessage> disconnect = rig.user().is(T_DISCONNECT_IND);
        rig.bench()
                .host()
                .expectSilence(
                        "Message other than T_Disconnect.ind",
                        disconnect.negate(),
                        rig.bench().quietWindow());
        rig.bus().checkSilence(rig.bench().quietWindow());
        rig.bench()
                .host()
                .take(disconnect, Duration.ZERO)
                .ifPresent(indication -> rig.user().check(T_DISCONNECT_IND, Connection.UNUSED, indication));
    }

    private static void receive(LayerRig rig, TransportPeer peer) {
        rig.step("Send numbered frames with each priority, and receive T_Data_Connected.ind for each");
        for (Data data : DATA) {
            peer.send(data.priority(), data.apdu());
            rig.user().expect(T_CONNECTED_IND, data.indication());
        }
    }
}
