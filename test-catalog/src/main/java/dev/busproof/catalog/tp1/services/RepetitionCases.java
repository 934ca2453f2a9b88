package dev.busproof.catalog.tp1.services;

import static dev.busproof.catalog.tp1.link.LinkSection.SERVICES;
import static dev.busproof.catalog.tp1.link.LinkSection.method;

import dev.busproof.catalog.tp1.link.Attempts;
import dev.busproof.catalog.tp1.link.LinkBench;
import dev.busproof.catalog.tp1.link.LinkDeclaration;
import dev.busproof.catalog.tp1.link.WireBench;
import dev.busproof.codec.Octets;
import dev.busproof.codec.tp1.rules.Tp1Rule;
import dev.busproof.codec.wire.BitTime;
import dev.busproof.codec.wire.Burst;
import dev.busproof.codec.wire.Flaw;
import dev.busproof.engine.bench.Seen;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.settings.Parameter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** When and how often a sender repeats (KNX 3/2/2, 2.4.1). A read of its group makes the device send. */
final class RepetitionCases {
    private static final Parameter<Integer> LATENESS = Parameter.named(
                    "tp1-late-acknowledgement",
                    "Lateness of an ACK that must be missed, in µs",
                    "It counts from 15 bit times. The limit is 30 µs, and the rest allows for the line and the generator.")
            .integer("40", "32", "104");
    private static final int ANSWER_BITS = 15;
    private static final int TIME_OUT_MICROS = 30;
    /** ACK with one bit wrong, which is none of the four codes. */
    private static final Octets GARBAGE = Octets.of(0xCD);

    private RepetitionCases() {}

    static List<TestCase> all() {
        return List.of(busyWait(), busyRetry(), timeOut(), repeat(), total());
    }

    private static TestCase busyWait() {
        return SERVICES.onWire("2.4.1-busy-wait", "150 bit times pass after BUSY")
                .purpose(
                        method(
                                "After BUSY a sender waits at least 150 bit times before it repeats.",
                                "a frame gets BUSY as often as it may be repeated, and each wait is measured from the end of BUSY."))
                .needs(Equipment.CHARACTER_MONITOR)
                .steps(bench -> {
                    bench.begin();
                    bench.step("Answer with BUSY, and measure the time until each repetition");
                    Attempts attempts = Attempts.provoked(bench, Attempts.times(busyRetry(bench), Attempts.BUSY));
                    bench.apply(Tp1Rule.WAIT_AFTER_BUSY, attempts.frames());
                });
    }

    private static TestCase busyRetry() {
        return SERVICES.onWire("2.4.1-busy-retry", "Repetitions after BUSY end at busy_retry")
                .purpose(method(
                        "A frame is repeated after BUSY until it is acknowledged, and at most busy_retry times.",
                        "a frame gets one BUSY, then as many as are declared, and then one more."))
                .steps(bench -> {
                    bench.begin();
                    expectBounded(bench, "BUSY", Attempts.BUSY, busyRetry(bench));
                    bench.confirmAlive();
                });
    }

    private static void expectBounded(WireBench bench, String name, Octets answer, int retries) {
        for (int count : Stream.of(1, retries, retries + 1)
                .filter(it -> it > 0)
                .distinct()
                .toList()) {
            int expected = Math.min(count, retries) + 1;
            bench.step(
                    "Answer " + count + " of the transmissions with " + name + ", and count " + expected + " in all");
            Attempts attempts = Attempts.provoked(bench, Attempts.times(count, answer));
            attempts.expectCount(expected);
            attempts.expectCopies();
        }
    }

    private static TestCase timeOut() {
        return SERVICES.onWire("2.4.1-ack-timeout", "An ACK after 15 bit times + 30 µs is missed")
                .purpose(method(
                        "A sender waits 15 bit times and 30 µs for an acknowledgement, and repeats if none has begun by then.",
                        "a generator sends ACK just within that time, and just beyond it."))
                .needs(Equipment.BIT_GENERATOR, Equipment.CHARACTER_MONITOR)
                .parameters(LATENESS)
                .steps(bench -> {
                    bench.begin();
                    bench.presuppose(
                            new Check(
                                    "nak_retry",
                                    "at least 1",
                                    Integer.toString(nakRetry(bench)),
                                    nakRetry(bench) > 0,
                                    null,
                                    null),
                            "Only a repetition shows that an ACK was missed.");
                    bench.step("Send ACK 28 µs late, and see no repetition");
                    acknowledgeLate(bench, TIME_OUT_MICROS - 2).expectCount(1);
                    int late = bench.parameter(LATENESS);
                    bench.step("Send ACK " + late + " µs late, and see one repetition");
                    acknowledgeLate(bench, late).expectCount(2);
                });
    }

