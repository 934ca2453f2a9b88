package dev.busproof.catalog.rf.link;

import java.util.function.BiConsumer;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.cases.Clause;
import java.time.Duration;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.codec.rf.FastAck;
import dev.busproof.catalog.rf.bench.Heard;
import java.util.stream.IntStream;
import java.util.List;
import java.util.Optional;
import dev.busproof.engine.rig.Partners;
import dev.busproof.catalog.rf.bench.RfBench;
import dev.busproof.catalog.rf.bench.RfDeclaration;
import dev.busproof.catalog.rf.bench.RfErrata;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfMode;
import dev.busproof.catalog.rf.bench.RfSection;
import dev.busproof.engine.cases.TestCase;

/** How a Multi sender deals with a retransmitter: KNX 8/2/5, 4.1.2.2.4 to 4.1.2.2.6. */
final class EchoCases {
    private static final Erratum ORIGIN = new Erratum(
            "rf-echo-times",
            "The times before a telegram may be sent again have no stated beginning, and the figures are lost.",
            "They are counted from the end of the first frame to the start of the second, which favours the device.");
    private static final Erratum DISCARDED = new Erratum(
            "rf-ackrep-discarded",
            "The tables do not say how one can tell that an ACKREP was handled or discarded, or for how long to listen.",
            "The device does not send the telegram again within its echo time-out, twice over, and rf-silence-time.");

    private EchoCases() {}

    static List<TestCase> all() {
        return List.of(
                echo("4.1.2.2.4", "A sender waits for the echo and heeds the ACKREP")
                        .purpose("With no Fast Ack, the device waits before it sends again, and longer after an echo."
                                + " It does not send again when an ACKREP reports both receivers.")
                        .errata(ORIGIN)
                        .steps(bench -> inEachMode(bench, EchoCases::timeOuts)),
                echo("4.1.2.2.5", "A sender discards an ACKREP after direct Fast Acks")
                        .purpose("An ACKREP for a telegram that is already acknowledged changes nothing.")
                        .steps(bench -> inEachMode(bench, EchoCases::lateReport)),
                echo("4.1.2.2.6", "A sender understands an ACKREP for 64 Fast Acks")
                        .purpose("The device does not send again when an ACKREP reports all 64 receivers.")
                        .steps(bench -> inEachMode(bench, EchoCases::allSlots)));
    }

    private static Clause<LinkBench> echo(String clause, String title) {
        return RfSection.RETRANSMITTERS
                .clause(clause, title, LinkBench::new)
                .appliesIf(RfDeclaration.END_DEVICE)
                .appliesIf(RfDeclaration.MULTI)
                .appliesIf(RfDeclaration.FAST_ACK)
                .dependsOn(RfDeclaration.SENDS_FAST)
                .dependsOn(RfDeclaration.SENDS_SLOW)
                .needs(Equipment.RF_MULTI_SENDER, Equipment.RF_MULTI_SNIFFER, Equipment.RF_RETRANSMITTER)
                .needs(Equipment.RF_TIMING, Equipment.RF_SHIELDING)
                .assisted()
                .errata(RfErrata.FAST_ACK, DISCARDED);
    }

    private static void inEachMode(LinkBench bench, BiConsumer<LinkBench, RfMode> steps) {
        bench.findReceiver();
        bench.requireMultiSender();
        bench.multiModesSent().forEach(mode -> steps.accept(bench, mode));
    }

    private static void timeOuts(LinkBench bench, RfMode mode) {
        bench.step("As " + mode + ", with no echo and no Fast Ack: it waits before it sends again");
        sendsAgain(bench, mode, Partners.NONE, mode == RfMode.FAST ? 75 : 600);

        bench.step("As " + mode + ", with an echo and no Fast Ack: it waits longer");
        sendsAgain(bench, mode, Partners.NONE.withRetransmitter(), (int) echoTimeOut(mode).toMillis());

        bench.step("As " + mode + ", with both receivers behind the retransmitter: it does not send again");
        sendsOnce(bench, mode, Partners.inSlots(0, 1).behindRetransmitter());
    }

