package dev.busproof.catalog.rf.link;

import dev.busproof.catalog.rf.bench.Heard;
import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.catalog.rf.bench.RfBench;
import dev.busproof.catalog.rf.bench.RfDeclaration;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfId;
import dev.busproof.codec.rf.RfInfo;
import dev.busproof.codec.rf.RfMode;
import dev.busproof.engine.Ids;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.Partners;
import dev.busproof.engine.settings.Parameter;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Supplier;

/** The checks that KNX 8/2/5, 4.1.2 makes of a retransmitter in more than one clause. */
final class Repeats {
    static final Parameter<Integer> ATTENUATION = Parameter.named(
                    "rf-attenuation",
                    "Attenuation towards a retransmitter",
                    "In dB. It must lower the strength that the retransmitter notes, and leave it in range.")
            .integer("25", "1", "100");

    static final Erratum VARIATION = new Erratum(
            "rf-delay-varies",
            "The delay is to vary, and the table does not say by how much.",
            "Of 20 delays, each lies within the range, and the longest exceeds the shortest by at least 1 ms.");
    static final Erratum STRENGTH = new Erratum(
            "rf-signal-strength",
            "The coding of the signal strength and its thresholds stand in KNX 3/2/5, not in this text.",
            "Bits 3 and 2 of the RF-info are taken as 1 for weak to 3 for good. What the device writes over a 0 is taken"
                    + " as its measurement, and held against what it does with the other values.");

    private static final int SAMPLES = 20;
    private static final int BURST = 5;
    private static final Duration LEAST_SPREAD = Duration.ofMillis(1);

    private Repeats() {}

    private static Gap delay(RfMode mode) {
        return switch (mode) {
            case READY -> Gap.millis(5, 15);
            case FAST -> Gap.millis(5, 10);
            case SLOW -> Gap.millis(10, 20);
        };
    }

    static void afterBurst(RelayBench bench, RfMode mode) {
        Duration gap = delay(mode).least().minusMillis(1);
        bench.step("Send a burst as " + mode + " with gaps of " + gap.toMillis() + " ms, and see it wait for the end");
        Duration resolution = bench.radio().stampAll();
        bench.awaitQuiet(Duration.ofMillis(700));
        int mark = bench.log().mark();
        for (int i = 0; i < BURST; i++) {
            bench.radio().queueAfter(gap, bench.emission(bench.fresh(), mode));
        }
        bench.radio().awaitSent();
        Instant end = bench.lastOwn(mark).end();
        Supplier<List<Heard>> copies = () -> bench.fromOthers(mark, frame -> true);
        bench.await(() -> !copies.get().isEmpty(), bench.parameter(RfBench.ANSWER_TIME));
        bench.check(new Check(
                "Repeated frames",
                "at least one",
                "" + copies.get().size(),
                !copies.get().isEmpty(),
                bench.lastSentNumber(),
                null));
        delay(mode)
                .check(
                        bench,
                        resolution,
                        "Time since the burst's end",
                        end,
                        copies.get().get(0));
        bench.awaitQuiet(Duration.ofMillis(700));
    }

    static void randomDelay(RelayBench bench, RfMode mode) {
        bench.step("Send single frames as " + mode + ", and see the delay vary within " + delay(mode));
        Duration resolution = bench.radio().stampAll();
        var samples = new ArrayList<Gap.Sample>();
        for (int i = 0; i < SAMPLES; i++) {
            RelayBench.Sent sent = bench.pass(bench.fresh(), mode);
            Heard copy = bench.expectCopy(sent);
            samples.add(new Gap.Sample(bench.original(sent).end(), copy));
        }
        delay(mode).checkAll(bench, resolution, "Delay", samples);
        List<Duration> delays = samples.stream().map(Gap.Sample::time).toList();
        Duration spread = Collections.max(delays).minus(Collections.min(delays));
        String shown = Emission.formatMillis(spread);
        bench.measure("Spread of the delay as " + mode, shown.replace(" ms", ""), "ms");
        var check = new Check(
                "Spread of the delays", "at least 1 ms", shown, spread.compareTo(LEAST_SPREAD) >= 0, null, null);
        if (spread.minus(LEAST_SPREAD).abs().compareTo(resolution.multipliedBy(2)) < 0) {
            bench.presuppose(
                    new Check(check.subject(), "clear of 1 ms", shown, false, null, null),
                    "The time stamps cannot decide this.");
        }
        bench.check(check);
    }

