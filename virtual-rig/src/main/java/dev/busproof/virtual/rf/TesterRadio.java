package dev.busproof.virtual.rf;

import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.Partners;
import dev.busproof.engine.rig.RadioLink;
import dev.busproof.virtual.Site;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Radio equipment that can do all that the cases ask: a sender, a sniffer, a jammer, receivers and a retransmitter. */
public final class TesterRadio implements RadioLink {
    private static final Duration RESOLUTION = Duration.ofNanos(50_000);

    /** Longer than a bidirectional Ready device or a retransmitter waits, so that they go first. */
    private static final Duration COURTESY = Duration.ofMillis(32);

    private record Queued(Emission emission, @Nullable Duration gap) {}

    private final Scheduler scheduler;
    private final Air air;
    private final Consumer<Arrival> arrivals;
    private final Air.Station sender;
    private final Air.Station sniffer;
    private final Air.Station jammer;
    private final PlayedPartners partners;
    private final Deque<Queued> queue = new ArrayDeque<>();
    private final List<Runnable> carrierEnds = new ArrayList<>();
    private List<Queued> round = List.of();
    private Scheduler.@Nullable Timer waiting;
    private boolean sending;
    private boolean stampAll;

    public TesterRadio(Site site, Consumer<Arrival> arrivals) {
        this.scheduler = site.scheduler();
        this.air = site.air();
        this.arrivals = arrivals;
        this.sender = air.join(true);
        this.sniffer = air.join(true);
        this.jammer = air.join(true);
        this.partners = new PlayedPartners(site, sender);
        // Like a sniffer beside a generator, it is told what the tester sends, and is not deafened by it.
        sniffer.setLoss(sender, Air.OUT_OF_RANGE);
        sniffer.listen(this::report);
    }

    @Override
    public void send(Emission emission) {
        enqueue(new Queued(emission, null));
    }

    @Override
    public void sendAfter(Duration gap, Emission emission) {
        enqueue(new Queued(emission, gap));
    }

    @Override
    public void sendEndlessly(Duration gap, List<Emission> emissions) {
        round = emissions.stream().map(emission -> new Queued(emission, gap)).toList();
        round.forEach(this::enqueue);
    }

    @Override
    public boolean busy() {
        return sending || !queue.isEmpty();
    }

    @Override
    public void clear() {
        round = List.of();
        queue.clear();
        scheduler.cancel(waiting);
    }

    @Override
    public void stampAll() {
        stampAll = true;
    }

    @Override
    public Duration resolution() {
        return RESOLUTION;
    }

    @Override
    public void setCarriers(Set<RfChannel> channels) {
        carrierEnds.forEach(Runnable::run);
        carrierEnds.clear();
        channels.stream().sorted().map(jammer::startCarrier).forEach(carrierEnds::add);
    }

    @Override
    public void jam(Emission emission) {
        jammer.transmit(emission);
    }

    @Override
    public void setAttenuation(int decibels) {
        air.devices().forEach(device -> device.setLoss(sender, decibels));
    }

    @Override
    public void setPartners(Partners played) {
        partners.set(played);
    }

    @Override
    public void confirmWorking() {}

    @Override
    public void close() {
        clear();
        setCarriers(Set.of());
        partners.leave();
        List.of(sender, sniffer, jammer).forEach(Air.Station::leave);
    }

    private void enqueue(Queued queued) {
        boolean idle = !busy();
        queue.add(queued);
        if (idle) {
            attempt();
        }
    }

    private void attempt() {
        Queued next = queue.element();
        Instant due = next.gap() != null
                ? sender.idleFrom().plus(next.gap())
                : Stream.of(RfChannel.values())
                        .map(sender::freeFrom)
                        .max(Comparator.naturalOrder())
                        .orElseThrow()
                        .plus(COURTESY);
        if (due.isAfter(scheduler.now())) {
            waiting = scheduler.at(due, this::attempt);
            return;
        }
        Emission emission = queue.remove().emission();
        sending = true;
        scheduler.at(sender.transmit(emission), () -> sent(emission));
    }

    private void sent(Emission emission) {
        sending = false;
        if (stampAll) {
            report(emission.lasting(emission.duration()).fromTester());
        }
        if (queue.isEmpty()) {
            queue.addAll(round);
        }
        if (!queue.isEmpty()) {
            attempt();
        }
    }

    private void report(Emission emission) {
        Emission seen = emission.in(emission.envelopeOrUsual());
        arrivals.accept(new Arrival.Data(this, scheduler.now(), null, seen.encode()));
    }
}
