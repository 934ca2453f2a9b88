package dev.busproof.agent.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.knxip.Channel;
import dev.busproof.codec.knxip.ConnectResponse;
import dev.busproof.codec.knxip.ConnectionHeader;
import dev.busproof.codec.knxip.ConnectionInfo;
import dev.busproof.codec.knxip.ConnectionStateResponse;
import dev.busproof.codec.knxip.DisconnectRequest;
import dev.busproof.codec.knxip.DisconnectResponse;
import dev.busproof.codec.knxip.Hpai;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.SearchRequest;
import dev.busproof.codec.knxip.Status;
import dev.busproof.codec.knxip.TunnellingAck;
import dev.busproof.codec.knxip.TunnellingRequest;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.BusLink;
import dev.busproof.engine.rig.DatagramLink;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.RigFailure;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The drivers on loopback, against a socket that the test plays the other side on. */
class LabRigTest {
    private static final Channel CHANNEL = new Channel(9);
    private static final IndividualAddress TUNNEL_ADDRESS = IndividualAddress.of(1, 1, 200);
    private static final Octets FRAME = Octets.fromHex("2900bce011010901010081");

    private DatagramSocket peer;
    private Endpoint peerEndpoint;
    private SocketAddress tester;
    private OpenRig rig;

    @BeforeEach
    void open() throws IOException {
        peer = new DatagramSocket(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        peer.setSoTimeout(20_000);
        peerEndpoint = Endpoint.parse("127.0.0.1:" + peer.getLocalPort());
        rig = new LabRig(new Wiring(peerEndpoint, null, Discovery.UNICAST, peerEndpoint, false)).open(0);
    }

    @AfterEach
    void close() {
        peer.close();
    }

    private KnxIpFrame receive() throws IOException {
        var packet = new DatagramPacket(new byte[512], 512);
        peer.receive(packet);
        tester = packet.getSocketAddress();
        return KnxIp.DECODER
                .decode(Octets.copyOf(packet.getData(), 0, packet.getLength()))
                .valid()
                .orElseThrow();
    }

    private void answer(KnxIpFrame frame) throws IOException {
        peer.send(new DatagramPacket(frame.encode().toArray(), frame.encode().length(), tester));
    }

    private Arrival nextArrival() {
        return rig.await(rig.now().plusSeconds(20)).orElseThrow();
    }

    /** The grant names another address on loopback, where nobody listens, so using it would make the tests time out. */
    private BusLink openTunnel() throws Exception {
        var opening = CompletableFuture.supplyAsync(rig::openBusLink);
        receive();
        answer(ConnectResponse.granted(
                CHANNEL,
                Hpai.udp(Endpoint.parse("127.0.0.2:" + peerEndpoint.port())),
                ConnectionInfo.grantedTunnel(TUNNEL_ADDRESS)));
        return opening.get();
    }

    private static ConnectionHeader header(int sequence) {
        return new ConnectionHeader(CHANNEL, sequence);
    }

    @Test
    void aDatagramArrivesWithItsSource() throws Exception {
        try (DatagramLink link = rig.openDatagramLink()) {
            link.send(rig.device(), new SearchRequest(Hpai.udp(link.local())).encode());
            answer(receive());

            assertThat(nextArrival())
                    .isInstanceOfSatisfying(
                            Arrival.Data.class,
                            data -> assertThat(data.source()).isEqualTo(peerEndpoint));
        }
    }

    @Test
    void aConnectedLinkLearnsOfAClosedPort() {
        try (DatagramLink link = rig.openDatagramLinkTo(peerEndpoint.port())) {
            peer.close();
            link.send(peerEndpoint, FRAME);

            assertThat(nextArrival()).isInstanceOf(Arrival.Unreachable.class);
        }
    }

    @Test
    void wakingEndsAWait() {
        rig.wake();

        assertThat(rig.await(rig.now().plus(Duration.ofHours(1)))).isEmpty();
    }

    @Test
    void anUnknownInterfaceIsNamedWithThoseThatExist() {
        assertThatThrownBy(() -> new LabRig(new Wiring(peerEndpoint, "eth77", null, null, false)).open(0))
                .isInstanceOf(RigFailure.class)
                .hasMessageContainingAll("'eth77'", "127.0.0.1");
    }

    @Test
    void aRefusedTunnelIsARigFailureWithTheStatus() throws Exception {
        var opening = CompletableFuture.supplyAsync(rig::openBusLink);
        receive();
        answer(ConnectResponse.refused(Status.NO_MORE_CONNECTIONS));

        assertThatThrownBy(opening::get)
                .cause()
                .isInstanceOf(RigFailure.class)
                .hasMessageContaining("E_NO_MORE_CONNECTIONS");
    }

    @Test
    void aRepeatedIndicationIsAcknowledgedTwiceAndHeardOnce() throws Exception {
        try (BusLink tunnel = openTunnel()) {
            assertThat(tunnel.address()).isEqualTo(TUNNEL_ADDRESS);
            for (int sent = 0; sent < 2; sent++) {
                answer(new TunnellingRequest(header(0), FRAME));
                assertThat(receive()).isEqualTo(new TunnellingAck(header(0)));
            }

            assertThat(((Arrival.Data) nextArrival()).octets()).isEqualTo(FRAME);
            assertThat(rig.await(rig.now())).isEmpty();
        }
        assertThat(receive()).isInstanceOf(DisconnectRequest.class);
    }

    @Test
    void aFrameThatIsNotAcknowledgedIsSentTwiceAndBreaksTheLink() throws Exception {
        try (BusLink tunnel = openTunnel()) {
            tunnel.send(FRAME);

            assertThat(List.of(receive(), receive())).containsOnly(new TunnellingRequest(header(0), FRAME));
            assertThat(nextArrival()).isInstanceOf(Arrival.Broken.class);
            assertThatThrownBy(tunnel::confirmWorking).hasMessageContaining("did not acknowledge");
        }
    }

    @Test
    void aLostIndicationBreaksTheLink() throws Exception {
        try (BusLink tunnel = openTunnel()) {
            answer(new TunnellingRequest(header(1), FRAME));

            assertThat(((Arrival.Broken) nextArrival()).reason()).contains("is lost");
        }
    }

    @Test
    void anInterfaceThatHasLostItsLineIsNotWorking() throws Exception {
        try (BusLink tunnel = openTunnel()) {
            var confirming = CompletableFuture.runAsync(tunnel::confirmWorking);
            receive();
            answer(new ConnectionStateResponse(CHANNEL, Status.KNX_CONNECTION));

            assertThatThrownBy(confirming::get).cause().hasMessageContaining("E_KNX_CONNECTION");
        }
    }

    @Test
    void theInterfacesDisconnectIsConfirmedAndBreaksTheLink() throws Exception {
        try (BusLink tunnel = openTunnel()) {
            answer(new DisconnectRequest(CHANNEL, Hpai.udp(peerEndpoint)));

            assertThat(receive()).isEqualTo(new DisconnectResponse(CHANNEL, Status.NO_ERROR));
            assertThat(((Arrival.Broken) nextArrival()).reason()).contains("has closed the tunnel");
        }
    }
}
