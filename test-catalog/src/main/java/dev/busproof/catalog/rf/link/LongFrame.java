package dev.busproof.catalog.rf.link;

import java.time.Duration;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.Envelope;
import dev.busproof.codec.Octets;
import dev.busproof.codec.rf.OtherRfFrame;
import dev.busproof.codec.rf.RfChannel;

/** What keeps F1 busy for longer than a Multi device waits. */
final class LongFrame {
    static final Duration PATIENCE = Duration.ofMillis(500);

    /** From the made-up manufacturer ZZZ, so that no meter's receiver is concerned. */
    private static final Octets CONTENT = Octets.fromHex("FE 44 5A 6B" + "00".repeat(251));

    static final Emission ON_F1 =
            Emission.of(RfChannel.F1, new OtherRfFrame(CONTENT)).in(Envelope.usual(9200));

    private LongFrame() {}
}
