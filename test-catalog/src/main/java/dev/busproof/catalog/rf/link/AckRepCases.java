package dev.busproof.catalog.rf.link;

import dev.busproof.catalog.rf.bench.Heard;
import dev.busproof.catalog.rf.bench.RfBench;
import dev.busproof.catalog.rf.bench.RfDeclaration;
import dev.busproof.catalog.rf.bench.RfErrata;
import dev.busproof.codec.Octets;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.FastAck;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfInfo;
import dev.busproof.codec.rf.RfMode;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.operator.RadioAction;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.Partners;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The ACKREP of a retransmitter: KNX 8/2/5, 4.1.2.2.2 and 4.1.2.2.3. */
final class AckRepCases {
    private static final Gap ACCESS = Gap.millis(10, 15);
    private static final int SERIES = 6;

    private static final Erratum STATUSES = new Erratum(
            "rf-ackrep-statuses",
            "The coding of an ACKREP's statuses stands in KNX 3/2/5, and its RF-info is to equal the request's although"
                    + " a retransmitter may note a signal strength there.",
            "Only the count of statuses is judged. The request tells of the weakest signal, which nothing replaces.");

    private AckRepCases() {}

    static List<TestCase> all() {
        return List.of(
                RelayBench.withMulti(RelayBench.clause("4.1.2.2.2", "Content of the ACKREP"))
                        .needs(Equipment.RF_RAW_SNIFFER, Equipment.RF_SHIELDING)
                        .purpose("After it has repeated a request for Fast Acks, the retransmitter reports them in a"
                                + " frame that names that request.")
                        .errata(RfErrata.FAST_ACK, STATUSES)
                        .steps(AckRepCases::content),
                RelayBench.withMulti(RelayBench.timed("4.1.2.2.3", "Access time before an ACKREP"))
                        .appliesIf(RfDeclaration.SENDS_FAST)
                        .assisted()
                        .purpose("An ACKREP follows 10 to 15 ms after the channel has become free.")
                        .errata(LinkErrata.RANGES)
                        .steps(AckRepCases::access));
    }

    private static void content(RelayBench bench) {
        bench.findMultiRetransmitter();
        RfMode mode = bench.multiModesSent().get(0);
        bench.radio().setPartners(Partners.inSlots(0, 1));

        bench.step("C field: ask for 2 Fast Acks, and receive an ACKREP with 0x00");
        RelayBench.Sent sent = request(bench, mode, RfFrame.MULTI_COUNTER, 2);
        Heard report = expectReport(bench, sent);
        Expected expected =
                Expected.frame(Emission.of(RfChannel.F1, sent.frame().ackRep(Octets.of(0, 0))));
        bench.check(expected.only("rf.c-field"), report.received());

        bench.step("Control: 0xA0");
        bench.check(expected.only("rf.control"), report.received());

        bench.step("The other fields up to the APCI: those of the request");
        bench.check(
                expected.only(
                        "rf.escape",
                        "rf.rf-info",
                        "rf.serial-or-domain",
                        "rf.source",
                        "rf.destination",
                        "rf.address-type",
                        "rf.frame-number",
                        "rf.address-extension",
                        "rf.tpdu.tpci",
                        "rf.tpdu.apci"),
                report.received());

        for (int counter = RfFrame.MULTI_COUNTER; counter > bench.declared(RfDeclaration.MIN_COUNTER); counter--) {
            int wanted = RfFrame.MULTI_COUNTER - counter;
            bench.step("Repeat counter: send " + counter + ", and receive " + wanted);
            Heard next = expectReport(bench, request(bench, mode, counter, 2));
            bench.check(next.received()
                    .fieldCheck("rf.repeat-counter", "" + wanted, next.frame().counter() == wanted));
        }

        bench.step("Ask for 64 Fast Acks, and receive 64 statuses");
        bench.radio()
                .setPartners(
                        Partners.inSlots(IntStream.range(0, FastAck.MAX_SLOTS).toArray()));
        Heard full = expectReport(bench, request(bench, mode, RfFrame.MULTI_COUNTER, FastAck.MAX_SLOTS));
        int count = full.frame().statuses().length();
        bench.check(full.received().check("Statuses in the ACKREP", "64", "" + count, count == FastAck.MAX_SLOTS));
    }

    private static RelayBench.Sent request(RelayBench bench, RfMode mode, int counter, int acks) {
        RfFrame frame = bench.fresh()
                .asMulti(true)
                .withCounter(counter)
                .withInfo(RfInfo.BIDIRECTIONAL.withStrength(RfInfo.Strength.WEAK));
        return bench.pass(
                Emission.of(mode.channels().get(0), bench.numbered(frame)).wantingAcks(acks));
    }

    /** It is the device's next frame after the copy, whatever its fields say. */
    private static Heard expectReport(RelayBench bench, RelayBench.Sent sent) {
        Heard copy = bench.expectCopy(sent);
        Supplier<Optional<Heard>> next = () -> bench.fromOthers(sent.mark(), frame -> true).stream()
                .filter(heard -> heard.number() > copy.number())
                .findFirst();
        bench.await(() -> next.get().isPresent(), bench.parameter(RfBench.ANSWER_TIME));
        bench.radio().confirmWorking();
        Optional<Heard> report = next.get();
        bench.check(new Check(
                "ACKREP",
                "it",
                report.isPresent() ? "it" : "nothing",
                report.isPresent(),
                report.orElse(copy).number(),
                null));
        return report.orElseThrow();
    }

    private static void access(RelayBench bench) {
        bench.findDevice();
        Duration resolution = bench.radio().stampAll();

        bench.step("Ask for an ACKREP during a stream of frames 4 ms apart, and see it wait for the end");
        RfFrame spent = bench.fresh().asMulti(false).withCounter(0);
        List<Emission> stream = List.of(
                Emission.of(RfChannel.F1, bench.numbered(spent)), Emission.of(RfChannel.F1, bench.numbered(spent)));
        bench.awaitQuiet(Duration.ofMillis(200));
        int mark = bench.log().mark();
        bench.radio().sendEndlessly(Duration.ofMillis(4), stream);
        bench.pause(Duration.ofMillis(100));
        bench.instruct(new RadioAction.SendAckReps(1));
        bench.pause(Duration.ofMillis(300));
        bench.radio().clear();
        Instant end = bench.lastOwn(mark).end();
        ACCESS.check(
                bench,
                resolution,
                "Time since the stream's end",
                end,
                reports(bench, mark, 1).get(0));

        bench.step("Ask for several at once, and see " + ACCESS + " between them");
        int second = bench.log().mark();
        bench.instruct(new RadioAction.SendAckReps(SERIES));
        ACCESS.checkBetween(bench, resolution, reports(bench, second, SERIES));
    }

    private static List<Heard> reports(RelayBench bench, int mark, int count) {
        bench.awaitQuiet(bench.parameter(RfBench.ANSWER_TIME));
        List<Heard> reports = bench.fromOthers(mark, frame -> frame.kind() == RfFrame.ACKREP).stream()
                .filter(heard -> heard.emission().channel() == RfChannel.F1)
                .toList();
        int frames = bench.fromOthers(mark, frame -> true).size();
        bench.presuppose(
                new Check(
                        "ACKREPs on F1",
                        count + ", and no other frame",
                        reports.size() + " of " + frames + " frames",
                        reports.size() == count && frames == reports.size(),
                        null,
                        null),
                "The device did not send what the prompt asked for. It may leave F1 if that stays busy for 500 ms.");
        return reports;
    }
}
