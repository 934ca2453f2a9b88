package dev.busproof.catalog.knxip.routing;

import dev.busproof.catalog.knxip.bench.Backbone;
import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.Line;
import dev.busproof.catalog.knxip.bench.Section;
import dev.busproof.catalog.knxip.bench.SharedErrata;
import dev.busproof.catalog.knxip.bench.TestFrames;
import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.RoutingLostMessage;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.engine.Durations;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.RigFailure;
import dev.busproof.engine.settings.Parameter;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Supplement H, 6.2. */
public final class OverflowCases {
    private static final Duration REPORT_INTERVAL = Duration.ofSeconds(1);

    /** Longer than a report can be outstanding, and than any gap between queued frames. */
    private static final Duration QUIET_TIME = Duration.ofSeconds(3);

    /** After a longer one the flood would no longer be even, and the times of the reports not the device's alone. */
    private static final Duration LONGEST_STALL = Duration.ofMillis(400);

    private static final Parameter<Integer> FRAMES = Parameter.named(
                    "flood-frames", "Frames in a flood", "The most routing indications that are sent.")
            .integer("1000", "10", "20000");
    private static final Parameter<Duration> SPACING = Parameter.named(
                    "flood-spacing",
                    "Time between frames of a flood",
                    "The line takes about 25 ms for each, so the queue must fill.")
            .duration("10ms", "1ms", "15ms");
    private static final Parameter<Duration> TOLERANCE = Parameter.named(
                    "loss-report-tolerance",
                    "Tolerance for loss reports",
                    "By how much the time between two reports may differ from 1 s.")
            .duration("500ms", "50ms", "900ms");

    private static final Erratum BALANCE = new Erratum(
            "knxip-loss-balance",
            "The numbers of frames and of losses in the sequences are examples that do not add up, and it is open whether a report counts from the last one or from the start.",
            "The device is restarted first. The frames on the line must be unchanged and in order, and with the reported losses make up those sent. Either way of counting is accepted. A shortfall fails only if a second flood has one too, and both exceed one frame and 1 % of those sent, which a network may lose. ROUTING_BUSY is counted and not obeyed.");
    private static final Erratum ABOUT_A_SECOND = new Erratum(
            "knxip-loss-interval",
            "Reports are to come about a second apart, with no limits given.",
            "The parameter loss-report-tolerance gives them. The upper one holds only while the flood lasts. A single gap that is too long may be a lost report, and fails only if a second flood has one too.");

    private final IpBench bench;
    private final Backbone backbone;
    private final Line line;
    private final List<Received<CemiMessage>> onLine;
    private final boolean repeated;
    private int sent;

    private OverflowCases(IpBench bench, boolean repeated) {
        this.bench = bench;
        this.repeated = repeated;
        this.backbone = CounterCases.prepareRestart(bench);
        bench.prepare("See that a single frame is routed");
        this.line = bench.line();
        LinkFrame single = TestFrames.groupWrite(bench);
        backbone.send(single);
        backbone.expectOnLine(single);
        this.onLine = line.gather(single);
        bench.releaseAfterwards("Let the device empty its queue", this::awaitQuiet);
    }

    public static List<TestCase> all() {
        return List.of(
                clause("6.2.1", "Overflow of the routing queue")
                        .purpose(
                                "Flooded until its queue overflows, the device reports the frames that it lost, and routes the others.")
                        .steps(bench -> new OverflowCases(bench, false).untilFirstReport()),
                clause("6.2.2", "Lasting overflow of the routing queue")
                        .purpose(
                                "Under a lasting flood the device reports its losses about once a second, and accounts for every frame.")
                        .parameters(TOLERANCE)
                        .errata(ABOUT_A_SECOND)
                        .waits(Duration.ofSeconds(10))
                        .steps(bench -> new OverflowCases(bench, false).lasting()));
    }

    /** A tunnel of the device itself is not slowed down by the line, so it cannot stand in for it. */
    private static Clause<IpBench> clause(String number, String title) {
        return Backbone.usedBy(Section.OVERFLOW.clause(number, title))
                .needs(Equipment.SEPARATE_BUS)
                .parameters(FRAMES, SPACING, Timing.RESTART_PAUSE)
                .errata(BALANCE, RoutingCases.DEADLINE, SharedErrata.LINK_FRAMES);
    }

    private void untilFirstReport() {
        bench.step("Send numbered frames to the group until a loss is reported");
        flood(() -> !backbone.lossReports().isEmpty());
        checkBalance(OverflowCases::untilFirstReport);
        bench.presuppose(
                new Check(
                        "Frames lost",
                        "at least one",
                        Integer.toString(sent - onLine.size()),
                        sent > onLine.size(),
                        null,
                        null),
                "The queue did not overflow. Raise flood-frames or lower flood-spacing.");
    }

