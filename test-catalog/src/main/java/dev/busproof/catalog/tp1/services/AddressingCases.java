package dev.busproof.catalog.tp1.services;

import static dev.busproof.catalog.tp1.link.LinkSection.SERVICES;
import static dev.busproof.catalog.tp1.link.LinkSection.method;

import dev.busproof.catalog.couplers.CouplersDeclaration;
import dev.busproof.catalog.tp1.link.Exchange;
import dev.busproof.catalog.tp1.link.LinkBench;
import dev.busproof.catalog.tp1.link.LinkDeclaration;
import dev.busproof.catalog.tp1.link.MonitorBench;
import dev.busproof.catalog.tp1.link.Offer;
import dev.busproof.catalog.tp1.link.Overload;
import dev.busproof.catalog.tp1.link.ServiceDeclaration;
import dev.busproof.catalog.tp1.link.Strangers;
import dev.busproof.catalog.tp1.link.WireBench;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.KnxAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.engine.Ids;
import dev.busproof.engine.bench.BusLine;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** When a receiver is addressed, and how it acknowledges a correct frame (KNX 3/2/2, 2.4.1). */
final class AddressingCases {
    private static final Erratum BUSY_IN_A_ROW = new Erratum(
            "tp1-busy-in-a-row",
            "A device may send BUSY only if it will have room 100 ms later, but cannot know what else the line will bring until then.",
            "It is held to that only for the last frame of an overload, after which the line is left to it.");
    private static final Duration RECOVERY = Duration.ofMillis(100);
    /** The tester may have to wait for a message cycle of the device to end. */
    private static final Duration LATEST_PROBE = RECOVERY.plusMillis(40);

    private AddressingCases() {}

    static List<TestCase> all() {
        return List.of(addressed(), ack(), busy(), silent());
    }

    static List<KnxAddress> ownDestinations(LinkBench bench) {
        return List.of(bench.deviceAddress(), bench.declared(LinkDeclaration.GROUP), GroupAddress.BROADCAST);
    }

    static LinkFrame harmlessTo(LinkBench bench, KnxAddress destination) {
        return LinkFrame.of(Priority.LOW, bench.testerAddress(), destination, bench.filler(3));
    }

    private static TestCase addressed() {
        return SERVICES.monitored("2.4.1-addressed", "Own address, own group and broadcast count")
                .purpose(
                        method(
                                "A device is addressed by its individual address, by a group in its table, and by the broadcast address.",
                                "a frame goes to each. The device must be the only receiver on the line, since an ACK does not tell who sent it."))
                .dependsOn(ServiceDeclaration.NON_SELECTIVE)
                .parameters(Strangers.GROUP)
                .steps(bench -> {
                    bench.begin();
                    if (!bench.declared(ServiceDeclaration.NON_SELECTIVE)) {
                        bench.prepare("See that nobody on the line acknowledges every group");
                        bench.check(bench.send(harmlessTo(bench, bench.parameter(Strangers.GROUP)))
                                .acknowledgement(false));
                        bench.settle();
                    }
                    for (KnxAddress destination : ownDestinations(bench)) {
                        bench.step("Send a frame to " + destination + ", and receive ACK");
                        expectAck(bench, harmlessTo(bench, destination));
                    }
                });
    }

    private static TestCase ack() {
        return SERVICES.monitored("2.4.1-ack", "A correct frame for the device gets ACK")
                .purpose(
                        method(
                                "A receiver that is addressed by a correct frame answers ACK.",
                                "frames come with each priority, with the least and greatest hop count, and with the least and greatest length of a standard frame."))
                .steps(bench -> {
                    bench.begin();
                    for (Priority priority : Priority.values()) {
                        bench.step("Send a frame with " + Ids.of(priority) + " priority, and receive ACK");
                        expectAck(bench, bench.toDevice(priority, bench.filler(3)));
                    }
                    bench.step("Send frames with the hop counts 0 and 7, and receive ACK");
                    expectAck(bench, bench.harmless().withHopCount(0));
                    expectAck(bench, bench.harmless().withHopCount(7));
                    bench.step("Send frames of the lengths 0 and 15, and receive ACK");
                    expectAck(bench, bench.toDevice(Priority.LOW, Tpdu.disconnect()));
                    expectAck(bench, bench.toDevice(Priority.LOW, bench.filler(LinkFrame.STANDARD_LENGTH)));
                });
    }

