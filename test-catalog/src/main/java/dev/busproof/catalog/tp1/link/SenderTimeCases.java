package dev.busproof.catalog.tp1.link;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.codec.tp1.rules.Tp1Rule;
import dev.busproof.codec.wire.BitTime;
import dev.busproof.engine.bench.Seen;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The times that Figure 39 of KNX 3/2/2 gives a sender, and the fairness of 2.3.4. */
final class SenderTimeCases {
    /** A device may vary its idle time, so one frame says little. */
    private static final int ROUNDS = 3;

    private static final int LEAST_FOR_FAIRNESS = 8;
    private static final int MOST_ROUNDS_FOR_FAIRNESS = 16;

    /** What Figure 39 allows a sender to be early. As much too late is no provision for fairness. */
    private static final Duration TOLERANCE = BitTime.micros(50);

    private static final Erratum FAIRNESS = new Erratum(
            "tp1-fairness",
            "2.3.4 demands that accesses be shared equally, and gives neither a measure nor an algorithm.",
            "Only its one observable demand is judged: of the frames that wait for the line, not all may start within 50 µs of their least idle time. How several devices share a line is not measured.");

    private SenderTimeCases() {}

    static List<TestCase> all() {
        return List.of(
                longIdle(), shortIdle(), characterSpacing(), acknowledgement(), pollAnswer(), fill(), fairness());
    }

    private static Clause<WireBench> timed(String clause, String title, String requirement, String stimulus) {
        return LinkSection.ACCESS
                .onWire(clause, title)
                .purpose(LinkSection.method(requirement, stimulus))
                .needs(Equipment.CHARACTER_MONITOR);
    }

    private static TestCase longIdle() {
        return timed(
                        "2.3.1-idle-53",
                        "Fresh low and normal frames wait 53 bits",
                        "A frame of low or normal priority that is no repetition waits for 53 idle bit times, less 50 µs at most.",
                        "the tester keeps the line taken until the device has a response waiting, and then measures how soon that starts.")
                .needs(Equipment.BIT_GENERATOR)
                .steps(bench -> {
                    bench.begin();
                    Congestion congestion = Congestion.prepare(bench);
                    bench.step("Free the line while frames of low and normal priority wait, and measure the idle time");
                    List<Seen> waiting = new ArrayList<>();
                    for (int round = 0; round < ROUNDS; round++) {
                        congestion.holdAfter(bench.groupRead(), bench.descriptorRead(Priority.NORMAL));
                        waiting.addAll(Congestion.promptFrames(bench.settle()).keySet());
                    }
                    congestion.requireWaiting(
                            bench.ruling(Tp1Rule.IDLE_53, waiting).entries().size(), ROUNDS);
                    bench.apply(Tp1Rule.IDLE_53);
                });
    }

    private static TestCase shortIdle() {
        return timed(
                        "2.3.1-idle-50",
                        "Urgent, system and repeated frames wait 50 bits",
                        "A frame of urgent or system priority, and any repetition, waits for 50 idle bit times, less 50 µs at most.",
                        "the tester keeps the line taken until the device has responses of these priorities waiting, answers one with NAK, and measures how soon each starts.")
                .needs(Equipment.BIT_GENERATOR)
                .steps(bench -> {
                    bench.begin();
                    Congestion congestion = Congestion.prepare(bench);
                    bench.step(
                            "Free the line while urgent, system and repeated frames wait, and measure the idle time");
                    List<Seen> waiting = new ArrayList<>();
                    for (int round = 0; round < ROUNDS; round++) {
                        congestion.holdAfter(
                                bench.groupRead(),
                                bench.descriptorRead(Priority.URGENT),
                                bench.descriptorRead(Priority.SYSTEM));
                        bench.wire().answerNext(Tp1Acknowledgement.NAK.encode());
                        waiting.addAll(Congestion.promptFrames(bench.settle()).keySet());
                    }
                    congestion.requireWaiting(
                            bench.ruling(Tp1Rule.IDLE_50, waiting).entries().size(), ROUNDS);
                    bench.apply(Tp1Rule.IDLE_50);
                });
    }

    private static TestCase characterSpacing() {
        return timed(
                        "2.3.1-char-spacing",
                        "Characters 13 bits apart, -2/+5 µs",
                        "The start bits of a frame follow each other after 13 bit times, at most 2 µs less and 5 µs more.",
                        "read requests make the device send, and every pair of its characters is measured.")
                .steps(bench -> {
                    bench.begin();
                    bench.step("Make the device send, and measure from start bit to start bit");
                    bench.provoke();
                    bench.send(bench.descriptorRead(Priority.SYSTEM));
                    bench.apply(Tp1Rule.CHARACTER_SPACING);
                });
    }

