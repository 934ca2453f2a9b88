package dev.busproof.engine.bench;

import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.engine.result.Direction;
import dev.busproof.engine.result.Telegram;
import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.DatagramLink;
import dev.busproof.engine.rig.Link;
import dev.busproof.engine.rig.RigFailure;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Moves what arrives on the rig to the ports of the running case, and records every octet on the way. */
final class Traffic {
    /** Keeps a babbling device or network from filling memory and disk. */
    static final int MAX_TELEGRAMS_PER_CASE = 100_000;

    /** Lets an exchange that is under way finish after a cancel, so that clean-up finds the device in a known state. */
    private static final Duration CANCEL_GRACE = Duration.ofSeconds(1);

    private final RunState run;
    private final Journal journal;
    private final Map<Link, Port<?>> ports = new LinkedHashMap<>();
    private @Nullable Instant cancelDeadline;
    private final Set<Endpoint> ownEndpoints = new HashSet<>();
    private @Nullable Telegram lastSent;
    private BooleanSupplier repeat = () -> false;
    private int recorded;
    private boolean delivering;
    private @Nullable Alarm alarm;

    private record Alarm(Instant at, Runnable action) {}

    Traffic(RunState run, Journal journal) {
        this.run = run;
        this.journal = journal;
    }

    Instant now() {
        return run.rig().now();
    }

    <P extends Port<?>> P attach(Link link, P port) {
        ports.put(link, port);
        if (link instanceof DatagramLink socket) {
            ownEndpoints.add(socket.local());
        }
        return port;
    }

    Optional<Telegram> lastSent() {
        return Optional.ofNullable(lastSent);
    }

    /**
     * What a handler sends by itself, such as an acknowledgement, is no stimulus and does not count.
     *
     * @param again sends the same octets once more, and says whether it could
     */
    void noteSent(Telegram telegram, BooleanSupplier again) {
        if (!delivering) {
            lastSent = telegram;
            repeat = again;
        }
    }

    BooleanSupplier repeater() {
        return repeat;
    }

    boolean isTester(Endpoint source) {
        return ownEndpoints.contains(source);
    }

    Telegram record(
            Port<?> port,
            Direction direction,
            Instant at,
            @Nullable Endpoint source,
            @Nullable Endpoint destination,
            Octets octets) {
        var telegram = new Telegram(
                run.nextTelegramNumber(),
                at,
                journal.caseId(),
                journal.step(),
                port.name(),
                direction,
                port.layer(),
                source,
                destination,
                octets);
        run.listener().telegram(telegram);

        if (++recorded == MAX_TELEGRAMS_PER_CASE) {
            throw new RigFailure("The case met " + MAX_TELEGRAMS_PER_CASE + " telegrams, which is the limit.");
        }
        return telegram;
    }

    /** Handles arrivals until the condition holds or the time is over, and tells whether it holds. */
    boolean awaitUntil(BooleanSupplier condition, Duration timeout) {
        Instant deadline = now().plus(timeout);
        while (!condition.getAsBoolean()) {
            ringAlarm();
            Instant limit = limitForAlarm(limitForCancel(deadline));
            Optional<Arrival> arrival = run.rig().await(limit);
            arrival.ifPresent(this::deliver);
            if (arrival.map(it -> it.at().isAfter(deadline)).orElseGet(() -> !now().isBefore(deadline))) {
                return condition.getAsBoolean();
            }
        }
        return true;
    }

    /** Handles what has already arrived. */
    void catchUp() {
        Instant now = now();
        Optional<Arrival> arrival;
        do {
            arrival = run.rig().await(now);
            arrival.ifPresent(this::deliver);
        } while (arrival.isPresent() && !arrival.get().at().isAfter(now));
    }

    /** Ends the case if it is cancelled or its evidence is not being kept. Clean-up goes on regardless. */
    void stopIfAskedTo() {
        if (journal.cleaningUp()) {
            return;
        }
        run.listener().rethrowFailure();
        Optional<String> reason = run.cancellation().reason();
        if (reason.isPresent()) {
            throw new CaseEnd(CaseEnd.Cause.CANCELLED, reason.get(), null);
        }
    }

    void closeAll() {
        ports.values().forEach(Port::shut);
    }

    /** Has something done at that time, whatever the case is then waiting for. It replaces what was set before. */
    void setAlarm(Instant at, Runnable action) {
        alarm = new Alarm(at, action);
    }

    private Instant limitForAlarm(Instant limit) {
        return alarm != null && alarm.at().isBefore(limit) ? alarm.at() : limit;
    }

    private void ringAlarm() {
        Alarm due = alarm;
        if (due != null && !now().isBefore(due.at())) {
            alarm = null;
            inBackground(due.action());
        }
    }

    private Instant limitForCancel(Instant deadline) {
        if (journal.cleaningUp() || run.cancellation().reason().isEmpty()) {
            return deadline;
        }
        if (cancelDeadline == null) {
            cancelDeadline = now().plus(CANCEL_GRACE);
        } else if (!now().isBefore(cancelDeadline)) {
            stopIfAskedTo();
        }
        return cancelDeadline.isBefore(deadline) ? cancelDeadline : deadline;
    }

    private void deliver(Arrival arrival) {
        Port<?> port = ports.get(arrival.link());
        if (port != null) {
            inBackground(() -> port.deliver(arrival));
        }
    }

    private void inBackground(Runnable action) {
        boolean before = delivering;
        delivering = true;
        try {
            action.run();
        } finally {
            delivering = before;
        }
    }
}
