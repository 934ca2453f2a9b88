package dev.busproof.catalog.knxip.tunnelling;

import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.Line;
import dev.busproof.catalog.knxip.bench.Tunnel;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.settings.Parameter;
import java.util.Optional;

/** Supplement H, 5.2.10. */
final class PointToPointCase {
    private static final int HOP_COUNT = 5;

    private static final Parameter<IndividualAddress> PEER = Parameter.named(
                    "load-switch-address",
                    "Address of the load switch",
                    "The device on the line whose mask version is read through the tunnel.")
            .individualAddress("1.1.50");

    private static final Erratum DIALOGUE = new Erratum(
            "knxip-point-to-point",
            "The load switch's mask version is that of one recording, and its response is never given a T_ACK. The frames are to be seen on the line, which most bus interfaces do not show to a third party.",
            "Any mask version is accepted, and the tester disconnects at once. Frames are judged on the line where the interface shows them. Elsewhere the positive confirmations and the load switch's answers stand for them.");

    private final IpBench bench;
    private final Line line;
    private final Tunnel tunnel;
    private final IndividualAddress peer;

    private PointToPointCase(IpBench bench) {
        this.bench = bench;
        this.peer = bench.parameter(PEER);
        this.line = bench.prepareLine();
        bench.prepare("See that the load switch is on the bus");
        bench.presuppose(bench.bus().reachability(peer, true), "The load switch cannot be reached over the bus.");
        this.tunnel = bench.prepareTunnel();
    }

    static TestCase dialogue() {
        return TunnelRequestCases.clause("5.2.10", "Connection to the load switch through a tunnel")
                .purpose(
                        "The device carries a transport connection both ways, with the load switch as the source of the answers.")
                .needs(Equipment.LOAD_SWITCH)
                .parameters(PEER)
                .errata(DIALOGUE)
                .steps(bench -> new PointToPointCase(bench).run());
    }

    private void run() {
        bench.measure("Frames watched on the line", line.port().overhears() ? "yes" : "no", "");
        send(Tpdu.connect());
        send(new Tpdu.Numbered(0, Apdu.of(ApplicationService.DEVICE_DESCRIPTOR_READ)));
        receive("T_ACK", Tpdu.ack(0));
        receive(
                "mask version",
                new Tpdu.Numbered(0, Apdu.of(ApplicationService.DEVICE_DESCRIPTOR_RESPONSE, Octets.of(0, 0))));
        send(Tpdu.disconnect());
    }

    private void send(Tpdu tpdu) {
        bench.step("Send " + tpdu + " through the tunnel, and see it confirmed and on the line");
        LinkFrame sent = tunnel.sendAndConfirm(LData.request(
                LinkFrame.of(Priority.LOW, IndividualAddress.UNSET, peer, tpdu).withHopCount(HOP_COUNT)));
        if (line.port().overhears()) {
            line.expect(sent);
        }
    }

    private void receive(String what, Tpdu tpdu) {
        bench.step("Receive the load switch's " + what + " through the tunnel");
        LinkFrame sample = LinkFrame.of(Priority.SYSTEM, peer, tunnel.address(), tpdu);
        if (!line.port().overhears()) {
            tunnel.expectAnswer(sample);
            return;
        }
        Optional<LinkFrame> onLine = line.overhear(sample);
        bench.presuppose(
                new Check(
                        "The " + what + " on the line",
                        "it",
                        onLine.map(LinkFrame::toString).orElse("nothing"),
                        onLine.filter(frame -> frame.tpdu().getClass().equals(tpdu.getClass())
                                        && !frame.tpdu().equals(Tpdu.disconnect()))
                                .isPresent(),
                        null,
                        null),
                "The load switch does not do its part.");
        tunnel.expectIndication(onLine.orElseThrow());
    }
}
