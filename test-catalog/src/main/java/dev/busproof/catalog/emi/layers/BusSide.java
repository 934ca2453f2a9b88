package dev.busproof.catalog.emi.layers;

import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.codec.tp1.Tp1Frame;
import dev.busproof.engine.Durations;
import dev.busproof.engine.bench.BusLine;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.bench.WireLog;
import dev.busproof.engine.result.Check;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The indirect side of the rig: it puts frames on the line, and judges those of the device. Frames are written as on
 * TP1 but without their check octet, and expected ones as a {@link Vector}.
 */
public final class BusSide {
    private static final String SUBJECT = "Frame on the line";
    private static final int SOURCE = 1;

    private final EmiBench bench;
    private final CodeDoubts doubts;
    private final Senders senders;

    BusSide(EmiBench bench, CodeDoubts doubts, Senders senders) {
        this.bench = bench;
        this.doubts = doubts;
        this.senders = senders;
    }

    /** The frame with its check octet. */
    public static Tp1Data frame(String hex) {
        Octets octets = Octets.fromHex(hex);
        if (Tp1.DECODER
                        .decode(octets.plus(Octets.of(Tp1.checkOctet(octets))))
                        .valid()
                        .orElse(null)
                instanceof Tp1Data data) {
            return data;
        }
        throw new IllegalArgumentException(hex + " is no data frame.");
    }

    /** A frame with the repeat flag takes the raw sender. */
    public void send(String hex) {
        Tp1Data data = frame(hex);
        if (data.repeated()) {
            senders.ignore(data);
            bench.peers().rawSender().send(data);
        } else {
            send(data.frame());
        }
    }

    /** With the domain address 0000. It takes the raw sender. */
    public void sendSystemBroadcast(String hex) {
        Tp1Data data = frame(hex);
        senders.ignore(data);
        bench.peers().rawSender().sendSystemBroadcast(data);
    }

    public BusLine.Sent send(LinkFrame frame) {
        senders.ignore(new Tp1Data(frame, false));
        senders.ignore(new Tp1Data(frame, true));
        return bench.peers().line().send(frame);
    }

    /** Checks the next frame of the device. One with another source is taken for it only if all else fits. */
    public Transmission expect(String frame) {
        return expect(frame, bench.frameTimeout());
    }

    public Transmission expect(String frame, Duration timeout) {
        var vector = new Vector(frame + " XX");
        WireLog.Seen seen = await(
                frame,
                it -> senders.isNewFromDevice(it)
                        || (senders.isNew(it) && vector.matchesBut(it.characters(), SOURCE, SOURCE + 2)),
                timeout);
        check(vector.toString(), seen);
        var transmission = new Transmission(bench, seen);
        senders.ignore(transmission.repeat());
        return transmission;
    }

    /** Takes such a frame if it comes, and judges nothing. */
    public boolean skip(String frame) {
        var vector = new Vector(frame + " XX");
        Optional<WireLog.Seen> found = wire().take(seen -> vector.matches(seen.characters()), bench.frameTimeout());
        found.flatMap(seen -> seen.ifIs(Tp1Data.class))
                .ifPresent(data -> senders.ignore(new Tp1Data(data.frame(), true)));
        return found.isPresent();
    }

    /** Checks that the device sends no frame, and that it still answers. */
    public void expectSilence(Duration window) {
        bench.await(() -> newFrame().isPresent(), window);
        checkSilence(window);
    }

    /** The judging half of {@link #expectSilence}, for a step that has done the waiting. */
    public void checkSilence(Duration window) {
        newFrame()
                .ifPresent(frame -> doubts.ruleOut(
                        frame.check(SUBJECT, "none", frame.dissect().summary(), false)));
        bench.checkAbsence(
                SUBJECT,
                "none for " + Durations.format(window),
                this::newFrame,
                bench.peers().line()::confirmWorking,
                bench.signOfLife(),
                bench.frameTimeout());
        ruleOutDamage("It may be the frame that must not appear.");
    }

    /** Checks that the device sends such characters. */
    public WireLog.Seen await(String expected, Predicate<WireLog.Seen> wanted, Duration timeout) {
        Long stimulus = bench.lastSentNumber();
        Optional<WireLog.Seen> found = wire().take(wanted, timeout);
        if (found.isEmpty()) {
            ruleOutDamage("It may be the frame that is missing.");
            doubts.judge(new Check(
                    SUBJECT, expected + " within " + Durations.format(timeout), "nothing", false, stimulus, null));
        }

        return found.orElseThrow();
    }

    /** @param characters all of them, with the check octet */
    public void check(String characters, WireLog.Seen seen) {
        Check check = new Vector(characters)
                .compare(SUBJECT, seen.characters(), seen.received().telegram().number(), Tp1.DECODER::dissect);
        String field = check.field() == null || !wire().monitored() ? check.field() : "tp1." + check.field();
        doubts.judge(new Check(SUBJECT, check.expected(), check.received(), check.passed(), check.telegram(), field));
    }

    private Optional<Received<CemiMessage>> newFrame() {
        return wire().all().stream()
                .filter(senders::isNewFromDevice)
                .findFirst()
                .map(WireLog.Seen::received);
    }

    private void ruleOutDamage(String why) {
        wire().all().stream()
                .filter(seen -> seen.characters().length() > 1
                        && seen.ifIs(Tp1Frame.class).isEmpty())
                .findFirst()
                .ifPresent(seen -> bench.presuppose(
                        seen.received()
                                .check(
                                        SUBJECT,
                                        "no damaged one",
                                        seen.characters().toString(),
                                        false),
                        why));
    }

    private WireLog wire() {
        return bench.peers().wire();
    }
}
