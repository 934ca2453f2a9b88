package dev.busproof.catalog.tp1.link;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.PollMessage;
import dev.busproof.codec.tp1.Tp1Poll;
import dev.busproof.codec.wire.BitTime;
import dev.busproof.codec.wire.Burst;
import dev.busproof.codec.wire.Flaw;
import dev.busproof.codec.wire.WireCharacter;
import dev.busproof.engine.rig.Cue;
import java.time.Duration;
import java.util.Optional;

/** Polls in which the tester sets the time of each slot. */
final class Polls {
    /** Characters in a request. */
    static final int REQUEST = 7;

    static final int FILL = 0xFE;

    private static final Duration BEFORE_FILL = BitTime.bits(6);

    private Polls() {}

    /** To the device's poll group. */
    static Octets request(WireBench bench, int slots) {
        return new Tp1Poll(bench.testerAddress(), bench.declared(LinkDeclaration.POLL_GROUP), slots, Octets.EMPTY)
                .encode();
    }

    /** A poll whose last slot is the device's, with fills in the slots before. */
    static Burst upToOwnSlot(WireBench bench) {
        return upToOwnSlot(bench, BEFORE_FILL, FILL);
    }

    static Burst upToOwnSlot(WireBench bench, Duration idle, int octet) {
        int slot = bench.declared(LinkDeclaration.POLL_SLOT);
        Burst burst = Burst.of(request(bench, slot + 1));
        for (int earlier = 0; earlier < slot; earlier++) {
            burst = burst.then(idle, octet);
        }
        return burst;
    }

    /** What stood in the device's slot. */
    static Optional<WireCharacter> ownSlot(WireBench bench, Exchange exchange) {
        return exchange.first().burst().characters().stream()
                .skip((long) REQUEST + bench.declared(LinkDeclaration.POLL_SLOT))
                .findFirst();
    }

    /** The answer to an undisturbed poll. Without a sound one, the case is inconclusive. */
    static WireCharacter learnAnswer(WireBench bench) {
        bench.prepare("Poll the device undisturbed");
        Exchange exchange = bench.play(upToOwnSlot(bench));
        Optional<WireCharacter> answer = ownSlot(bench, exchange).filter(it -> it.flaw() == Flaw.NONE);
        bench.check(exchange.first().check("Poll", "an answer in the declared slot", answer.isPresent()));
        return answer.orElseThrow();
    }

    /** Has the host ask for a poll, and gives what the line carried. Moves for it are queued beforehand. */
    static Exchange byDevice(WireBench bench, int slots) {
        bench.host().skipUnread();
        bench.host().send(PollMessage.request(bench.declared(LinkDeclaration.POLL_GROUP), slots));
        Exchange exchange = bench.settle();
        if (exchange.bursts().isEmpty()) {
            bench.presuppose(bench.missing("Poll of the device", "one"), "The device could not be made to poll.");
        }
        return exchange;
    }

    /** When an answer in the first slot of the next poll starts. */
    static Cue firstSlot(Duration idle) {
        return new Cue.AtCharacter(REQUEST - 1, BitTime.CHARACTER.plus(idle));
    }
}
