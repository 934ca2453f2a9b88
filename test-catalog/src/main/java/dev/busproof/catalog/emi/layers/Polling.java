package dev.busproof.catalog.emi.layers;

import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.engine.bench.WireLog;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import java.util.stream.IntStream;

/** The device as a poll master, which the text tests alike at four layers. */
public final class Polling {
    public static final Erratum SLOTS = new Erratum(
            "emi-poll-slots",
            "The tables of polls differ: 4.4 prints one slot too few for 5 and one too many for 15, 5.7 and 6.6 put the check octet behind the slots, and only the set-up of 3.2 has the slave whose answer all expect.",
            "A poll has as many slots as were asked for, behind its check octet (KNX 3/2/2, 2.2.6). The slave of 3.2 is always there: it answers 01 in slot 2 of the group FFFE, counted from 0.");

    private static final int GROUP = 0xFFFE;
    private static final int SLOT = 2;
    private static final int ANSWER = 0x01;
    private static final int FILL = 0xFE;
    private static final int POLL_CONTROL = 0xF0;
    private static final int REQUEST_LENGTH = 7;

    private Polling() {}

    /** A case with one step for each of these numbers of slots. */
    public static TestCase of(Clause<EmiBench> clause, EmiService request, EmiService confirmation, int... slotCounts) {
        return clause.purpose("The device polls on " + request
                        + ", fills the slots that no slave uses with FE, and gives all slots in " + confirmation + ".")
                .needs(Equipment.BUS_MONITOR, Equipment.POLL_SLAVE)
                .errata(SLOTS)
                .steps(LayerRig.inEachRound(rig -> {
                    rig.setUp(request.layer().orElseThrow(), "01 1000");
                    rig.bench().peers().pollSlave().answer(GROUP, SLOT, ANSWER);
                    for (int slots : slotCounts) {
                        poll(rig, request, confirmation, slots);
                    }
                }));
    }

    private static void poll(LayerRig rig, EmiService request, EmiService confirmation, int slots) {
        Octets count = Octets.of(slots);
        Octets answers = Octets.of(IntStream.range(0, slots)
                .map(slot -> slot == SLOT ? ANSWER : FILL)
                .toArray());
        String head = "F0 1000 FFFE " + count;

        rig.step("Poll " + slots + " slots with " + request + ", and receive them in " + confirmation);
        rig.user().send(request, "F0 0000 FFFE " + count);
        WireLog.Seen poll = rig.bus().await(head, Polling::isPoll, rig.bench().frameTimeout());
        rig.bus().check(head + " " + Octets.of(Tp1.checkOctet(Octets.fromHex(head))) + " ...", poll);
        presupposeSlave(rig.bench(), poll);
        rig.bus().check(head + " XX " + answers, poll);
        rig.user().expect(confirmation, head + " " + answers);
    }

    private static boolean isPoll(WireLog.Seen seen) {
        return seen.characters().length() > 1 && seen.characters().u8(0) == POLL_CONTROL;
    }

    /** A slave waits for the slots before its own, so it is not to blame if the master has not filled those. */
    private static void presupposeSlave(EmiBench bench, WireLog.Seen poll) {
        Octets slots = poll.characters().from(REQUEST_LENGTH);
        bench.presuppose(
                poll.received()
                        .check("Slots of the poll", "at least one", Integer.toString(slots.length()), !slots.isEmpty()),
                "The monitor may show a poll without its slots.");
        if (slots.length() > SLOT) {
            bench.presuppose(
                    poll.received()
                            .check("Slot " + SLOT, Hex.u8(ANSWER), Hex.u8(slots.u8(SLOT)), slots.u8(SLOT) == ANSWER),
                    "The tester's poll slave did not answer.");
        }
    }
}
