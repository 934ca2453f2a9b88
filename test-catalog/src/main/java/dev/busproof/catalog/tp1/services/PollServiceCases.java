package dev.busproof.catalog.tp1.services;

import static dev.busproof.catalog.tp1.link.LinkSection.SERVICES;
import static dev.busproof.catalog.tp1.link.LinkSection.method;

import dev.busproof.catalog.emi.bench.HostMessage;
import dev.busproof.catalog.tp1.link.LinkDeclaration;
import dev.busproof.catalog.tp1.link.Offer;
import dev.busproof.catalog.tp1.link.PollCycle;
import dev.busproof.catalog.tp1.link.WireBench;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.PollMessage;
import dev.busproof.codec.wire.BitTime;
import dev.busproof.codec.wire.Burst;
import dev.busproof.codec.wire.Flaw;
import dev.busproof.codec.wire.Pulse;
import dev.busproof.engine.bench.Seen;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.Cue;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** Polling, as slave and as master (KNX 3/2/2, 2.4.2). */
final class PollServiceCases {
    private static final Erratum SLOT_NUMBERS = new Erratum(
            "tp1-slot-numbers",
            "A slave is to stay silent if its slot number exceeds the count of slots, but 2.2.6.3 numbers the slots from 0.",
            "It also stays silent if its number equals the count.");
    private static final int SOME_GROUP = 0x12C4;
    private static final int FILL = PollCycle.FILL;
    /** From the start bit of one character to that of a slave's answer behind it. */
    private static final Duration SLOT_SPACING = BitTime.bits(11 + 5);

    private PollServiceCases() {}

    static List<TestCase> all() {
        return List.of(discard(), ownSlot(), beyond(), fill(), confirmation());
    }

    private static Clause<WireBench> ofSlave(String clause, String title) {
        return SERVICES.onWire(clause, title)
                .appliesIf(LinkDeclaration.POLL_SLAVE)
                .needs(Equipment.POLL_MASTER);
    }

    private static Clause<WireBench> ofMaster(String clause, String title) {
        return IndicationCases.withHost(clause, title)
                .appliesIf(LinkDeclaration.POLL_MASTER)
                .needs(Equipment.POLL_SLAVE);
    }

    private static TestCase discard() {
        return ofSlave("2.4.2-discard", "An incorrect poll gets no answer")
                .purpose(
                        method(
                                "A slave discards a poll request that is not correct.",
                                "a request that the device is seen to answer comes with a wrong check octet, and with a wrong control field."))
                .steps(bench -> {
                    bench.begin();
                    Octets request = request(bench, slot(bench) + 1);
                    bench.prepare("Poll correctly, and receive the answer");
                    expectAnswer(bench, request);
                    bench.step("Poll with a wrong check octet, and receive none");
                    expectNoAnswer(bench, Offer.withWrongCheckOctet(request));
                    bench.step("Poll with the control field 0xD0 and a check octet that fits it, and receive none");
                    expectNoAnswer(bench, request.with(0, 0xD0).with(6, request.u8(6) ^ 0x20));
                    bench.step("Poll correctly again, and receive the answer");
                    expectAnswer(bench, request);
                });
    }

    private static TestCase ownSlot() {
        return ofSlave("2.4.2-slot", "A slave answers in its own slot")
                .purpose(
                        method(
                                "A slave sends one character in its slot of a poll of its group.",
                                "the tester polls all 15 slots of that group and of two that differ in one octet, and fills those that stay empty. The times are judged in 2.3.1."))
                .steps(bench -> {
                    bench.begin();
                    int group = bench.declared(LinkDeclaration.POLL_GROUP);
                    for (int other : List.of(group ^ 0x0001, group ^ 0x0100)) {
                        bench.step("Poll the group " + Hex.u16(other) + ", and receive no answer");
                        expectNoAnswer(bench, PollCycle.request(bench, other, PollCycle.MOST_SLOTS));
                    }
                    bench.step("Poll the device's group, and receive an answer in its slot alone");
                    expectAnswer(bench, request(bench, PollCycle.MOST_SLOTS));
                });
    }

    private static TestCase beyond() {
        return ofSlave("2.4.2-beyond", "A slave beyond the requested slots stays silent")
                .purpose(method(
                        "A slave does not answer a poll that ends before its slot.",
                        "the tester asks for just so many slots that the device's is left out, and then for one more."))
                .errata(SLOT_NUMBERS)
                .steps(bench -> {
                    bench.begin();
                    if (slot(bench) == 0) {
                        bench.leaveOpen(
                                "Poll up to the slot before the device's",
                                "No poll ends before slot 0. Give the device another slot.");
                    } else {
                        bench.step("Poll up to the slot before the device's, and receive no answer");
                        expectNoAnswer(bench, request(bench, slot(bench)));
                    }
                    bench.step("Poll up to the device's slot, and receive the answer");
                    expectAnswer(bench, request(bench, slot(bench) + 1));
                });
    }

