package dev.busproof.catalog.tp1.services;

import static dev.busproof.catalog.tp1.link.LinkSection.SERVICES;
import static dev.busproof.catalog.tp1.link.LinkSection.method;

import dev.busproof.catalog.emi.bench.HostMessage;
import dev.busproof.catalog.tp1.link.Attempts;
import dev.busproof.catalog.tp1.link.LinkDeclaration;
import dev.busproof.catalog.tp1.link.LinkHost;
import dev.busproof.catalog.tp1.link.MonitorBench;
import dev.busproof.catalog.tp1.link.Strangers;
import dev.busproof.catalog.tp1.link.WireBench;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.KnxAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.codec.tp1.Tp1Head;
import dev.busproof.engine.bench.WireLog;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.BeyondEquipment;
import java.util.List;

/** What the user of the link layer is told of its own requests (KNX 3/2/2, 2.4.1). */
final class ConfirmationCases {
    private static final Erratum REPETITION_PARAMETER = new Erratum(
            "tp1-repetition-parameter",
            "The text does not say how a host gives the parameter that forbids repetitions.",
            "It clears the repeat flag in the first control field of L_Data.req in cEMI.");
    private static final int ESCAPE_LENGTH = 255;

    private ConfirmationCases() {}

    static List<TestCase> all() {
        return List.of(tooLong(), positive(), negative(), noRepeat());
    }

    private static Clause<MonitorBench> withHost(String clause, String title) {
        return SERVICES.monitored(clause, title)
                .appliesIf(LinkDeclaration.HOST_LINK)
                .needs(Equipment.LOCAL_LINK);
    }

    private static TestCase tooLong() {
        return withHost("2.4.1-too-long", "A request of length 255 is refused")
                .purpose(method(
                        "A request that would need a length of 255 is confirmed negatively, and nothing is sent.",
                        "the host asks for the greatest length that is declared, and then for 255."))
                .appliesIf(LinkDeclaration.EXTENDED_FRAMES)
                .needs(Equipment.EXTENDED_FRAMES)
                .steps(bench -> {
                    if (!bench.has(Equipment.USB_HOST) && bench.has(Equipment.SERIAL_HOST)) {
                        throw new BeyondEquipment("A frame of FT1.2 cannot hold a request of length 255.");
                    }
                    LinkHost host = bench.beginAsHost();
                    int longest = FrameCheckCases.longest(bench);
                    bench.prepare("Ask for length " + longest + ", and see it sent");
                    host.request(bench.toTester(Priority.LOW, bench.filler(longest)));
                    bench.settle();
                    bench.check(host.confirmed(true));

                    bench.step("Ask for length 255, and see nothing sent");
                    host.request(bench.toTester(Priority.LOW, bench.filler(ESCAPE_LENGTH)));
                    bench.check(sentTo(bench, bench.testerAddress()).stream()
                            .findFirst()
                            .map(seen -> seen.received()
                                    .check(
                                            "Frame of the device",
                                            "none",
                                            seen.characters().length() + " characters",
                                            false))
                            .orElseGet(() -> new Check(
                                    "Frame of the device", "none", "none", true, bench.lastSentNumber(), null)));
                    bench.confirmAlive();
                    expectRefusal(bench);
                });
    }

    private static void expectRefusal(MonitorBench bench) {
        bench.step("Receive a negative confirmation");
        List<HostMessage> confirmations = bench.host().takeAll(MessageCode.L_DATA_CON);
        if (confirmations.isEmpty()) {
            bench.presuppose(
                    bench.missing("L_Data.con", "a negative one"),
                    "The host link may have dropped so long a message before the link layer had it.");
        }
        for (HostMessage message : confirmations) {
            // A device need not echo all of a message that it has no room for, so only the flag is read.
            Octets octets = message.octets();
            int control = octets.length() > 1 ? 2 + octets.u8(1) : octets.length();
            boolean failed = control < octets.length() && (octets.u8(control) & 0x01) != 0;
            bench.check(message.check("L_Data.con", "negative", failed ? "negative" : "not so", failed));
        }
    }

