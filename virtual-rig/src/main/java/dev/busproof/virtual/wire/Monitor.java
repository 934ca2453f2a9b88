package dev.busproof.virtual.wire;

import dev.busproof.codec.wire.BitTime;
import dev.busproof.codec.wire.Burst;
import dev.busproof.codec.wire.WireCharacter;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Gathers all characters on a line into bursts, and stamps them with a clock that ticks each microsecond. */
final class Monitor implements Receiver.Listener {
    static final Duration RESOLUTION = BitTime.micros(1);

    /** More than any frame has. A line that never rests is reported in parts. */
    private static final int LONGEST = 300;

    private final Timers timers;
    private final Receiver receiver;
    private final BiConsumer<Instant, Burst> reports;
    private final List<WireCharacter> characters = new ArrayList<>();
    private Instant first;
    private Scheduler.@Nullable Timer ending;
    private boolean byTester;

    /** @param reports gets each burst when it is over, with the time at which it began */
    Monitor(Timers timers, Receiver receiver, BiConsumer<Instant, Burst> reports) {
        this.timers = timers;
        this.receiver = receiver;
        this.reports = reports;
        this.first = timers.now();
    }

    /** The tester has put a pulse into the character that is under way. */
    void testerPulled() {
        byTester |= receiver.withinCharacter();
    }

    boolean atRest() {
        return characters.isEmpty() && !receiver.withinCharacter();
    }

    @Override
    public void began(Duration idleBefore) {
        timers.cancel(ending);
    }

    @Override
    public void received(Symbol symbol) {
        // The next tick, so that no character seems to come before the move that made it.
        Instant stamp = symbol.start().plus(RESOLUTION).minusNanos(1).truncatedTo(ChronoUnit.MICROS);
        if (characters.isEmpty()) {
            first = stamp;
        }
        characters.add(new WireCharacter(Duration.between(first, stamp), symbol.octet(), symbol.flaw(), byTester));
        byTester = false;
        if (characters.size() == LONGEST) {
            report();
        } else {
            ending = timers.at(symbol.end().plus(Burst.PARTING), this::report);
        }
    }

    private void report() {
        reports.accept(first, new Burst(RESOLUTION, characters, List.of()));
        characters.clear();
    }
}