    private static void expectAnswer(WireBench bench, Octets request) {
        bench.check(PollCycle.ofTester(bench, request).usedSlots(List.of(slot(bench))));
    }

    private static void expectNoAnswer(WireBench bench, Octets request) {
        bench.check(PollCycle.ofTester(bench, request).usedSlots(List.of()));
    }

    private static TestCase fill() {
        return ofMaster("2.4.2-fill", "A master fills empty slots with FE")
                .purpose(
                        method(
                                "The master sends FE in each slot that no slave has begun to use, and in no other.",
                                "the host asks for polls of which the tester answers no slot, some, and all. The times are judged in 2.3.1."))
                .steps(bench -> {
                    bench.beginAsHost();
                    bench.step("Answer no slot of 15, and see 15 fills");
                    expectSlots(
                            bench,
                            Octets.of(IntStream.generate(() -> FILL)
                                    .limit(PollCycle.MOST_SLOTS)
                                    .toArray()));
                    bench.step("Answer the first and third of four slots, and see the others filled");
                    expectSlots(bench, Octets.of(0xFF, FILL, 0x00, FILL));
                    bench.step("Answer both of two slots, and see no fill");
                    expectSlots(bench, Octets.of(0x35, 0xFF));
                });
    }

    private static void expectSlots(WireBench bench, Octets slots) {
        PollCycle cycle = answered(bench, slots);
        bench.check(slotsCheck(cycle, slots));
    }

    /** @param slots the tester answers those that are not FE */
    private static PollCycle answered(WireBench bench, Octets slots) {
        IntStream.range(0, slots.length())
                .filter(slot -> slots.u8(slot) != FILL)
                .forEach(slot -> bench.wire().answerPoll(slot, slots.u8(slot)));
        return PollCycle.ofDevice(bench, SOME_GROUP, slots.length());
    }

    private static Check slotsCheck(PollCycle cycle, Octets expected) {
        Flaw flaw = cycle.seen().burst().flaw();
        return cycle.seen()
                .received()
                .check(
                        "Slots of the poll",
                        expected.toString(),
                        cycle.slotOctets() + (flaw == Flaw.NONE ? "" : " with a " + flaw),
                        cycle.slotOctets().equals(expected) && flaw == Flaw.NONE);
    }

    private static TestCase confirmation() {
        return ofMaster("2.4.2-confirm", "A master confirms a poll with its slots")
                .purpose(method(
                        "The confirmation holds the answers and fills, and is negative if an answer was not correct or a fill met a collision.",
                        "the tester answers correctly, then with a parity error, and then puts a pulse into a fill."))
                .needs(Equipment.BIT_GENERATOR)
                .steps(bench -> {
                    bench.beginAsHost();
                    bench.step("Answer some slots, and receive a positive confirmation with all");
                    Octets slots = Octets.of(FILL, 0x35, FILL, 0xCA);
                    bench.presuppose(slotsCheck(answered(bench, slots), slots), "The poll did not go as planned.");
                    expectConfirmation(bench, "positive with " + slots);

                    bench.step("Answer with a parity error, and receive a negative confirmation");
                    Burst corrupted = Burst.of(Octets.of(0x35)).withFlaw(0, Flaw.PARITY);
                    disturb(bench, new Cue.AtCharacter(PollCycle.REQUEST_LENGTH - 1, SLOT_SPACING), corrupted);

                    bench.step("Put a pulse into a fill, and receive a negative confirmation");
                    Burst pulse = Burst.of(Octets.of(0xFF)).withPulses(List.of(Pulse.at(Duration.ZERO)));
                    disturb(bench, new Cue.AtCharacter(PollCycle.REQUEST_LENGTH, BitTime.bits(3)), pulse);
                });
    }

    private static void disturb(WireBench bench, Cue cue, Burst disturbance) {
        bench.wire().play(cue, disturbance);
        Seen poll = PollCycle.ofDevice(bench, SOME_GROUP, 2).seen();
        bench.presuppose(
                poll.check("The poll", "a damaged slot", poll.burst().flaw() != Flaw.NONE),
                "The disturbance did not reach the line.");
        expectConfirmation(bench, "negative");
    }

    private static void expectConfirmation(WireBench bench, String expected) {
        HostMessage message = bench.host().await(MessageCode.L_POLL_DATA_CON);
        String received = message.ifIs(PollMessage.class)
                .map(poll -> poll.failed()
                        ? "negative"
                        : "positive with " + poll.poll().answers())
                .orElse(message.octets().toString());
        bench.check(message.check("L_Poll_Data.con", expected, received, received.equals(expected)));
    }

    private static Octets request(WireBench bench, int slots) {
        return PollCycle.request(bench, bench.declared(LinkDeclaration.POLL_GROUP), slots);
    }

    private static int slot(WireBench bench) {
        return bench.declared(LinkDeclaration.POLL_SLOT);
    }
}