    private void lasting() {
        bench.step("Send numbered frames to the group, whatever is reported");
        flood(() -> false);
        Instant end = bench.now();
        checkBalance(OverflowCases::lasting);

        bench.step("See that the reports came about 1 s apart");
        Duration shortest = REPORT_INTERVAL.minus(bench.parameter(TOLERANCE));
        Duration longest = REPORT_INTERVAL.plus(bench.parameter(TOLERANCE));
        List<Received<KnxIpFrame>> reports = backbone.lossReports();
        var gaps = new ArrayList<Check>();
        for (int i = 1; i < reports.size(); i++) {
            Instant before = reports.get(i - 1).at();
            Duration allowed =
                    before.plus(longest).isBefore(end) ? longest : longest.plus(Duration.between(before, bench.now()));
            gaps.add(reports.get(i).timeCheck("Time between loss reports", before, shortest, allowed));
        }
        List<Check> wrong = gaps.stream().filter(gap -> !gap.passed()).toList();
        if (wrong.size() == 1) {
            floodAgain(OverflowCases::lasting, wrong.get(0));
        }
        gaps.forEach(bench::check);
        // A device that gathers all its losses for one late report has no interval to be judged by.
        long lostInOneInterval = longest.dividedBy(bench.parameter(SPACING));
        if (reports.size() == 1 && sent - onLine.size() > lostInOneInterval) {
            bench.check(reports.get(0)
                    .check(
                            "Loss reports",
                            "several, since frames were lost for longer than " + Durations.format(longest),
                            "one",
                            false));
        }
        bench.presuppose(
                new Check(
                        "Loss reports",
                        "at least two",
                        Integer.toString(reports.size()),
                        reports.size() > 1,
                        null,
                        null),
                "The overflow did not last. Raise flood-frames or lower flood-spacing.");
    }

    /** Paced by the start, so that the time which each frame takes to send does not add up. */
    private void flood(BooleanSupplier enough) {
        int most = bench.parameter(FRAMES);
        Duration spacing = bench.parameter(SPACING);
        Instant start = bench.now();
        while (sent < most && !enough.getAsBoolean()) {
            Duration late = Duration.between(start.plus(spacing.multipliedBy(sent)), bench.now());
            if (late.compareTo(LONGEST_STALL) > 0) {
                throw new RigFailure("The tester fell " + Durations.format(late)
                        + " behind with the flood. Its computer is too busy.");
            }
            backbone.send(numbered(sent++));
            bench.await(enough, Duration.between(bench.now(), start.plus(spacing.multipliedBy(sent))));
        }
    }

    private void checkBalance(Consumer<OverflowCases> steps) {
        bench.step("Let the queue empty, and see the frames on the line unchanged and in order");
        awaitQuiet();
        line.port().confirmWorking();
        checkOrder();

        bench.step("See that routed and lost frames make up those sent");
        List<Integer> counts = new ArrayList<>();
        for (Received<KnxIpFrame> report : backbone.lossReports()) {
            bench.check(Expected.frame(new RoutingLostMessage(0, 0)).any("loss.lost-frames"), report);
            counts.add(report.as(RoutingLostMessage.class).lost());
        }
        int missing = sent - onLine.size();
        int sum = counts.stream().mapToInt(Integer::intValue).sum();
        int last = counts.isEmpty() ? 0 : counts.get(counts.size() - 1);
        bench.measure("Frames sent", Integer.toString(sent), "");
        bench.measure("Frames routed", Integer.toString(onLine.size()), "");
        bench.measure("Loss reports", Integer.toString(counts.size()), "");
        Long telegram = counts.isEmpty()
                ? null
                : backbone.lossReports().get(counts.size() - 1).telegram().number();
        var balance = new Check(
                "Frames reported lost",
                missing + ", as " + onLine.size() + " of " + sent + " were routed",
                counts.isEmpty() ? "no report" : sum + " in all, " + last + " in the last report",
                sum == missing || last == missing,
                telegram,
                null);
        if (!balance.passed() && sum > missing && backbone.foreignFrames() > 0) {
            bench.presuppose(balance, "Other hosts sent to the group, and their frames may be among the lost.");
        }
        if (!balance.passed() && last < missing) {
            // A datagram that the network lost looks the same.
            int shortfall = missing - (sum < missing ? sum : last);
            if (shortfall <= Math.max(1, sent / 100)) {
                bench.presuppose(
                        balance, "So few frames are missing that the network may have lost them. Run the case again.");
            }
            floodAgain(steps, balance);
        }
        bench.check(balance);
    }

    /** Unless this is the second flood, the case ends here: with that one's failure, or open. */
    private void floodAgain(Consumer<OverflowCases> steps, Check doubt) {
        if (!repeated) {
            backbone.close();
            bench.closeBus();
            steps.accept(new OverflowCases(bench, true));
            bench.presuppose(
                    doubt,
                    "A second flood added up, so the network may have lost a datagram of the first. Run the case again.");
        }
    }

    private void checkOrder() {
        int due = 0;
        for (Received<CemiMessage> received : onLine) {
            LinkFrame frame = received.as(LData.class).frame();
            Octets value = frame.tpdu().payload().map(Apdu::data).orElse(Octets.EMPTY);
            int number = value.length() == 3 ? value.u16(1) : due;
            LinkFrame expected = TestFrames.routed(numbered(number));
            if (!frame.equals(expected)) {
                bench.check(line.expected(expected), received);
            }
            if (number < due || number >= sent) {
                bench.check(received.fieldCheck("tpdu.data", "a number from " + due + " to " + (sent - 1), false));
            }
            due = number + 1;
        }
        bench.check(new Check(
                "Frames on the line",
                "some, unchanged and in order",
                onLine.size() + " such",
                !onLine.isEmpty(),
                null,
                null));
    }

    private void awaitQuiet() {
        while (!onLine.isEmpty() && onLine.size() <= sent) {
            Instant quietAt = onLine.get(onLine.size() - 1).at().plus(QUIET_TIME);
            if (!bench.now().isBefore(quietAt)) {
                return;
            }
            bench.pause(Duration.between(bench.now(), quietAt));
        }
    }

    private LinkFrame numbered(int number) {
        return TestFrames.groupWrite(
                bench, new OctetWriter().u8(0x56).u16(number).toOctets());
    }
}
