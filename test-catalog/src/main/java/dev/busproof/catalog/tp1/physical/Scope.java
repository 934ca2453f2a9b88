package dev.busproof.catalog.tp1.physical;

import dev.busproof.catalog.tp1.link.LinkBench;
import dev.busproof.catalog.tp1.link.WireBench;
import dev.busproof.engine.bench.Seen;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.measure.Condition;
import dev.busproof.engine.measure.Feature;
import dev.busproof.engine.measure.Probe;
import dev.busproof.engine.measure.Quantity;
import dev.busproof.engine.rig.Oscilloscope;
import dev.busproof.engine.wave.SampleRate;
import dev.busproof.engine.wave.Waveform;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** The oscilloscope of a case. It takes the sample rate that the case's quantities need. */
final class Scope {
    /** Enough for a frame of the shortest kind. */
    static final Quantity CHARACTERS = Quantity.ofSetUp("characters", "Sound characters of the device", "")
            .atLeast("8")
            .readAs(Feature.CHARACTERS);

    /** It shows a probe with the wrong factor, which would otherwise be charged to the device. */
    static final Quantity LINE_VOLTAGE = Quantity.ofSetUp("line-voltage", "Direct voltage of the line", "V")
            .atLeast("20")
            .atMost("33")
            .readAs(Feature.LINE_VOLTAGE);

    static final Condition ALONE = new Condition("Sender", "the device alone", "");

    /** Less than the pause before an acknowledgement. */
    static final Duration MARGIN = Duration.ofMillis(1);

    private final LinkBench bench;

    Scope(LinkBench bench) {
        this.bench = bench;
    }

    /** Ends a case that reads the bus voltage during one frame of the device. */
    static TestCase measuringLevels(Clause<WireBench> clause, Quantity... demanded) {
        Stream<Quantity> counting = Stream.of(demanded).map(each -> each.presupposing(CHARACTERS, LINE_VOLTAGE));
        return measuringFrame(
                clause,
                List.of(Probe.BUS_VOLTAGE),
                Stream.concat(Stream.of(CHARACTERS, LINE_VOLTAGE), counting).toList());
    }

    /** The same for times, which a logic analyser shows as well. */
    static TestCase measuringTimes(Clause<WireBench> clause, Quantity demanded, Probe... probes) {
        return measuringFrame(clause, List.of(probes), List.of(CHARACTERS, demanded.presupposing(CHARACTERS)));
    }

    private static TestCase measuringFrame(Clause<WireBench> clause, List<Probe> probes, List<Quantity> quantities) {
        probes.forEach(probe -> clause.needs(probe.equipment()));
        return clause.measures(quantities.toArray(Quantity[]::new)).steps(bench -> {
            bench.begin();

            bench.step("Make the device send, and record its frame");
            var scope = new Scope(bench);
            Seen frame = scope.recordFrame(bench);
            scope.read(quantities, frame.start().minus(MARGIN), frame.end().plus(MARGIN), probes);
        });
    }

    /** Gives the time from which it has samples. */
    Instant start() {
        bench.instruments().startRecording();
        Instant started = bench.now();
        bench.pause(MARGIN);
        return started;
    }

    Seen recordFrame(WireBench sender) {
        start();
        return sender.provoke().deviceFrames().get(0);
    }

    /** Characters count only in the frames of the device. */
    void read(List<Quantity> quantities, Instant from, Instant to, List<Probe> probes) {
        bench.instruments().read(quantities, fetch(quantities, from, to, probes), bench.deviceAddress());
    }

    Oscilloscope.Recording fetch(List<Quantity> quantities, Instant from, Instant to, List<Probe> probes) {
        return fetch(SampleRate.needed(quantities), from, to, probes);
    }

    Oscilloscope.Recording fetch(double interval, Instant from, Instant to, List<Probe> probes) {
        if (to.isAfter(bench.now())) {
            bench.pause(Duration.between(bench.now(), to));
        }
        return bench.instruments().fetch(new Oscilloscope.Sweep(from, to, interval, probes));
    }

    /** From a time until now. */
    Waveform logic(Probe probe, double interval, Instant from) {
        return fetch(interval, from, bench.now(), List.of(probe))
                .capture()
                .channels()
                .get(0);
    }
}
