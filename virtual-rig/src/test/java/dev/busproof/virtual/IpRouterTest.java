package dev.busproof.virtual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.codec.knxip.Channel;
import dev.busproof.codec.knxip.ConnectRequest;
import dev.busproof.codec.knxip.ConnectionHeader;
import dev.busproof.codec.knxip.ConnectionInfo;
import dev.busproof.codec.knxip.Hpai;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.RoutingIndication;
import dev.busproof.codec.knxip.TunnellingAck;
import dev.busproof.codec.knxip.TunnellingRequest;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.BusLink;
import dev.busproof.engine.rig.DatagramLink;
import dev.busproof.virtual.ip.TesterSocket;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the reference router does beyond the catalog's reach so far: tunnels, and their way to the line. */
class IpRouterTest {
    private static final GroupAddress GROUP = GroupAddress.of(2, 2, 52);
    private static final Tpdu WRITE =
            new Tpdu.Unnumbered(Apdu.of(ApplicationService.GROUP_VALUE_WRITE, 1, Octets.EMPTY));

    private final Simulation rig =
            (Simulation) VirtualRig.of(ReferenceDevice.IP_ROUTER).open(1);
    private final DatagramLink client = rig.openDatagramLink();
    private final BusLink bus = rig.openBusLink();

    private List<String> heardWithin(Duration time) {
        Instant deadline = rig.now().plus(time);
        return Stream.generate(() -> rig.await(deadline))
                .takeWhile(Optional::isPresent)
                .map(arrival -> (Arrival.Data) arrival.orElseThrow())
                .map(data -> (data.source() == null ? Layer.CEMI : Layer.KNXIP)
                        .dissect(data.octets())
                        .summary())
                .toList();
    }

    private List<String> send(KnxIpFrame frame) {
        client.send(rig.device(), frame.encode());
        return heardWithin(Duration.ofMillis(500));
    }

    private List<String> openTunnel() {
        Hpai behindNat = Hpai.udp(new Endpoint(Ipv4Address.ANY, 0));
        return send(new ConnectRequest(behindNat, behindNat, ConnectionInfo.LINK_TUNNEL));
    }

    private static TunnellingRequest write(int sequence) {
        return new TunnellingRequest(
                new ConnectionHeader(new Channel(1), sequence),
                LData.request(LinkFrame.of(Priority.LOW, IndividualAddress.UNSET, GROUP, WRITE)));
    }

    @Test
    void aTunnelsFrameReachesTheLineUnderTheTunnelsAddress() {
        openTunnel();

        assertThat(send(write(0)))
                .containsExactly(
                        "TUNNELLING_ACK channel 1 #0",
                        "L_Data.ind 1.1.241 -> 2/2/52 GroupValueWrite 1",
                        "TUNNELLING_REQUEST channel 1 #0: L_Data.con 1.1.241 -> 2/2/52 GroupValueWrite 1");
    }

    @Test
    void aRepeatIsAcknowledgedAndDroppedAndAGapIsIgnored() {
        openTunnel();
        send(write(0));
        send(new TunnellingAck(new ConnectionHeader(new Channel(1), 0)));

        assertThat(send(write(0))).containsExactly("TUNNELLING_ACK channel 1 #0");
        assertThat(send(write(2))).isEmpty();
    }

    @Test
    void anIndicationIsRepeatedOnceAndThenTheTunnelIsClosed() {
        openTunnel();
        bus.send(LData.request(LinkFrame.of(Priority.LOW, bus.address(), GROUP, WRITE))
                .encode());

        assertThat(heardWithin(Duration.ofSeconds(3)))
                .extracting(summary -> summary.split(" ")[0])
                .containsExactly("L_Data.con", "TUNNELLING_REQUEST", "TUNNELLING_REQUEST", "DISCONNECT_REQUEST");
    }

    @Test
    void thereIsOneTunnelForEachAdditionalAddress() {
        for (int channel = 1; channel <= 4; channel++) {
            assertThat(openTunnel()).containsExactly("CONNECT_RESPONSE channel " + channel + " E_NO_ERROR");
        }

        assertThat(openTunnel()).containsExactly("CONNECT_RESPONSE E_NO_MORE_CONNECTIONS");
    }

    @ParameterizedTest
    @CsvSource({"6, 5", "1, 0", "7, 7", "0,"})
    void theWayBetweenLineAndBackboneCostsAHop(int sent, Integer forwarded) {
        var onBackbone = new ArrayList<Octets>();
        TesterSocket.open(
                rig.site().network(),
                rig.site().scheduler(),
                KnxIp.DISCOVERY,
                null,
                arrival -> onBackbone.add(((Arrival.Data) arrival).octets()));
        LinkFrame frame = LinkFrame.of(Priority.LOW, bus.address(), GROUP, WRITE);

        bus.send(LData.request(frame.withHopCount(sent)).encode());
        heardWithin(Duration.ofSeconds(1));

        assertThat(onBackbone)
                .isEqualTo(Stream.ofNullable(forwarded)
                        .map(hops -> new RoutingIndication(LData.indication(frame.withHopCount(hops))
                                        .encode())
                                .encode())
                        .toList());
    }

    @Test
    void aGroupFrameFromTheBackboneReachesTheLine() {
        client.send(
                rig.discovery(),
                new RoutingIndication(LData.indication(
                                        LinkFrame.of(Priority.LOW, IndividualAddress.of(2, 1, 1), GROUP, WRITE))
                                .encode())
                        .encode());

        assertThat(heardWithin(Duration.ofSeconds(1))).containsExactly("L_Data.ind 2.1.1 -> 2/2/52 GroupValueWrite 1");
    }
}
