package dev.busproof.catalog.tp1.link;

import dev.busproof.catalog.emi.bench.HostMessage;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.PollMessage;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.codec.wire.BitTime;
import dev.busproof.codec.wire.Burst;
import dev.busproof.codec.wire.Flaw;
import dev.busproof.codec.wire.WireCharacter;
import dev.busproof.engine.bench.Seen;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.Cue;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The times that Figure 40 of KNX 3/2/2 has a receiver accept. */
final class ReceiverTimeCases {
    private static final Erratum WINDOWS = new Erratum(
            "tp1-receiver-windows",
            "Figure 40 gives the times that a receiver must accept, and leaves open what it does with others.",
            "A stimulus lies inside its limit by twice the monitor's resolution, and counts only if the monitor confirms its time. What the device does beyond a limit is reported, and not judged.");
    private static final int SLAVE_VALUE = 0x55;

    private ReceiverTimeCases() {}

    static List<TestCase> all() {
        return List.of(idle(), spacing(), acknowledgement(), poll());
    }

    private static Clause<WireBench> timed(String clause, String title, String requirement, String stimulus) {
        return LinkSection.ACCESS
                .onWire(clause, title)
                .purpose(LinkSection.method(requirement, stimulus))
                .needs(Equipment.BIT_GENERATOR, Equipment.CHARACTER_MONITOR)
                .errata(WINDOWS);
    }

    private static TestCase idle() {
        return timed(
                        "2.3.1-rx-idle",
                        "Accepts a frame after 40 idle bits",
                        "A receiver takes a frame that starts 40 bit times or more after the cycle before.",
                        "frames follow another cycle after 50, 45 and 40 idle bit times and must get ACK; one more follows after 30.")
                .steps(bench -> {
                    bench.begin();
                    for (int bits : List.of(50, 45, 40)) {
                        bench.step("Send a frame after " + bits + " idle bit times, and receive ACK");
                        bench.check(sendAfter(bench, BitTime.bits(bits).plus(margin(bench)))
                                .answered(Tp1Acknowledgement.ACK));
                    }
                    bench.step("Send a frame after 30 idle bit times, and see that the device goes on working");
                    report(bench, "Answer after 30 idle bit times", sendAfter(bench, BitTime.bits(30)));
                    bench.confirmAlive();
                });
    }

    /** Gives the exchange from that frame on. */
    private static Exchange sendAfter(WireBench bench, Duration idle) {
        bench.wire().play(new Cue.Idle(BitTime.bits(53)), Congestion.cycle(bench));
        bench.wire().play(new Cue.Idle(idle), Burst.of(LinkBench.characters(bench.harmless())));
        Exchange exchange = bench.settle();
        Seen frame = exchange.testerFrame(1);
        confirm(bench, frame, exchange.idleBefore(frame).orElseThrow(), idle);
        return exchange.from(frame);
    }

    private static TestCase spacing() {
        return timed(
                        "2.3.1-rx-char",
                        "Accepts character spacing off by 30 µs",
                        "A receiver takes a frame whose start bits follow each other after 13 bit times, within 30 µs.",
                        "frames with all characters at the lower and at the upper limit must get ACK; two more lie 60 µs off.")
                .steps(bench -> {
                    bench.begin();
                    bench.step("Send characters 30 µs closer than usual, and receive ACK");
                    bench.check(sendSpaced(bench, BitTime.bits(13, -30).plus(margin(bench)))
                            .answered(Tp1Acknowledgement.ACK));
                    bench.step("Send characters 30 µs further apart than usual, and receive ACK");
                    bench.check(sendSpaced(bench, BitTime.bits(13, 30).minus(margin(bench)))
                            .answered(Tp1Acknowledgement.ACK));
                    bench.step("Send characters 60 µs off to either side, and see that the device goes on working");
                    report(bench, "Answer at 13 bit times - 60 µs", sendSpaced(bench, BitTime.bits(13, -60)));
                    report(bench, "Answer at 13 bit times + 60 µs", sendSpaced(bench, BitTime.bits(13, 60)));
                    bench.confirmAlive();
                });
    }

    private static Exchange sendSpaced(WireBench bench, Duration spacing) {
        Octets frame = LinkBench.characters(bench.harmless());
        Exchange exchange = bench.play(Burst.spaced(frame, spacing));
        for (int index = 1; index < frame.length(); index++) {
            confirmPause(bench, exchange.first(), index, spacing.minus(BitTime.CHARACTER));
        }
        return exchange;
    }