    private static Attempts acknowledgeLate(WireBench bench, int micros) {
        Attempts attempts = Attempts.answeredBy(bench, BitTime.bits(ANSWER_BITS, micros), Burst.of(Attempts.ACK));
        Seen answer = attempts.answer(0).orElseThrow();
        Duration idle = answer.idleSince(attempts.frames().get(0));
        Duration beyond = idle.minus(BitTime.bits(ANSWER_BITS, TIME_OUT_MICROS));
        boolean late = micros > TIME_OUT_MICROS;
        bench.presuppose(
                answer.received()
                        .check(
                                "Time before the tester's ACK",
                                (late ? "more" : "less") + " than 15 bit times + 30 µs",
                                BitTime.format(idle),
                                (late ? beyond : beyond.negated())
                                                .compareTo(bench.wire().resolution())
                                        >= 0),
                "The monitor does not show it on the intended side of the limit.");
        return attempts;
    }

    private static TestCase repeat() {
        return SERVICES.onWire("2.4.1-repeat", "A frame is repeated after NAK, garbage or silence")
                .purpose(method(
                        "After NAK, an invalid or corrupted acknowledgement, or none, a frame is repeated after 50 bit times, at most nak_retry times.",
                        "each of these answers is given once, as often as is declared, and once more than that."))
                .needs(Equipment.BIT_GENERATOR, Equipment.CHARACTER_MONITOR)
                .steps(bench -> {
                    bench.begin();
                    int retries = nakRetry(bench);
                    expectBounded(bench, "NAK", Attempts.NAK, retries);
                    expectBounded(bench, "an octet that is no acknowledgement", GARBAGE, retries);
                    expectBounded(bench, "nothing", Attempts.SILENCE, retries);

                    bench.step("Answer with an ACK whose parity is wrong, and see it count as none");
                    Burst corrupted = Burst.of(Attempts.ACK).withFlaw(0, Flaw.PARITY);
                    Attempts.answeredBy(bench, BitTime.bits(ANSWER_BITS), corrupted)
                            .expectCount(Math.min(1, retries) + 1);
                    if (retries > 0) {
                        bench.step("See 50 idle bit times before each repetition");
                        bench.apply(Tp1Rule.IDLE_50);
                    }
                    bench.confirmAlive();
                });
    }

    private static TestCase total() {
        return SERVICES.onWire("2.4.1-total", "Both limits together bound the transmissions")
                .purpose(method(
                        "A frame is sent at most nak_retry + busy_retry + 1 times.",
                        "NAK and BUSY take turns until both counts are used up, and then one of them comes once more."))
                .steps(bench -> {
                    bench.begin();
                    int most = nakRetry(bench) + busyRetry(bench) + 1;
                    bench.step(
                            "Let NAK and BUSY take turns, end with NAK, and count at most " + most + " transmissions");
                    Attempts.provoked(bench, inTurns(Attempts.NAK, nakRetry(bench), Attempts.BUSY, busyRetry(bench)))
                            .expectAtMost(most);
                    bench.step(
                            "Let BUSY and NAK take turns, end with BUSY, and count at most " + most + " transmissions");
                    Attempts.provoked(bench, inTurns(Attempts.BUSY, busyRetry(bench), Attempts.NAK, nakRetry(bench)))
                            .expectAtMost(most);
                    bench.confirmAlive();
                });
    }

    /** Each as often as it is counted, and then the first once more. */
    private static List<Octets> inTurns(Octets first, int firstCount, Octets second, int secondCount) {
        List<Octets> answers = new ArrayList<>();
        for (int round = 0; round < Math.max(firstCount, secondCount); round++) {
            answers.addAll(Attempts.times(round < firstCount ? 1 : 0, first));
            answers.addAll(Attempts.times(round < secondCount ? 1 : 0, second));
        }
        answers.add(first);
        return answers;
    }

    static int nakRetry(LinkBench bench) {
        return bench.declared(LinkDeclaration.NAK_RETRY);
    }

    static int busyRetry(LinkBench bench) {
        return bench.declared(LinkDeclaration.BUSY_RETRY);
    }
}
