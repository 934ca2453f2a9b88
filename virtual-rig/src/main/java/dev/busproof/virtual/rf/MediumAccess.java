package dev.busproof.virtual.rf;

import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Listens before it talks: sends one frame after the other, each once its channel has been free for long enough. */
final class MediumAccess {
    /** KNX 8/2/5, 3.2.1.1.3: so long a Multi sender waits for the end of a frame before it takes another channel. */
    static final Duration PATIENCE = Duration.ofMillis(500);

    private static final Duration CARRIER_POLL = Duration.ofMillis(20);
    private static final int MAX_QUEUED = 64;

    /**
     * @param channels in the order in which they are tried
     * @param gap for which the channel must have been free
     * @param sent hears of the emission at its end
     */
    record Job(Emission emission, List<RfChannel> channels, Duration gap, Consumer<Emission> sent) {
        static Job of(Emission emission, Duration gap, Consumer<Emission> sent) {
            return new Job(emission, List.of(emission.channel()), gap, sent);
        }
    }

    private final Scheduler scheduler;
    private final Air.Station station;
    private final Predicate<Fault> seeded;
    private final Deque<Job> jobs = new ArrayDeque<>();
    private Scheduler.@Nullable Timer retry;
    private boolean sending;

    MediumAccess(Scheduler scheduler, Air.Station station, Predicate<Fault> seeded) {
        this.scheduler = scheduler;
        this.station = station;
        this.seeded = seeded;
    }

    /** A time between two limits in milliseconds, and a little clear of both. */
    static Duration between(Random random, int least, int most) {
        return Duration.ofMillis(least).plusNanos(1000L * (300 + random.nextInt((most - least) * 1000 - 600)));
    }

    void add(Job job) {
        if (jobs.size() < MAX_QUEUED) {
            jobs.add(job);
            if (jobs.size() == 1 && !sending) {
                begin();
            }
        }
    }

    void clear() {
        jobs.clear();
        scheduler.cancel(retry);
    }

    private void begin() {
        attempt(0, scheduler.now());
    }

    private void attempt(int choice, Instant since) {
        Job job = jobs.element();
        RfChannel channel = job.channels().get(choice);
        Instant now = scheduler.now();
        boolean last = choice == job.channels().size() - 1;
        if (station.hearsCarrier(channel)) {
            if (last || seeded.test(SenderFault.WAITS_OUT_A_CARRIER)) {
                retry = scheduler.after(CARRIER_POLL, this::begin);
            } else {
                attempt(choice + 1, now);
            }
            return;
        }
        Instant clear = clearAt(channel, job.gap());
        if (!clear.isAfter(now)) {
            transmit(job.emission().on(channel));
        } else if (last || clear.isBefore(since.plus(PATIENCE))) {
            retry = scheduler.at(clear, () -> attempt(choice, since));
        } else {
            Instant leave = seeded.test(SenderFault.HOPS_WITHOUT_PATIENCE) ? now : since.plus(PATIENCE);
            retry = scheduler.at(leave.isAfter(now) ? leave : now, () -> attempt(choice + 1, scheduler.now()));
        }
    }

    private Instant clearAt(RfChannel channel, Duration gap) {
        Instant own = station.idleFrom();
        Instant others = station.freeFrom(channel);
        boolean deaf =
                others.isAfter(own) && station.hearsSignal(channel) && seeded.test(SenderFault.TALKS_OVER_OTHERS);
        return (others.isAfter(own) && !deaf ? others : own).plus(gap);
    }

    private void transmit(Emission emission) {
        Job job = jobs.remove();
        sending = true;
        scheduler.at(station.transmit(emission), () -> {
            job.sent().accept(emission);
            sending = false;
            if (!jobs.isEmpty()) {
                begin();
            }
        });
    }
}