    private static void expectAck(MonitorBench bench, LinkFrame frame) {
        BusLine.Sent sent = bench.send(frame);
        if (sent.answer().equals(Optional.of(Tp1Acknowledgement.BUSY))) {
            bench.presuppose(sent.acknowledgement(true), "The device had no room for the frame.");
        }
        bench.check(sent.acknowledgement(true));
        bench.settle();
    }

    private static TestCase busy() {
        return SERVICES.onWire("2.4.1-busy", "BUSY only if there is room within 100 ms")
                .purpose(
                        method(
                                "A device answers BUSY only if it can take a frame that begins 100 ms later.",
                                "read requests come in so quick a row that it cannot respond. One more frame follows 100 ms after the last BUSY, or as soon after as the line is free."))
                .appliesIf(LinkDeclaration.SENDS_BUSY)
                .errata(BUSY_IN_A_ROW)
                .steps(bench -> {
                    bench.begin();
                    bench.prepare("Fill the device's buffers until it answers BUSY, and send a frame 100 ms later");
                    int sent = Overload.untilRefused(bench);
                    Instant refusedAt = bench.wire().all().stream()
                            .filter(seen -> seen.is(Overload.request(bench)))
                            .reduce((earlier, later) -> later)
                            .orElseThrow()
                            .end();
                    bench.pause(Collections.max(
                            List.of(Duration.ZERO, Duration.between(bench.now(), refusedAt.plus(RECOVERY)))));
                    Octets probe = LinkBench.characters(bench.harmless());
                    Exchange exchange = bench.send(probe);
                    Offer.in(bench, exchange, sent - 1, Overload.request(bench)).expect(Tp1Acknowledgement.BUSY);

                    bench.step("Receive ACK for that frame");
                    expectRoom(bench, Offer.in(bench, exchange, sent, probe), refusedAt);
                });
    }

    private static void expectRoom(WireBench bench, Offer probe, Instant refusedAt) {
        Duration waited = Duration.between(refusedAt, probe.frame().start());
        bench.measure("Time from the refused frame to the next", Long.toString(waited.toMillis()), "ms");
        bench.presuppose(
                probe.frame()
                        .received()
                        .timeCheck("The tester's frame", refusedAt, RECOVERY.minusMillis(1), LATEST_PROBE),
                "It did not begin close enough to the limit.");
        probe.expect(Tp1Acknowledgement.ACK);
    }

    private static TestCase silent() {
        return SERVICES.onWire("2.4.1-silent", "A frame for others gets no answer")
                .purpose(
                        method(
                                "A receiver that is not addressed ignores a frame, correct or not.",
                                "read requests go to addresses that differ from the device's in one octet, and to a group that is not its own, each with the right and a wrong check octet."))
                .dependsOn(ServiceDeclaration.NON_SELECTIVE)
                .dependsOn(CouplersDeclaration.TP1_COUPLER)
                .parameters(Strangers.ADDRESS, Strangers.GROUP)
                .steps(bench -> {
                    bench.begin();
                    foreignDestinations(bench).forEach(destination -> expectIgnored(bench, destination));
                    bench.step("See that the device still answers");
                    bench.confirmAlive();
                });
    }

    /** A coupler is addressed by what lies on its other side. */
    private static List<KnxAddress> foreignDestinations(WireBench bench) {
        List<KnxAddress> destinations = new ArrayList<>(List.of(bench.parameter(Strangers.ADDRESS)));
        if (!bench.declared(CouplersDeclaration.TP1_COUPLER)) {
            destinations.add(new IndividualAddress(bench.deviceAddress().raw() ^ 0x0800));
            destinations.add(new IndividualAddress(bench.deviceAddress().raw() ^ 0x8000));
        }
        if (!bench.declared(ServiceDeclaration.NON_SELECTIVE)) {
            destinations.add(bench.parameter(Strangers.GROUP));
        }
        return destinations;
    }

    private static void expectIgnored(WireBench bench, KnxAddress destination) {
        Tpdu read =
                (destination instanceof GroupAddress ? bench.groupRead() : bench.descriptorRead(Priority.LOW)).tpdu();
        Octets frame = LinkBench.characters(LinkFrame.of(Priority.LOW, bench.testerAddress(), destination, read));
        bench.step("Send a correct and an incorrect frame to " + destination + ", and receive nothing");
        for (Octets characters : List.of(frame, Offer.withWrongCheckOctet(frame))) {
            Offer offer = Offer.of(bench, characters);
            offer.expectNone();
            offer.expectNoResponse();
        }
    }
}
