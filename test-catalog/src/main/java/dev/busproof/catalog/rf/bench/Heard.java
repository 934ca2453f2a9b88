package dev.busproof.catalog.rf.bench;

import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.Envelope;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.rig.RigFailure;
import java.time.Instant;

/** An emission that the sniffer reported. */
public record Heard(Received<Emission> received) {
    public Emission emission() {
        return received.as(Emission.class);
    }

    /** Once it is known to be a data frame. */
    public RfFrame frame() {
        return emission().frame().orElseThrow();
    }

    public long number() {
        return received.telegram().number();
    }

    public Instant end() {
        return received.at();
    }

    public Instant start() {
        return end().minus(emission().duration());
    }

    /** The end of the slots that it asks for, or its own if it asks for none. */
    public Instant released() {
        return end().plus(emission().channel().ackSlot().multipliedBy(emission().acksWanted()));
    }

    public boolean isGroupTelegram() {
        return emission()
                .frame()
                .map(RfFrame::destination)
                .filter(to -> to instanceof GroupAddress && !to.equals(GroupAddress.BROADCAST))
                .isPresent();
    }

    /** @throws RigFailure if a sniffer that is declared to show the chips has not done so */
    public Envelope envelope() {
        Envelope envelope = emission().envelope();
        if (envelope == null) {
            throw new RigFailure("The sniffer did not report the chips of telegram " + number() + ".");
        }
        return envelope;
    }
}
