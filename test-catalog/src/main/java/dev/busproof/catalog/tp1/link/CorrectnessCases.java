package dev.busproof.catalog.tp1.link;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.codec.wire.BitTime;
import dev.busproof.codec.wire.Burst;
import dev.busproof.codec.wire.Flaw;
import dev.busproof.codec.wire.Pulse;
import dev.busproof.engine.bench.Seen;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The checks by which a receiver finds a frame incorrect (KNX 3/2/2, 2.5.3). */
final class CorrectnessCases {
    private static final Erratum DETECTION = new Erratum(
            "tp1-error-detected",
            "2.5.3 says when a frame is incorrect, and not how that shows.",
            "An error counts as detected if the frame gets NAK or no answer, and the read request in it no response. Whether NAK is due is judged under 2.4.1.");
    private static final Erratum MISTIMED = new Erratum(
            "tp1-bit-error",
            "1.2.2.8 gives the window in which a pulse must be accepted, and no time from which it must be refused.",
            "Only a pulse 55 µs late, about halfway between two windows, must be refused.");

    private static final int LATE_MICROS = 55;

    /** The bits of a control field that are the same in every data frame. */
    private static final List<Integer> FIXED_BITS = List.of(0x01, 0x02, 0x10, 0x40);

    private CorrectnessCases() {}

    static List<TestCase> all() {
        return List.of(framing(), parity(), bit(), checkOctet(), control());
    }

    private static Clause<WireBench> clause(String clause, String title, String requirement, String stimulus) {
        return LinkSection.PROTOCOL
                .onWire(clause, title)
                .purpose(LinkSection.method(requirement, stimulus))
                .errata(DETECTION);
    }

    private static TestCase framing() {
        return clause(
                        "2.5.3-framing",
                        "Bad start or stop bit is detected",
                        "A frame is incorrect if a character lacks its start bit or its stop bit.",
                        "a read request that the device is shown to answer is sent with a zero for the stop bit of each character in turn, and once without a start bit.")
                .needs(Equipment.BIT_GENERATOR)
                .steps(bench -> {
                    Burst request = begin(bench);
                    bench.step("Send it with a zero for one stop bit, in each character in turn, and see it refused");
                    flawEachCharacter(bench, request, Flaw.FRAMING);

                    bench.step("Send it without the start bit of its check octet, and see it refused");
                    Duration start = request.length().minus(BitTime.CHARACTER);
                    expectRefused(
                            bench,
                            bench.play(request.withPulses(request.pulses().stream()
                                    .filter(pulse -> !pulse.start().equals(start))
                                    .toList())));
                    end(bench);
                });
    }

    private static TestCase parity() {
        return clause(
                        "2.5.3-parity",
                        "Bad character parity is detected",
                        "A frame is incorrect if a character has odd parity.",
                        "a read request that the device is shown to answer is sent with the parity bit of each character inverted in turn.")
                .needs(Equipment.BIT_GENERATOR)
                .steps(bench -> {
                    Burst request = begin(bench);
                    bench.step("Send it with one parity bit inverted, in each character in turn, and see it refused");
                    flawEachCharacter(bench, request, Flaw.PARITY);
                    end(bench);
                });
    }

    private static void flawEachCharacter(WireBench bench, Burst request, Flaw flaw) {
        for (int index = 0; index < request.characters().size(); index++) {
            Exchange exchange = bench.play(request.withFlaw(index, flaw));
            bench.presuppose(
                    exchange.first()
                            .check(
                                    "Stimulus",
                                    "a " + flaw + " in character " + index,
                                    exchange.first().burst().flaw() == flaw),
                    WireBench.NOT_AS_PLANNED);
            expectRefused(bench, exchange);
        }
    }

    private static TestCase bit() {
        return clause(
                        "2.5.3-bit",
                        "Mistimed bit is detected",
                        "A frame is incorrect if one of its pulses is out of its place.",
                        "one pulse of a read request is moved, in its first, a middle and its last character. The device must take it 5 µs early and 31 µs late, and refuse it 55 µs late.")
                .needs(Equipment.BIT_GENERATOR)
                .errata(MISTIMED)
                .steps(bench -> {
                    Burst request = begin(bench);
                    int last = request.characters().size() - 1;
                    bench.step("Move a pulse to either end of its window, and see the request answered");
                    expectServed(bench, bench.play(moved(request, 0, -5)));
                    expectServed(bench, bench.play(moved(request, 0, 31)));

                    bench.step("Move a pulse " + LATE_MICROS
                            + " µs back, in three characters in turn, and see it refused");
                    for (int index : List.of(0, last / 2, last)) {
                        expectRefused(bench, bench.play(moved(request, index, LATE_MICROS)));
                    }
                    end(bench);
                });
    }

