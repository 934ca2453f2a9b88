package dev.busproof.catalog.tp1.formats;

import static dev.busproof.catalog.tp1.link.LinkSection.FORMATS;
import static dev.busproof.catalog.tp1.link.LinkSection.method;

import dev.busproof.catalog.tp1.link.LinkDeclaration;
import dev.busproof.catalog.tp1.link.Offer;
import dev.busproof.catalog.tp1.link.PollCycle;
import dev.busproof.catalog.tp1.link.ServiceDeclaration;
import dev.busproof.catalog.tp1.link.WireBench;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.PollMessage;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.tp1.rules.Tp1Rule;
import dev.busproof.engine.bench.Seen;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.TestCase;
import java.util.List;
import java.util.Optional;

/** The poll request and its slots (KNX 3/2/2, 2.2.6). */
final class PollFrameCases {
    private static final int CONTROL = 0xF0;
    private static final int SOURCE = 1;
    private static final int GROUP = 3;
    private static final int COUNT = 5;
    private static final int SOME_GROUP = 0x12C4;

    private PollFrameCases() {}

    static List<TestCase> all() {
        return List.of(layout(), source(), group(), count(), checkOctet(), reservedValue());
    }

    private static Clause<WireBench> ofMaster(String clause, String title) {
        return FORMATS.onWire(clause, title)
                .appliesIf(LinkDeclaration.POLL_MASTER)
                .appliesIf(LinkDeclaration.HOST_LINK)
                .needs(Equipment.LOCAL_LINK, Equipment.POLL_SLAVE)
                .errata(FormatErrata.FIGURES);
    }

    private static TestCase layout() {
        return ofMaster("2.2.6.1", "Layout of a poll")
                .purpose(
                        method(
                                "A poll is a request of seven characters, and then one character for each slot.",
                                "the host asks for three slots, and the tester answers in the second. The idle times are judged in 2.3.1."))
                .needs(Equipment.CHARACTER_MONITOR)
                .steps(bench -> {
                    bench.beginAsHost();
                    bench.step("Ask for a poll, and compare its request field by field");
                    bench.wire().answerPoll(1, 0x35);
                    Sample poll = poll(bench, SOME_GROUP, 3);
                    poll.expect("control", 0, Octets.of(CONTROL));
                    bench.apply(Tp1Rule.POLL_LENGTH);
                    poll.expect("source", SOURCE, bench.deviceAddress());
                    poll.expect("poll group", GROUP, octetsOf(SOME_GROUP));
                    poll.expectBits("count of slots", COUNT, 0xFF, 3);

                    bench.step("See a fill, the answer and a fill behind it, and no more");
                    poll.expect("slots", PollCycle.REQUEST_LENGTH, Octets.of(PollCycle.FILL, 0x35, PollCycle.FILL));
                    poll.expectSize(PollCycle.REQUEST_LENGTH + 3);
                });
    }

    private static TestCase source() {
        return ofMaster("2.2.6.2", "The source of a poll is the master's address")
                .purpose(method(
                        "Octets 1 and 2 of a poll request are the individual address of its sender, high octet first.",
                        "the host asks for a poll, and leaves the source to the device."))
                .steps(bench -> {
                    bench.beginAsHost();
                    bench.step("Ask for a poll, and compare its source with the device's address");
                    poll(bench, SOME_GROUP, 1).expect("source", SOURCE, bench.deviceAddress());
                });
    }

    private static TestCase group() {
        return ofMaster("2.2.6.3", "The destination of a poll is its poll group")
                .purpose(method(
                        "Octets 3 and 4 of a poll request are the poll group. That a group is unique on its segment is a matter of the installation.",
                        "the host asks for two groups that differ in every bit."))
                .steps(bench -> {
                    bench.beginAsHost();
                    for (int group : List.of(SOME_GROUP, SOME_GROUP ^ 0xFFFF)) {
                        bench.step("Ask for a poll of " + Hex.u16(group) + ", and see that group");
                        poll(bench, group, 1).expect("poll group", GROUP, octetsOf(group));
                    }
                });
    }

    private static TestCase count() {
        return ofMaster("2.2.6.4", "A poll asks for 1 to 15 slots")
                .purpose(method(
                        "The request tells how many slots follow, from 1 to 15.",
                        "the host asks for 1 and 15, and then for 0 and 16, which must not appear on the line."))
                .errata(FormatErrata.MOST_SLOTS)
                .steps(bench -> {
                    bench.beginAsHost();
                    for (int slots : List.of(1, PollCycle.MOST_SLOTS)) {
                        bench.step("Ask for a poll with a count of " + slots + ", and see that count");
                        poll(bench, SOME_GROUP, slots).expectBits("count of slots", COUNT, 0xFF, slots);
                    }
                    for (int slots : List.of(0, PollCycle.MOST_SLOTS + 1)) {
                        bench.step("Ask for a poll with a count of " + slots + ", and see no request outside 1 to 15");
                        bench.host().send(PollMessage.request(SOME_GROUP, slots));
                        bench.settle();
                        bench.apply(Tp1Rule.POLL_SLOTS);
                    }
                    bench.confirmAlive();
                });
    }