    private static TestCase acknowledgement() {
        return timed(
                        "2.3.1-ack-time",
                        "Acknowledgement after 15 bits, -5/+20 µs",
                        "An acknowledgement starts 15 bit times after the frame, at most 5 µs earlier and 20 µs later.",
                        "the tester sends the shortest and the longest standard frame, a group frame and a frame with a wrong check octet, and measures each answer.")
                .steps(bench -> {
                    bench.begin();
                    bench.step("Send short, long, group and incorrect frames, and measure when each is answered");
                    bench.send(bench.toDevice(Priority.SYSTEM, Tpdu.disconnect()));
                    bench.send(bench.toDevice(Priority.LOW, bench.filler(LinkFrame.STANDARD_LENGTH)));
                    bench.send(bench.groupRead());
                    Octets frame = LinkBench.characters(bench.harmless());
                    int last = frame.length() - 1;
                    bench.send(frame.with(last, frame.u8(last) ^ 0x01));
                    bench.apply(Tp1Rule.ACKNOWLEDGEMENT_TIME);
                });
    }

    private static TestCase pollAnswer() {
        return timed(
                        "2.3.1-poll-time",
                        "Poll answer after 5 bits, ±30 µs",
                        "A slave starts its poll character 5 bit times after the character before, within 30 µs.",
                        "the tester polls with the device's slot as the last and with all 15 slots, and measures the answers.")
                .appliesIf(LinkDeclaration.POLL_SLAVE)
                .needs(Equipment.POLL_MASTER)
                .steps(bench -> {
                    bench.begin();
                    bench.step("Poll the device, and measure when it answers");
                    for (int slots : List.of(bench.declared(LinkDeclaration.POLL_SLOT) + 1, 15)) {
                        bench.wire().poll(Polls.request(bench, slots));
                        bench.settle();
                    }
                    bench.apply(Tp1Rule.POLL_ANSWER_TIME);
                });
    }

    private static TestCase fill() {
        return timed(
                        "2.3.1-fill-time",
                        "Fill after 6 bits, ±30 µs",
                        "A master starts the fill of an empty slot 6 bit times after the character before, within 30 µs.",
                        "the host asks for a poll of four slots and the tester answers in the second, so that fills follow the request, an answer and a fill.")
                .appliesIf(LinkDeclaration.POLL_MASTER)
                .appliesIf(LinkDeclaration.HOST_LINK)
                .needs(Equipment.POLL_SLAVE, Equipment.LOCAL_LINK)
                .steps(bench -> {
                    bench.beginAsHost();
                    bench.step("Have the device poll, leave slots empty, and measure when it fills them");
                    bench.wire().answerPoll(1, 0x55);
                    Polls.byDevice(bench, 4);
                    bench.apply(Tp1Rule.FILL_TIME);
                });
    }

    private static TestCase fairness() {
        return timed(
                        "2.3.4",
                        "Bus access times are spread",
                        "A device does not always take the line exactly when 50 or 53 idle bit times are over.",
                        "the tester frees the line again and again while two frames wait, has one of them repeated, and compares each start with its least idle time.")
                .needs(Equipment.BIT_GENERATOR)
                .errata(FAIRNESS)
                .steps(SenderTimeCases::spreadAccesses);
    }

    private static void spreadAccesses(WireBench bench) {
        bench.begin();
        Congestion congestion = Congestion.prepare(bench);
        bench.step("Free the line while frames wait, and see that not all start as early as they may");
        Duration resolution = bench.wire().resolution();
        List<Duration> delays = new ArrayList<>();
        Duration longest = Duration.ZERO;
        for (int round = 0;
                round < MOST_ROUNDS_FOR_FAIRNESS
                        && (delays.size() < LEAST_FOR_FAIRNESS || longest.compareTo(TOLERANCE.plus(resolution)) <= 0);
                round++) {
            congestion.holdAfter(bench.groupRead(), bench.descriptorRead(Priority.LOW));
            bench.wire().answerNext(Tp1Acknowledgement.NAK.encode());
            Congestion.promptFrames(bench.settle())
                    .forEach((frame, idle) -> frame.data().ifPresent(data -> delays.add(idle.minus(leastIdle(data)))));
            longest = delays.stream().max(Comparator.naturalOrder()).orElse(Duration.ZERO);
        }
        congestion.requireWaiting(delays.size(), LEAST_FOR_FAIRNESS);
        bench.measure("Accesses", Integer.toString(delays.size()), "");
        bench.checkAbove(
                "Longest wait beyond the least idle time, in " + delays.size() + " accesses", longest, TOLERANCE, null);
    }

    private static Duration leastIdle(Tp1Data data) {
        Priority priority = data.frame().priority();
        return BitTime.bits(data.repeated() || priority == Priority.SYSTEM || priority == Priority.URGENT ? 50 : 53);
    }
}
