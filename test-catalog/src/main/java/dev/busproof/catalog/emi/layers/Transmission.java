package dev.busproof.catalog.emi.layers;

import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.bench.WireLog;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A frame of the device on the line, with the repeats and the answers that follow it. */
public final class Transmission {
    /** How often a link layer repeats a frame, unless it is set otherwise. */
    public static final int USUAL_REPEATS = 3;

    /** Longer than a sender waits after BUSY, with a frame of the bus load and the monitor's delay on top. */
    private static final Duration LONGEST_GAP = Duration.ofMillis(250);

    private static final int MOST_REPEATS = 14;
    private static final int NOT_REPEATED = 0x20;
    private static final int FAILED = 0x01;

    private final EmiBench bench;
    private final WireLog.Seen first;
    private final Octets repeat;
    private final List<Tp1Acknowledgement> answers = new ArrayList<>();
    private int repeats;
    private boolean over;

    Transmission(EmiBench bench, WireLog.Seen first) {
        this.bench = bench;
        this.first = first;
        this.repeat = new Tp1Data(first.ifIs(Tp1Data.class).orElseThrow().frame(), true).encode();
    }

    public Received<CemiMessage> received() {
        return first.received();
    }

    /** For a step whose set-up has a device that acknowledges the frame. Not every monitor shows the answer. */
    public Transmission acknowledged() {
        awaitEnd();
        presuppose("ACK", isAcknowledged() || (answers.isEmpty() && repeats == 0));
        return this;
    }

    /** For a step in which nobody may answer. */
    public Transmission unanswered() {
        awaitEnd();
        presuppose("none", answers.isEmpty());
        return this;
    }

    /** For a step in which a device answers BUSY. */
    public Transmission refusedAsBusy() {
        awaitEnd();
        presuppose("BUSY", !answers.isEmpty() && answers.stream().allMatch(Tp1Acknowledgement.BUSY::equals));
        return this;
    }

    /** Checks that it came again, unchanged but for the repeat flag. */
    public void expectRepeats() {
        awaitEnd();
        checkRepeats("at least 1", repeats > 0);
    }

    public void expectRepeats(int count) {
        awaitEnd();
        checkRepeats(Integer.toString(count), repeats == count);
    }

    Octets repeat() {
        return repeat;
    }

    /** The control fields that a confirmation may have after what the line showed, as a word of a {@link Vector}. */
    String confirmingControl() {
        awaitEnd();
        int control = first.characters().u8(0);
        int repeated = control & ~NOT_REPEATED;
        List<Integer> allowed = new ArrayList<>();
        if (isAcknowledged() || (answers.isEmpty() && repeats < USUAL_REPEATS)) {
            allowed.add(control);
            if (repeats > 0) {
                allowed.add(repeated);
            }
        }
        if (!isAcknowledged()) {
            allowed.add(repeated | FAILED);
        }
        return allowed.stream().map(octet -> Octets.of(octet).toString()).collect(Collectors.joining("|"));
    }

    private boolean isAcknowledged() {
        return answers.contains(Tp1Acknowledgement.ACK);
    }

    private void awaitEnd() {
        while (!over) {
            int before = repeats;
            bench.await(() -> tally() > before || isAcknowledged(), LONGEST_GAP);
            over = isAcknowledged() || repeats == before || repeats > MOST_REPEATS;
        }
    }

    /** Counts afresh, and gives the number of repeats. An answer belongs to the frame just before it. */
    private int tally() {
        answers.clear();
        repeats = 0;
        boolean afterOwn = true;
        for (WireLog.Seen seen : bench.peers().wire().all()) {
            if (seen.received().telegram().number() > received().telegram().number()) {
                if (afterOwn && seen.characters().length() == 1) {
                    Tp1Acknowledgement.of(seen.characters().u8(0)).ifPresent(answers::add);
                }
                afterOwn = seen.characters().equals(repeat);
                repeats += afterOwn ? 1 : 0;
            }
        }
        return repeats;
    }

    private void presuppose(String answer, boolean holds) {
        String found = answers.isEmpty()
                ? "none"
                : answers.stream().map(Tp1Acknowledgement::name).collect(Collectors.joining(", "));
        bench.presuppose(
                received().check("Answer on the line", answer, found, holds),
                "The other devices on the line did not answer as the step needs it.");
    }

    private void checkRepeats(String expected, boolean holds) {
        bench.check(received().check("Repeats of the frame", expected, Integer.toString(repeats), holds));
    }
}
