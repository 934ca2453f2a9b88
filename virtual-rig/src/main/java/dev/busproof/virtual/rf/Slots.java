package dev.busproof.virtual.rf;

import dev.busproof.codec.Octets;
import dev.busproof.codec.rf.Chips;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.Envelope;
import dev.busproof.codec.rf.FastAck;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.IntStream;

/** The slots that follow a request for Fast Acks, as its sender sees them. It fills those that stay silent. */
final class Slots {
    private static final Chips FILLING = new Chips("0011".repeat(9));

    private final Scheduler scheduler;
    private final RfChannel channel;
    private final Instant start;
    private final int[] statuses;

    /** To be made at the end of the request. */
    Slots(Scheduler scheduler, Emission request) {
        this.scheduler = scheduler;
        this.channel = request.channel();
        this.start = scheduler.now();
        this.statuses = new int[request.acksWanted()];
    }

    /** Sends a receiver's answer a little after its slot has begun. To be called at the end of the request. */
    static void answer(Scheduler scheduler, Air.Station station, Emission ack, int slot) {
        Duration length = ack.channel().ackSlot();
        scheduler.after(length.multipliedBy(slot).plus(length.dividedBy(20)), () -> station.transmit(ack));
    }

    void fillSilentOnes(Air.Station station) {
        for (int slot = 0; slot < statuses.length; slot++) {
            scheduler.at(startOf(slot).plus(channel.ackSlot().dividedBy(3)), () -> {
                if (!station.hearsSignal(channel)) {
                    station.transmit(Emission.of(channel, Octets.EMPTY).in(Envelope.bare(FILLING)));
                }
            });
        }
    }

    /** Notes a Fast Ack that ends now. */
    void note(RfChannel heardOn, FastAck ack) {
        long slot = Duration.between(start, scheduler.now()).dividedBy(channel.ackSlot());
        if (heardOn == channel && slot < statuses.length) {
            statuses[(int) slot] = ack.status();
        }
    }

    /** Adds what a retransmitter has heard. */
    void merge(Octets reported) {
        for (int slot = 0; slot < Math.min(statuses.length, reported.length()); slot++) {
            statuses[slot] |= reported.u8(slot);
        }
    }

    boolean complete() {
        return IntStream.of(statuses).allMatch(status -> status != 0);
    }

    Octets statuses() {
        return Octets.of(statuses);
    }

    Instant end() {
        return startOf(statuses.length);
    }

    private Instant startOf(int slot) {
        return start.plus(channel.ackSlot().multipliedBy(slot));
    }
}