    private static TestCase acknowledgement() {
        return timed(
                        "2.3.1-rx-ack",
                        "Accepts an acknowledgement within -5/+30 µs",
                        "A sender takes an ACK that starts 15 bit times after its frame, up to 5 µs earlier and 30 µs later.",
                        "a device that is shown to repeat after silence must not repeat after an ACK at either limit. One more ACK comes 60 µs early; 2.4.1-ack-timeout judges a late one.")
                .steps(bench -> {
                    bench.begin();
                    bench.prepare("Leave a frame of the device unanswered, and see it repeated");
                    Exchange unanswered = bench.provoke(Octets.EMPTY);
                    bench.check(unanswered
                            .deviceFrames()
                            .get(0)
                            .check(
                                    "Frame",
                                    "a repetition after it",
                                    repetition(unanswered).isPresent()));
                    bench.step("Acknowledge 5 µs early, and see no repetition");
                    expectTaken(bench, BitTime.bits(15, -5).plus(margin(bench)));
                    bench.step("Acknowledge 30 µs late, and see no repetition");
                    expectTaken(bench, BitTime.bits(15, 30).minus(margin(bench)));
                    bench.step("Acknowledge 60 µs early, and see that the device goes on working");
                    boolean repeated = repetition(acknowledgeAfter(bench, BitTime.bits(15, -60)))
                            .isPresent();
                    bench.measure("ACK at 15 bit times - 60 µs", repeated ? "not taken" : "taken", "");
                    bench.confirmAlive();
                });
    }

    private static void expectTaken(WireBench bench, Duration idle) {
        Optional<Seen> repetition = repetition(acknowledgeAfter(bench, idle));
        bench.checkAbsence(
                "Repetition",
                "none after an ACK at " + BitTime.format(idle),
                () -> repetition.map(Seen::received),
                bench.wire()::confirmWorking,
                bench.signOfLife(),
                bench.responseTime());
    }

    private static Exchange acknowledgeAfter(WireBench bench, Duration idle) {
        bench.wire().inject(LinkBench.characters(bench.groupRead()));
        bench.wire().play(new Cue.AfterFrame(idle), Burst.of(Tp1Acknowledgement.ACK.encode()));
        Exchange exchange = bench.settle().withDeviceFrame();
        Seen frame = exchange.deviceFrames().get(0);
        Seen answer = exchange.after(frame).orElse(frame);
        bench.presuppose(
                answer.check("Answer of the tester", "ACK", answer.is(Tp1Acknowledgement.ACK.encode())),
                WireBench.NOT_AS_PLANNED);
        confirm(bench, answer, answer.idleSince(frame), idle);
        return exchange;
    }

    private static Optional<Seen> repetition(Exchange exchange) {
        return exchange.deviceFrames().stream()
                .skip(1)
                .filter(seen -> seen.data().filter(Tp1Data::repeated).isPresent())
                .findFirst();
    }

    private static TestCase poll() {
        return timed(
                        "2.3.1-rx-poll",
                        "Accepts poll characters across the window",
                        "A character in a poll is taken from 5 bit times less 50 µs to 6 bit times and 50 µs after the one before.",
                        "a slave must still find its slot when those before it lie at either limit. A master must report an answer at the lower limit, and one 50 µs late, which is still ahead of its own fill.")
                .appliesIf(LinkDeclaration.POLLS)
                .dependsOn(LinkDeclaration.POLL_SLAVE)
                .dependsOn(LinkDeclaration.POLL_MASTER)
                .steps(bench -> {
                    bench.begin();
                    boolean slave = bench.declared(LinkDeclaration.POLL_SLAVE);
                    boolean master = bench.declared(LinkDeclaration.POLL_MASTER);
                    bench.presuppose(
                            new Check(
                                    "Declared part in polls",
                                    "master or slave",
                                    slave ? "slave" : master ? "master" : "none",
                                    slave || master,
                                    null,
                                    null),
                            "The declaration does not say no to " + LinkDeclaration.POLLS.name() + ".");
                    if (slave) {
                        asSlave(bench);
                    }
                    if (master && bench.takeOverIfPossible("Answer the device's poll at the limits")) {
                        asMaster(bench);
                    }
                });
    }