    private static TestCase positive() {
        return withHost("2.4.1-confirm", "ACK gives a positive confirmation")
                .purpose(
                        method(
                                "A request is confirmed positively when its frame has got ACK, and only then.",
                                "the host asks for a frame to the tester's interface, which acknowledges it, and for one to an address that nobody has."))
                .parameters(Strangers.ADDRESS)
                .steps(bench -> {
                    LinkHost host = bench.beginAsHost();
                    bench.step("Ask for a frame to the tester, and receive a positive confirmation");
                    host.request(bench.toTester(Priority.LOW, bench.filler(3)));
                    presupposeDelivered(bench, sentTo(bench, bench.testerAddress()));
                    bench.check(host.confirmed(true));

                    bench.step("Ask for a frame that nobody acknowledges, and receive a negative one");
                    IndividualAddress vacant = bench.parameter(Strangers.ADDRESS);
                    LinkFrame lost = LinkFrame.of(Priority.LOW, bench.deviceAddress(), vacant, bench.filler(3));
                    bench.presuppose(
                            bench.send(lost.withSource(bench.testerAddress())).acknowledgement(false),
                            "Somebody has the address that was to be vacant.");
                    bench.settle();
                    host.request(lost);
                    bench.settle();
                    bench.check(host.confirmed(false));
                });
    }

    private static void presupposeDelivered(MonitorBench bench, List<WireLog.Seen> frames) {
        boolean once = frames.size() == 1 && frames.get(0).ifIs(Tp1Data.class).isPresent();
        bench.presuppose(
                new Check(
                        "Frames of the device",
                        "one that is correct",
                        frames.stream().map(WireLog.Seen::characters).toList().toString(),
                        once,
                        bench.lastSentNumber(),
                        null),
                "The tester's interface may not have acknowledged.");
    }

    private static List<WireLog.Seen> sentTo(MonitorBench bench, KnxAddress destination) {
        return bench.settle().stream()
                .filter(seen -> Tp1Head.of(seen.characters())
                        .filter(head -> head.destination().equals(destination))
                        .isPresent())
                .toList();
    }

    private static TestCase negative() {
        return IndicationCases.withHost("2.4.1-confirm-fail", "Used-up repetitions give a negative confirmation")
                .purpose(method(
                        "A request is confirmed negatively when its last repetition has not got ACK.",
                        "all transmissions get NAK, nothing or BUSY. Then all but the last do, which gets ACK."))
                .steps(bench -> {
                    bench.beginAsHost();
                    expectLastDecides(bench, "NAK", Attempts.NAK, RepetitionCases.nakRetry(bench));
                    expectLastDecides(bench, "nothing", Attempts.SILENCE, RepetitionCases.nakRetry(bench));
                    expectLastDecides(bench, "BUSY", Attempts.BUSY, RepetitionCases.busyRetry(bench));
                });
    }

    private static void expectLastDecides(WireBench bench, String name, Octets answer, int retries) {
        bench.step("Answer every transmission with " + name + ", and receive a negative confirmation");
        Attempts.requested(bench, request(bench, true), Attempts.times(retries + 1, answer))
                .expectCount(retries + 1);
        bench.check(bench.host().confirmed(false));
        bench.step("Answer only the last with ACK, and receive a positive confirmation");
        Attempts.requested(bench, request(bench, true), Attempts.times(retries, answer))
                .expectCount(retries + 1);
        bench.check(bench.host().confirmed(true));
    }

    private static TestCase noRepeat() {
        return IndicationCases.withHost("2.4.1-no-repeat", "A request can forbid repetitions")
                .purpose(method(
                        "A frame whose request forbids repetitions is sent once, whatever its answer.",
                        "such frames get NAK, nothing and BUSY. One whose request allows them then gets NAK."))
                .errata(REPETITION_PARAMETER)
                .steps(bench -> {
                    bench.beginAsHost();
                    expectOnce(bench, "NAK", Attempts.NAK);
                    expectOnce(bench, "nothing", Attempts.SILENCE);
                    expectOnce(bench, "BUSY", Attempts.BUSY);
                    bench.step("Allow repetitions, answer with NAK, and see the frame repeated as is declared");
                    Attempts.requested(bench, request(bench, true), List.of(Attempts.NAK))
                            .expectCount(Math.min(1, RepetitionCases.nakRetry(bench)) + 1);
                });
    }

    private static void expectOnce(WireBench bench, String name, Octets answer) {
        bench.step(
                "Forbid repetitions, answer with " + name + ", and see one transmission and a negative confirmation");
        Attempts.requested(bench, request(bench, false), List.of(answer)).expectCount(1);
        bench.check(bench.host().confirmed(false));
    }

    private static LData request(WireBench bench, boolean repetitionsAllowed) {
        var flags = new LData.Flags(repetitionsAllowed, false, false, false);
        return new LData(MessageCode.L_DATA_REQ, List.of(), flags, bench.toTester(Priority.LOW, bench.filler(3)));
    }
}
