package dev.busproof.catalog.tp1.link;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.tp1.rules.Heard;
import dev.busproof.codec.tp1.rules.Ruling;
import dev.busproof.codec.tp1.rules.Tp1Rule;
import dev.busproof.codec.wire.BitTime;
import dev.busproof.codec.wire.Burst;
import dev.busproof.codec.wire.WireCharacter;
import dev.busproof.engine.bench.CaseContext;
import dev.busproof.engine.bench.Seen;
import dev.busproof.engine.bench.WirePort;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.Cue;
import dev.busproof.engine.rig.OpenRig;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tester alone with the device on a line, character by character. It acknowledges what is sent to it or to a group. */
public final class WireBench extends LinkBench {
    static final String NOT_AS_PLANNED = "The line did not carry the stimulus as it was planned.";

    private @Nullable WirePort wire;

    public WireBench(CaseContext context) {
        super(context);
    }

    public WirePort wire() {
        return Objects.requireNonNull(wire);
    }

    @Override
    public IndividualAddress testerAddress() {
        return wire().address();
    }

    /** Waits until all moves are made and the device has had its response time, and takes what the line has carried. */
    public Exchange settle() {
        boolean rested = wire().awaitRest(responseTime(), LONGEST_EXCHANGE.plus(responseTime()));
        wire().clear();
        var exchange = new Exchange(this, wire().take());
        if (!rested && exchange.bursts().size() > Exchange.MOST_BURSTS) {
            check(exchange.bursts().get(exchange.bursts().size() - 1).check("The line", "rest", false));
        }
        return exchange;
    }

    public Exchange send(LinkFrame frame) {
        return send(characters(frame));
    }

    /** Injects any octets as a frame. */
    public Exchange send(Octets frame) {
        wire().inject(frame);
        return settle();
    }

    /** Plays a burst with its own timing on a free line. */
    public Exchange play(Burst burst) {
        wire().play(new Cue.Idle(BitTime.bits(53)), burst);
        return settle();
    }

    /**
     * Makes the device's application send one frame.
     *
     * @param answers for its transmissions in turn, each one octet or none; further ones get ACK
     */
    public Exchange provoke(Octets... answers) {
        wire().inject(characters(groupRead()));
        Stream.of(answers).forEach(wire()::answerNext);
        return settle().withDeviceFrame();
    }

    /** Has the host ask for a frame, and answers it in the same way. The confirmation stays with the host. */
    public Exchange request(LinkFrame frame, Octets... answers) {
        Stream.of(answers).forEach(wire()::answerNext);
        host().request(frame);
        return settle();
    }

    /**
     * Makes the device send, and plays a burst into one of its transmissions. Gives the exchange from there on.
     *
     * @param refused how many transmissions get NAK before
     */
    Exchange contend(LinkFrame request, int refused, Cue cue, Burst burst) {
        wire().inject(characters(request));
        for (int i = 0; i < refused; i++) {
            wire().answerNext(Tp1Acknowledgement.NAK.encode());
        }
        wire().play(cue, burst);
        Exchange exchange = settle();
        Optional<Seen> met = exchange.bursts().stream()
                .skip(1)
                .filter(seen -> seen.burst().characters().stream().anyMatch(WireCharacter::byTester))
                .skip(refused)
                .findFirst();
        if (met.isEmpty()) {
            presuppose(missing("Frame of the device", "one"), "The device could not be made to send.");
        }
        return exchange.from(met.orElseThrow());
    }

    /** Checks that a frame left the idle time that binds all frames. */
    void checkWaited(Exchange exchange, Seen frame) {
        checkAbove(
                "Idle time",
                exchange.idleBefore(frame).orElseThrow(),
                BitTime.bits(50, -50),
                frame.received().telegram().number());
    }

    /** Checks that a time is above a limit. Where the monitor cannot tell, the case is inconclusive. */
    void checkAbove(String subject, Duration time, Duration limit, @Nullable Long telegram) {
        Duration excess = time.minus(limit);
        boolean resolved = excess.abs().compareTo(wire().resolution()) >= 0;
        var check = new Check(
                subject,
                "more than " + BitTime.format(limit),
                BitTime.format(time),
                resolved && !excess.isNegative(),
                telegram,
                null);
        if (resolved) {
            check(check);
        } else {
            presuppose(check, "The monitor does not resolve on which side of the limit this lies.");
        }
    }

    /** Applies a rule to all that the device has sent so far. */
    public void apply(Tp1Rule rule) {
        apply(rule, wire().all());
    }

    /** Applies a rule to the device's part of these bursts. A rule on times needs {@code CHARACTER_MONITOR}. */
    public void apply(Tp1Rule rule, List<Seen> judged) {
        judge(ruling(rule, judged));
    }

    public Ruling ruling(Tp1Rule rule, List<Seen> judged) {
        List<Seen> all = wire().all();
        Set<Seen> chosen = new HashSet<>(judged);
        List<Heard> line = new ArrayList<>();
        Set<Heard> ofDevice = new HashSet<>();
        for (Seen seen : all) {
            long start = Duration.between(all.get(0).start(), seen.start()).toNanos();
            int index = 0;
            for (Heard part : Heard.of(seen.received().telegram().number(), start, seen.burst())) {
                line.add(part);
                if (chosen.contains(seen)
                        && !seen.burst().characters().get(index).byTester()) {
                    ofDevice.add(part);
                }
                index += part.octets().length();
            }
        }
        return rule.over(line, ofDevice::contains);
    }

    @Override
    void open() {
        wire = openWire(OpenRig.ONLY_LINE);
        wire.setAcknowledging(true);
    }

    @Override
    Optional<Check> probe(String subject, String expected) {
        wire().take();
        Exchange exchange = send(toDevice(Priority.LOW, Tpdu.disconnect()));
        return exchange.answer().map(answer -> answer.check(subject, expected, true));
    }
}