    /** Moves the last pulse of a character. With even parity, each has one besides its start bit. */
    private static Burst moved(Burst request, int index, int micros) {
        List<Pulse> own = request.characters().get(index).pulses();
        Pulse chosen = own.get(own.size() - 1);
        return request.withPulses(request.pulses().stream()
                .map(pulse -> pulse.equals(chosen) ? pulse.shifted(BitTime.micros(micros)) : pulse)
                .toList());
    }

    private static TestCase checkOctet() {
        return clause(
                        "2.5.3-check",
                        "Wrong check octet is detected",
                        "A frame is incorrect if its check octet is wrong.",
                        "a read request that the device is shown to answer is sent with each bit of its check octet inverted in turn, and with all of them.")
                .steps(bench -> {
                    Octets request = begin(bench).octets();
                    int last = request.length() - 1;
                    bench.step("Send it with each bit of the check octet inverted, and with all, and see it refused");
                    for (int bits : List.of(0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x40, 0x80, 0xFF)) {
                        expectRefused(bench, bench.send(request.with(last, request.u8(last) ^ bits)));
                    }
                    end(bench);
                });
    }

    private static TestCase control() {
        return clause(
                        "2.5.3-control",
                        "Invalid control field is detected",
                        "A frame is incorrect if its control field is none of the defined ones.",
                        "frames with each of the eight control fields of a standard frame must get ACK. A read request with one of the fixed bits inverted, and a check octet to match, must be refused.")
                .dependsOn(LinkDeclaration.EXTENDED_FRAMES)
                .steps(bench -> {
                    Octets request = begin(bench).octets();
                    bench.step("Send frames with each priority, first and repeated, and receive ACK");
                    for (Priority priority : Priority.values()) {
                        for (boolean repeated : List.of(false, true)) {
                            Tp1Data frame = new Tp1Data(bench.toDevice(priority, bench.filler(3)), repeated);
                            bench.check(bench.send(frame.encode()).answered(Tp1Acknowledgement.ACK));
                        }
                    }
                    bench.step(
                            "Send the read request with each fixed bit of the control field inverted, and see it refused");
                    invertFixedBits(bench, request);
                    if (bench.declared(LinkDeclaration.EXTENDED_FRAMES)) {
                        bench.step("Do the same with an extended frame that is shown to get ACK");
                        Octets extended = LinkBench.characters(
                                bench.toDevice(Priority.LOW, bench.filler(LinkFrame.STANDARD_LENGTH + 1)));
                        bench.check(bench.send(extended).answered(Tp1Acknowledgement.ACK));
                        invertFixedBits(bench, extended);
                    }
                    end(bench);
                });
    }

    private static void invertFixedBits(WireBench bench, Octets frame) {
        Octets body = frame.slice(0, frame.length() - 1);
        for (int bit : FIXED_BITS) {
            expectRefused(bench, bench.send(Tp1.withCheckOctet(body.with(0, body.u8(0) ^ bit))));
        }
    }

    private static Burst begin(WireBench bench) {
        bench.begin();
        bench.prepare("Send a correct read request, and receive ACK and a response");
        expectServed(bench, bench.send(bench.groupRead()));
        return Burst.of(LinkBench.characters(bench.groupRead()));
    }

    private static void end(WireBench bench) {
        bench.step("Send the correct request again, and receive ACK and a response");
        expectServed(bench, bench.send(bench.groupRead()));
    }

    private static void expectServed(WireBench bench, Exchange exchange) {
        bench.check(exchange.answered(Tp1Acknowledgement.ACK));
        if (exchange.deviceFrames().isEmpty()) {
            bench.check(bench.missing("Response", "one to the read request"));
        }
    }

    private static void expectRefused(WireBench bench, Exchange exchange) {
        String subject = "Reaction to the incorrect frame";
        Optional<Seen> other = exchange.ofDevice().stream()
                .filter(seen -> !seen.is(Tp1Acknowledgement.NAK.encode()))
                .findFirst();
        bench.check(other.map(seen -> seen.check(subject, "NAK or none", false))
                .orElseGet(() -> exchange.first()
                        .received()
                        .check(subject, "NAK or none", exchange.ofDevice().isEmpty() ? "none" : "NAK", true)));
    }
}