    private static void lateReport(LinkBench bench, RfMode mode) {
        bench.step("As " + mode + ", with both Fast Acks and then an ACKREP: it does not send again");
        sendsOnce(bench, mode, Partners.inSlots(0, 1).withRetransmitter());
    }

    private static void allSlots(LinkBench bench, RfMode mode) {
        bench.step("As " + mode + ", with 64 receivers behind the retransmitter: it does not send again");
        sendsOnce(bench, mode, Partners.inSlots(IntStream.range(0, FastAck.MAX_SLOTS).toArray()).behindRetransmitter());
    }

    private static Duration echoTimeOut(RfMode mode) {
        return Duration.ofMillis(mode == RfMode.FAST ? 1000 : 4000);
    }

    private static Duration window(LinkBench bench, RfMode mode) {
        return echoTimeOut(mode).multipliedBy(2).plus(bench.parameter(RfBench.SILENCE_TIME));
    }

    private static void sendsAgain(LinkBench bench, RfMode mode, Partners partners, int leastMillis) {
        Duration resolution = bench.radio().stampAll();
        bench.radio().setPartners(partners);
        int mark = bench.log().mark();
        Heard first = bench.triggerOne(mode, 2);
        bench.awaitQuiet(window(bench, mode));
        Optional<Heard> second = again(bench, mark, first);
        bench.presuppose(
                first.received().check("The telegram", "twice or more", second.isPresent() ? "that" : "once", second.isPresent()),
                "The device did not send again, so there is no time to judge.");
        Heard later = second.orElseThrow();
        Optional<Heard> echo = fromRig(bench, mark, RfFrame.MULTI_WITH_ACK).filter(it -> it.number() < later.number());
        if (partners.retransmitter()) {
            bench.presuppose(seen("Echo before the second frame", echo), "The rig's retransmitter came too late.");
        }
        Duration time = Gap.atLeastMillis(leastMillis).check(bench, resolution, "Time to the next try", first.end(), later);
        bench.measure(
                "Wait as " + mode + (partners.retransmitter() ? " after an echo" : " without an echo"),
                Long.toString(time.toMillis()),
                "ms");
    }

    private static void sendsOnce(LinkBench bench, RfMode mode, Partners partners) {
        bench.radio().setPartners(partners);
        int mark = bench.log().mark();
        int receivers = partners.acks().size();
        Heard first = bench.triggerOne(mode, receivers);
        Duration window = window(bench, mode);
        bench.pause(window);
        Optional<Heard> report = fromRig(bench, mark, RfFrame.ACKREP)
                .filter(heard -> heard.frame().statuses().length() == receivers);
        bench.presuppose(seen("ACKREP for " + receivers + " Fast Acks", report), "The rig sent no such report.");
        bench.radio().setPartners(Partners.NONE);
        bench.confirmNone("The telegram once more", window, () -> again(bench, mark, first));
    }

    private static Optional<Heard> again(LinkBench bench, int mark, Heard first) {
        return bench.telegrams(mark, first.emission().mode()).stream()
                .filter(heard -> heard.number() > first.number())
                .filter(heard -> heard.frame().withLfn(first.frame().lfn()).sameAs(first.frame()))
                .findFirst();
    }

    private static Optional<Heard> fromRig(LinkBench bench, int mark, int kind) {
        return bench.log().since(mark).stream()
                .filter(heard -> heard.emission().byTester())
                .filter(heard -> heard.emission().frame().filter(frame -> frame.kind() == kind).isPresent())
                .findFirst();
    }

    private static Check seen(String subject, Optional<Heard> heard) {
        return new Check(
                subject, "it", heard.isPresent() ? "it" : "nothing", heard.isPresent(), heard.map(Heard::number).orElse(null), null);
    }
}
