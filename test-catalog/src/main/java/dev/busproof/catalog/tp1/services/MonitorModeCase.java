package dev.busproof.catalog.tp1.services;

import static dev.busproof.catalog.tp1.link.LinkSection.method;

import dev.busproof.catalog.emi.bench.HostMessage;
import dev.busproof.catalog.tp1.link.Exchange;
import dev.busproof.catalog.tp1.link.Indications;
import dev.busproof.catalog.tp1.link.LinkBench;
import dev.busproof.catalog.tp1.link.LinkDeclaration;
import dev.busproof.catalog.tp1.link.LinkHost;
import dev.busproof.catalog.tp1.link.Offer;
import dev.busproof.catalog.tp1.link.Strangers;
import dev.busproof.catalog.tp1.link.WireBench;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.AdditionalInfo;
import dev.busproof.codec.cemi.BusMonitorIndication;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.MonitorStatus;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.wire.BitTime;
import dev.busproof.codec.wire.Burst;
import dev.busproof.codec.wire.Flaw;
import dev.busproof.engine.bench.Seen;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.rig.Cue;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** L_Busmon.ind (KNX 3/2/2, 2.4.3). */
final class MonitorModeCase {
    private static final Erratum TICKS = new Erratum(
            "tp1-monitor-ticks",
            "The time stamp has no unit and no tolerance.",
            "Frames that begin at equal intervals must have stamps at equal intervals, within a tenth, whatever their lengths.");
    /** From start bit to start bit. The longest standard frame fits in with its idle time. */
    private static final Duration INTERVAL = Duration.ofMillis(40);

    private static final int TOLERANCE_DIVISOR = 10;
    /** With fewer to an interval, one tick would be more than half the tolerance. */
    private static final int LEAST_TICKS = 20;
    /** A character behind the addresses, so that a monitor has taken the frame for one. */
    private static final int DAMAGED = 7;

    private record Report(HostMessage message, BusMonitorIndication content) {}

    private MonitorModeCase() {}

    static TestCase create() {
        return IndicationCases.withHost("2.4.3", "A monitor reports frames, errors and times")
                .purpose(method(
                        "In monitor mode, and only there, each frame is passed up with all its octets, its errors and the time of its start bit.",
                        "sound and damaged frames come, and then frames of different lengths at equal intervals."))
                .appliesIf(LinkDeclaration.MONITOR_MODE)
                .needs(Equipment.BIT_GENERATOR)
                .parameters(Strangers.ADDRESS)
                .errata(TICKS)
                .steps(bench -> {
                    bench.beginAsHost();
                    expectNoneInNormalMode(bench);
                    bench.prepare("Select the monitor mode");
                    bench.host().select(LinkHost.MONITOR);
                    expectFrames(bench);
                    expectErrors(bench);
                    expectStamps(bench);
                });
    }

    private static void expectNoneInNormalMode(WireBench bench) {
        bench.step("Send a frame in normal mode, and receive L_Data.ind but no L_Busmon.ind");
        LinkFrame frame = bench.harmless();
        Offer.of(bench, frame).expectAck();
        Indications.of(bench, frame).expectOne();
        bench.host()
                .takeAll(MessageCode.L_BUSMON_IND)
                .forEach(stray -> bench.check(
                        stray.check("L_Busmon.ind", "none", stray.octets().toString(), false)));
    }

    private static void expectFrames(WireBench bench) {
        bench.step("Send frames to the device and to somebody else, and receive each whole and without an error");
        for (Octets frame :
                List.of(LinkBench.characters(bench.harmless()), foreign(bench, LinkFrame.STANDARD_LENGTH))) {
            Offer.of(bench, frame);
            expectStatus(bench, reportOf(bench, take(bench), frame), "no error", status -> !status.damaged());
        }
    }

    private static void expectErrors(WireBench bench) {
        bench.step("Send a frame with a wrong parity bit, and receive it with a parity error");
        expectDamage(
                bench,
                Burst.of(foreign(bench, 3)).withFlaw(DAMAGED, Flaw.PARITY),
                "a parity error",
                MonitorStatus::parityError);
        bench.step("Send a frame with a wrong stop bit, and receive it with an error");
        expectDamage(
                bench, Burst.of(foreign(bench, 3)).withFlaw(DAMAGED, Flaw.FRAMING), "an error", MonitorStatus::damaged);
        bench.step("Send a frame with a pulse in the middle of a bit, and receive it with an error");
        expectDamage(bench, withStrayPulse(Burst.of(foreign(bench, 3))), "an error", MonitorStatus::damaged);
    }

    /** The first data bit of that character is a zero, whose pulse comes half a bit late. */
    private static Burst withStrayPulse(Burst sound) {
        Duration place = sound.characters().get(DAMAGED).start().plus(BitTime.bits(1));
        return sound.withPulses(sound.pulses().stream()
                .map(pulse -> pulse.start().equals(place) ? pulse.shifted(BitTime.micros(52)) : pulse)
                .toList());
    }

