package dev.busproof.catalog.tp1.link;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.codec.tp1.Tp1Head;
import dev.busproof.codec.wire.Burst;
import dev.busproof.engine.bench.Seen;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.Cue;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The transmissions of one frame of the device, to which the tester gave chosen answers. */
public final class Attempts {
    public static final Octets ACK = Tp1Acknowledgement.ACK.encode();
    public static final Octets NAK = Tp1Acknowledgement.NAK.encode();
    public static final Octets BUSY = Tp1Acknowledgement.BUSY.encode();
    public static final Octets SILENCE = Octets.EMPTY;

    private static final String DISTURBED = "Something else on the line got in the way.";

    private final WireBench bench;
    private final Exchange exchange;
    private final List<Seen> frames;

    private Attempts(WireBench bench, Exchange exchange) {
        this.bench = bench;
        this.exchange = exchange;
        this.frames = exchange.withDeviceFrame().deviceFrames();
    }

    /** Of a frame of the device's application. Transmissions beyond the answers get ACK. */
    public static Attempts provoked(WireBench bench, List<Octets> answers) {
        return in(bench, bench.provoke(answers.toArray(Octets[]::new)), answers);
    }

    /** Of a frame that the host asks for. */
    public static Attempts requested(WireBench bench, LData request, List<Octets> answers) {
        bench.host().skipUnread();
        answers.forEach(bench.wire()::answerNext);
        bench.host().send(request);
        return in(bench, bench.settle(), answers);
    }

    /** Of a frame of the application whose first transmission the generator answers after this idle time. */
    public static Attempts answeredBy(WireBench bench, Duration idle, Burst answer) {
        bench.wire().inject(LinkBench.characters(bench.groupRead()));
        bench.wire().play(new Cue.AfterFrame(idle), answer);
        return in(bench, bench.settle(), List.of(answer.octets()));
    }

    private static Attempts in(WireBench bench, Exchange exchange, List<Octets> answers) {
        var attempts = new Attempts(bench, exchange);
        attempts.presupposeOneMessage();
        for (int i = 0; i < Math.min(answers.size(), attempts.frames.size()); i++) {
            attempts.presupposeAnswer(i, answers.get(i));
        }
        return attempts;
    }

    public static List<Octets> times(int count, Octets answer) {
        return Collections.nCopies(count, answer);
    }

    /** At least one. */
    public List<Seen> frames() {
        return frames;
    }

    /** @param index of a transmission, from 0 */
    public Optional<Seen> answer(int index) {
        return exchange.after(frames.get(index)).filter(seen -> seen.octets().length() == 1);
    }

    public void expectCount(int expected) {
        bench.check(countCheck(Integer.toString(expected), frames.size() == expected));
    }

    public void expectAtMost(int most) {
        bench.check(countCheck("at most " + most, frames.size() <= most));
    }

    /** Each transmission after the first is the same frame, marked as repeated. */
    public void expectCopies() {
        Seen first = frames.get(0);
        bench.presuppose(
                first.check(
                        "First transmission", "a correct frame", first.data().isPresent()),
                "There is nothing to compare a repetition with.");
        Octets copy = new Tp1Data(first.data().orElseThrow().frame(), true).encode();
        frames.stream()
                .skip(1)
                .forEach(seen -> bench.check(seen.received()
                        .check("Repetition", copy.toString(), seen.octets().toString(), seen.is(copy))));
    }

    private Check countCheck(String expected, boolean holds) {
        return frames.get(frames.size() - 1)
                .received()
                .check("Transmissions of the frame", expected, Integer.toString(frames.size()), holds);
    }

    /** Any other frame would take an answer that was meant for a repetition. */
    private void presupposeOneMessage() {
        Optional<Tp1Head> head = Tp1Head.of(frames.get(0).octets());
        frames.stream()
                .filter(seen -> !Tp1Head.of(seen.octets()).equals(head))
                .forEach(
                        other -> bench.presuppose(other.check("Frame", "a repetition of the first", false), DISTURBED));
    }

    private void presupposeAnswer(int index, Octets chosen) {
        Octets carried = answer(index).map(Seen::octets).orElse(SILENCE);
        if (!carried.equals(chosen)) {
            bench.presuppose(
                    frames.get(index)
                            .received()
                            .check("Answer to the frame", describe(chosen), describe(carried), false),
                    DISTURBED);
        }
    }

    private static String describe(Octets answer) {
        return answer.isEmpty() ? "none" : answer.toString();
    }
}