    private static TestCase checkOctet() {
        return ofMaster("2.2.6.5", "The check octet of a poll covers the request alone")
                .purpose(method(
                        "Octet 6 is the inverted XOR of the six before it, and no check octet follows the slots.",
                        "the host asks for the same poll twice, and the tester answers only the second."))
                .steps(bench -> {
                    bench.beginAsHost();
                    bench.step("Ask for a poll that stays unanswered, and work out its check octet");
                    expectCheckOctet(bench);
                    bench.step("Ask for it again, answer it, and work out its check octet");
                    bench.wire().answerPoll(0, 0x35);
                    expectCheckOctet(bench);
                });
    }

    private static void expectCheckOctet(WireBench bench) {
        Sample poll = poll(bench, SOME_GROUP, 2);
        poll.expectKept(Tp1Rule.POLL_CHECK_OCTET);
        poll.expectSize(PollCycle.REQUEST_LENGTH + 2);
    }

    private static TestCase reservedValue() {
        return FORMATS.onWire("2.2.6.6", "A poll slave never answers with FE")
                .purpose(
                        method(
                                "A slave's answer may be any octet but FE.",
                                "the tester polls. If the answer can be written, it also offers FD, FE and FF; otherwise it sees only the present one."))
                .appliesIf(LinkDeclaration.POLL_SLAVE)
                .dependsOn(ServiceDeclaration.POLL_VALUE_WRITABLE)
                .needs(Equipment.POLL_MASTER)
                .steps(bench -> {
                    bench.begin();
                    bench.step("Poll the device, and receive an answer other than FE");
                    PollCycle first = pollSlave(bench);
                    bench.presuppose(
                            first.usedSlots(List.of(bench.declared(LinkDeclaration.POLL_SLOT))),
                            "The device does not answer as it is declared to.");
                    expectNoFill(bench, first);
                    if (bench.declared(ServiceDeclaration.POLL_VALUE_WRITABLE)) {
                        offerValues(bench, answerIn(first).orElseThrow());
                    }
                });
    }

    private static void offerValues(WireBench bench, int former) {
        bench.restoreAfterwards("Put the poll answer back", () -> write(bench, former));
        for (int value : List.of(PollCycle.FILL - 1, PollCycle.FILL + 1)) {
            bench.step("Write " + Hex.u8(value) + " as the answer, and receive that");
            write(bench, value);
            PollCycle cycle = pollSlave(bench);
            String answer = answerIn(cycle).map(Hex::u8).orElse("none");
            bench.check(
                    cycle.seen().received().check("Poll answer", Hex.u8(value), answer, answer.equals(Hex.u8(value))));
        }
        bench.step("Write 0xFE as the answer, and receive another or none");
        write(bench, PollCycle.FILL);
        expectNoFill(bench, pollSlave(bench));
        bench.confirmAlive();
    }

    private static void write(WireBench bench, int value) {
        Apdu write = Apdu.of(ApplicationService.GROUP_VALUE_WRITE, Octets.of(value));
        GroupAddress group = bench.declared(ServiceDeclaration.POLL_VALUE_GROUP);
        Offer offer =
                Offer.of(bench, LinkFrame.of(Priority.LOW, bench.testerAddress(), group, new Tpdu.Unnumbered(write)));
        bench.presuppose(
                offer.answerCheck("ACK", offer.got(Tp1Acknowledgement.ACK)), "The device did not take the value.");
    }

    private static void expectNoFill(WireBench bench, PollCycle cycle) {
        Optional<Integer> answer = answerIn(cycle);
        bench.check(cycle.seen()
                .received()
                .check(
                        "Poll answer",
                        "any but 0xFE",
                        answer.map(Hex::u8).orElse("none"),
                        !answer.equals(Optional.of(PollCycle.FILL))));
    }

    private static Optional<Integer> answerIn(PollCycle cycle) {
        return cycle.slotsOfDevice().stream()
                .findFirst()
                .map(slot -> cycle.slots().get(slot).octet());
    }

    private static PollCycle pollSlave(WireBench bench) {
        int slots = bench.declared(LinkDeclaration.POLL_SLOT) + 1;
        return PollCycle.ofTester(bench, PollCycle.request(bench, bench.declared(LinkDeclaration.POLL_GROUP), slots));
    }

    private static Sample poll(WireBench bench, int group, int slots) {
        Seen seen = PollCycle.ofDevice(bench, group, slots).seen();
        return new Sample(bench, "Poll", seen.received(), seen.octets());
    }

    private static Octets octetsOf(int group) {
        return new OctetWriter().u16(group).toOctets();
    }
}