    /** A monitor may end the frame at its damage, so only the octets before that are compared. */
    private static void expectDamage(WireBench bench, Burst damaged, String expected, Predicate<MonitorStatus> holds) {
        List<Seen> carried = bench.play(damaged).testerFrames();
        bench.presuppose(
                carried.stream()
                        .findFirst()
                        .map(seen -> seen.check(
                                "The tester's frame",
                                "a damaged one",
                                seen.burst().flaw() != Flaw.NONE))
                        .orElseGet(() -> bench.missing("The tester's frame", "a damaged one")),
                "The stimulus did not reach the line.");
        Octets start = damaged.octets().slice(0, DAMAGED);
        Report report = find(
                bench,
                take(bench),
                "a frame that begins with " + start,
                raw -> raw.length() >= DAMAGED && raw.slice(0, DAMAGED).equals(start));
        expectStatus(bench, report, expected, holds);
    }

    private static void expectStatus(WireBench bench, Report report, String expected, Predicate<MonitorStatus> holds) {
        Optional<MonitorStatus> status = MonitorStatus.in(report.content().additionalInfo());
        bench.check(report.message()
                .check(
                        "Status of L_Busmon.ind",
                        expected,
                        status.map(MonitorStatus::toString).orElse("none"),
                        status.filter(holds).isPresent()));
    }

    private static void expectStamps(WireBench bench) {
        bench.step("Send a short, a long and a short frame at equal intervals, and receive stamps at equal intervals");
        List<Octets> frames = List.of(foreign(bench, 3), foreign(bench, LinkFrame.STANDARD_LENGTH), foreign(bench, 4));
        bench.wire().inject(frames.get(0));
        for (int i = 1; i < frames.size(); i++) {
            bench.wire()
                    .play(
                            new Cue.AfterOwn(
                                    INTERVAL.minus(Burst.of(frames.get(i - 1)).length())),
                            Burst.of(frames.get(i)));
        }
        Exchange exchange = bench.settle();
        IntStream.range(0, frames.size()).forEach(i -> Offer.in(bench, exchange, i, frames.get(i)));
        List<Report> all = take(bench);
        List<Report> reports =
                frames.stream().map(frame -> reportOf(bench, all, frame)).toList();
        long first = ticksBetween(bench, reports.get(0), reports.get(1));
        long second = ticksBetween(bench, reports.get(1), reports.get(2));
        HostMessage last = reports.get(2).message();
        bench.presuppose(
                last.check(
                        "Ticks in two intervals",
                        "at least " + 2 * LEAST_TICKS,
                        Long.toString(first + second),
                        first + second >= 2 * LEAST_TICKS),
                "The stamps are too coarse to tell the start of a frame from its end.");
        bench.check(last.check(
                "Ticks in the second interval",
                first + " within a tenth",
                Long.toString(second),
                Math.abs(second - first) <= first / TOLERANCE_DIVISOR));
    }

    /** A stamp counts round. */
    private static long ticksBetween(WireBench bench, Report earlier, Report later) {
        AdditionalInfo stamp = stampOf(bench, later);
        return Math.floorMod(
                stamp.ticks() - stampOf(bench, earlier).ticks(),
                1L << (8 * stamp.data().length()));
    }

    private static AdditionalInfo stampOf(WireBench bench, Report report) {
        Optional<AdditionalInfo> stamp = report.content().additionalInfo().stream()
                .filter(info ->
                        info.type() == AdditionalInfo.TIME_STAMP || info.type() == AdditionalInfo.EXTENDED_TIME_STAMP)
                .max(Comparator.comparingInt(AdditionalInfo::type));
        if (stamp.isEmpty()) {
            bench.check(report.message().check("L_Busmon.ind", "a time stamp", "none", false));
        }
        return stamp.orElseThrow();
    }

    private static List<Report> take(WireBench bench) {
        return bench.host().takeAll(MessageCode.L_BUSMON_IND).stream()
                .flatMap(message ->
                        message.ifIs(BusMonitorIndication.class).map(content -> new Report(message, content)).stream())
                .toList();
    }

    private static Report reportOf(WireBench bench, List<Report> reports, Octets frame) {
        return find(bench, reports, frame.toString(), frame::equals);
    }

    private static Report find(WireBench bench, List<Report> reports, String expected, Predicate<Octets> fits) {
        Optional<Report> found = reports.stream()
                .filter(report -> fits.test(report.content().raw()))
                .findFirst();
        bench.check(found.or(() -> reports.stream().findFirst())
                .map(report -> report.message()
                        .check("L_Busmon.ind", expected, report.content().raw().toString(), found.isPresent()))
                .orElseGet(() -> bench.missing("L_Busmon.ind", expected)));
        return found.orElseThrow();
    }

    private static Octets foreign(WireBench bench, int length) {
        return LinkBench.characters(LinkFrame.of(
                Priority.LOW, bench.testerAddress(), bench.parameter(Strangers.ADDRESS), bench.filler(length)));
    }
}