    static void strength(RelayBench bench, RfMode mode) {
        if (!bench.declared(RfDeclaration.SIGNAL_STRENGTH)) {
            return;
        }
        bench.step("Send frames as " + mode + " with each signal strength, and see the lower one passed on");
        RfInfo.Strength near = passOn(bench, mode);

        bench.step("Do the same as " + mode + " with a weaker signal");
        bench.radio().setAttenuation(bench.parameter(ATTENUATION));
        RfInfo.Strength far = passOn(bench, mode);
        bench.radio().setAttenuation(0);
        bench.presuppose(
                new Check(
                        "Strength with attenuation",
                        "below " + Ids.of(near),
                        Ids.of(far),
                        far.compareTo(near) < 0,
                        null,
                        null),
                "The attenuation did not change what the device measures; choose another rf-attenuation.");
    }

    private static RfInfo.Strength passOn(RelayBench bench, RfMode mode) {
        Heard first = repeated(bench, mode, RfInfo.Strength.NONE);
        RfInfo.Strength measured = first.frame().info().strength();
        bench.check(first.received().fieldCheck("rf.rf-info", "a signal strength", measured != RfInfo.Strength.NONE));
        for (RfInfo.Strength told : EnumSet.range(RfInfo.Strength.WEAK, RfInfo.Strength.GOOD)) {
            Heard copy = repeated(bench, mode, told);
            RfInfo wanted = RfInfo.BIDIRECTIONAL.withStrength(Collections.min(List.of(told, measured)));
            boolean right = (copy.frame().info().raw() & 0x0F) == wanted.raw();
            if (!right) {
                RfInfo.Strength again = repeated(bench, mode, RfInfo.Strength.NONE)
                        .frame()
                        .info()
                        .strength();
                bench.presuppose(
                        new Check("Measured strength", Ids.of(measured), Ids.of(again), again == measured, null, null),
                        "The signal lies at a threshold of the device.");
            }
            bench.check(copy.received().fieldCheck("rf.rf-info", wanted.toString(), right));
        }
        return measured;
    }

    private static Heard repeated(RelayBench bench, RfMode mode, RfInfo.Strength told) {
        return bench.repeated(bench.fresh().withInfo(RfInfo.BIDIRECTIONAL.withStrength(told)), mode);
    }

    static void addresses(RelayBench bench, RfMode mode) {
        bench.step("Send frames of four kinds as " + mode + ", and see their addresses unchanged");
        var other = new Party(RfId.parse("112233445566"), RfId.parse("434845464645"), new IndividualAddress(0x05FF));
        var nobody = new Party(other.serial(), other.domain(), new IndividualAddress(0xFFFE));
        for (Party from : List.of(bench.tester(), other)) {
            List<RfFrame> frames = List.of(
                    from.toGroup(LinkBench.GROUP, bench.freshData()),
                    from.systemBroadcast(bench.freshData()),
                    from.domainBroadcast(bench.freshData()),
                    from.to(nobody, bench.freshData()));
            frames.forEach(frame -> bench.expectCopy(bench.pass(frame, mode)));
        }
    }

    static void history(RelayBench bench, RfMode mode) {
        bench.step("Send frames as " + mode + " beside a second retransmitter, and see each repeated once");
        bench.radio().stampAll();
        bench.radio().setPartners(Partners.NONE.withRetransmitter());
        Duration window = bench.parameter(RfBench.SILENCE_TIME).plusSeconds(mode == RfMode.SLOW ? 1 : 0);
        var all = new ArrayList<RelayBench.Sent>();
        for (int i = 0; i < BURST; i++) {
            RelayBench.Sent sent = bench.pass(bench.fresh(), mode);
            bench.expectCopy(sent);
            bench.pause(window);
            presupposeSecondCopy(bench, sent);
            all.add(sent);
        }
        bench.radio().setPartners(Partners.NONE);
        bench.confirmNone(
                "A second copy",
                window,
                () -> all.stream()
                        .flatMap(sent -> bench.copies(sent).stream().skip(1))
                        .findFirst());
    }

    private static void presupposeSecondCopy(RelayBench bench, RelayBench.Sent sent) {
        boolean repeatable = bench.log().since(sent.mark()).stream()
                .filter(heard -> heard.emission().byTester())
                .flatMap(heard -> heard.emission().frame().stream())
                .anyMatch(frame -> frame.sameAs(sent.frame())
                        && frame.counter() > bench.declared(RfDeclaration.MIN_COUNTER)
                        && frame.counter() < sent.frame().counter());
        bench.presuppose(
                new Check(
                        "The other retransmitter's copy, with a counter above the limit",
                        "it",
                        repeatable ? "it" : "nothing",
                        repeatable,
                        null,
                        null),
                "The device had no second chance to repeat the frame.");
    }
}
