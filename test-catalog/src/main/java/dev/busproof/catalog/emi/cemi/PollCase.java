package dev.busproof.catalog.emi.cemi;

import dev.busproof.catalog.emi.EmiSection;
import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.catalog.emi.layers.MessageCodes;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.PollMessage;
import dev.busproof.codec.tp1.Tp1Poll;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import java.util.stream.IntStream;

/** L_Poll_Data. */
final class PollCase {
    private static final Erratum SLOTS = new Erratum(
            "emi-cemi-poll-slots",
            "Step 2 asks for 15 slots, and prints 16 on the line.",
            "There are 15. Slots count from 0, so the answer stands in the third.");

    private static final int GROUP = 0xFFFE;
    private static final int SLOT = 2;
    private static final int VALUE = 0x01;
    private static final int FILL = 0xFE;

    private PollCase() {}

    static TestCase testCase() {
        return BusAccess.clause(EmiSection.CEMI_LINK, "10.2.2", "Polling as the master")
                .purpose("The device sends a poll, fills the slots that stay empty, and confirms it with all slots.")
                .appliesIf(CemiDeclaration.POLL)
                .dependsOn(CemiDeclaration.ADDRESS_TABLE)
                .dependsOn(MessageCodes.CONFIRMED)
                .needs(Equipment.BUS_MONITOR, Equipment.POLL_SLAVE)
                .errata(CemiErrata.CODES, SLOTS)
                .steps(EmiBench.inEachRound(bench -> {
                    BusAccess device = BusAccess.prepare(bench);
                    device.prepareAddressTable();
                    bench.peers().pollSlave().answer(GROUP, SLOT, VALUE);

                    bench.step("Step 1. Request a poll of 5 slots");
                    poll(bench, device, 5);

                    bench.step("Step 2. Request a poll of 15 slots");
                    poll(bench, device, 15);
                }));
    }

    private static void poll(EmiBench bench, BusAccess device, int slots) {
        Octets answers = Octets.of(IntStream.range(0, slots)
                .map(slot -> slot == SLOT ? VALUE : FILL)
                .toArray());
        var poll = new Tp1Poll(device.address(), GROUP, slots, answers);
        device.request(PollMessage.request(GROUP, slots));
        device.expectOnLine(
                poll,
                seen -> seen.characters().length() > 1
                        && seen.characters().u8(0) == poll.encode().u8(0),
                bench.frameTimeout());
        device.expectMessage(PollMessage.confirmation(poll));
    }
}