    private static void asSlave(WireBench bench) {
        if (bench.declared(LinkDeclaration.POLL_SLOT) == 0) {
            bench.leaveOpen(
                    "Poll with earlier slots at the limits", "No slot comes before the device's. Give it a later one.");
            return;
        }
        Polls.learnAnswer(bench);
        bench.step("Answer the earlier slots 50 µs early, and receive the device's answer");
        expectOwnSlot(bench, BitTime.bits(5, -50).plus(margin(bench)), SLAVE_VALUE);
        bench.step("Fill the earlier slots 50 µs late, and receive the device's answer");
        expectOwnSlot(bench, BitTime.bits(6, 50).minus(margin(bench)), Polls.FILL);
        bench.step("Put the earlier slots 100 µs off to either side, and see that the device goes on working");
        for (Duration idle : List.of(BitTime.bits(5, -100), BitTime.bits(6, 100))) {
            Exchange exchange = bench.play(Polls.upToOwnSlot(bench, idle, Polls.FILL));
            bench.measure(
                    "Answer behind slots at " + BitTime.formatMicros(idle),
                    Polls.ownSlot(bench, exchange).isPresent() ? "given" : "none",
                    "");
        }
        bench.confirmAlive();
    }

    private static void expectOwnSlot(WireBench bench, Duration idle, int octet) {
        Exchange exchange = bench.play(Polls.upToOwnSlot(bench, idle, octet));
        for (int slot = 0; slot < bench.declared(LinkDeclaration.POLL_SLOT); slot++) {
            confirmPause(bench, exchange.first(), Polls.REQUEST + slot, idle);
        }
        boolean answered = Polls.ownSlot(bench, exchange)
                .filter(it -> it.flaw() == Flaw.NONE)
                .isPresent();
        bench.check(exchange.first().check("Poll", "an answer in the device's slot", answered));
    }

    private static void asMaster(WireBench bench) {
        bench.step("Answer the device's poll 50 µs early, and find the answer in its confirmation");
        expectReported(bench, BitTime.bits(5, -50).plus(margin(bench)));
        bench.step("Answer it 50 µs late, and find the answer again");
        // Any later, the answer could meet a fill that is as early as Figure 39 allows.
        expectReported(bench, BitTime.bits(5, 50));
    }

    private static void expectReported(WireBench bench, Duration idle) {
        Octets value = Octets.of(SLAVE_VALUE);
        bench.wire().play(Polls.firstSlot(idle), Burst.of(value));
        confirmPause(bench, Polls.byDevice(bench, 1).first(), Polls.REQUEST, idle);
        HostMessage confirmation = bench.host().await(MessageCode.L_POLL_DATA_CON);
        boolean reported = confirmation
                .ifIs(PollMessage.class)
                .filter(it -> !it.failed() && it.poll().answers().equals(value))
                .isPresent();
        bench.check(confirmation.check(
                "L_Poll_Data.con",
                "positive, with " + value,
                confirmation.octets().toString(),
                reported));
    }

    private static Duration margin(WireBench bench) {
        return bench.wire().resolution().multipliedBy(2);
    }

    private static void confirmPause(WireBench bench, Seen seen, int index, Duration planned) {
        List<WireCharacter> characters = seen.burst().characters();
        if (index >= characters.size()) {
            bench.presuppose(
                    seen.check("Stimulus", "more than " + index + " characters", false), WireBench.NOT_AS_PLANNED);
        }
        confirm(
                bench,
                seen,
                characters.get(index).start().minus(characters.get(index - 1).end()),
                planned);
    }

    /** A monitor that is coarser than this would move the stimulus too far from its limit. */
    private static void confirm(WireBench bench, Seen seen, Duration measured, Duration planned) {
        Duration resolution = bench.wire().resolution();
        boolean fine = resolution.compareTo(BitTime.micros(2)) <= 0;
        if (!fine || measured.minus(planned).abs().compareTo(resolution) > 0) {
            bench.presuppose(
                    seen.received()
                            .check(
                                    "Idle time of the stimulus",
                                    BitTime.format(planned) + ", known to 2 µs",
                                    BitTime.format(measured) + ", known to " + BitTime.formatMicros(resolution),
                                    false),
                    WireBench.NOT_AS_PLANNED);
        }
    }

    private static void report(WireBench bench, String name, Exchange exchange) {
        bench.measure(name, exchange.answer().map(Seen::toString).orElse("none"), "");
    }
}
