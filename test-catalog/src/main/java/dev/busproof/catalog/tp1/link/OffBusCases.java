package dev.busproof.catalog.tp1.link;

import dev.busproof.codec.link.Priority;
import dev.busproof.engine.bench.Undo;
import dev.busproof.engine.bench.WireLog;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.operator.Handling;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.settings.Parameter;
import java.time.Duration;
import java.util.List;

/** The state in which a transceiver fault leaves the link layer (KNX 3/2/2, 2.6). */
final class OffBusCases {
    private static final Parameter<Duration> OFF_BUS_TIME = Parameter.named(
                    "off-bus-time",
                    "Time off the bus",
                    "How long the device gets to come back by itself, which it must not do.")
            .duration("10s", "1s", "10min");

    private OffBusCases() {}

    static List<TestCase> all() {
        return List.of(offBus(), stuckFlag());
    }

    private static Clause<MonitorBench> clause(String clause, String title, String requirement, String stimulus) {
        return LinkSection.STATES
                .monitored(clause, title)
                .purpose(LinkSection.method(requirement, stimulus))
                .assisted()
                .parameters(StuckFlag.ADDRESS, StuckFlag.BIT)
                .errata(StuckFlag.PLACE);
    }

    private static TestCase offBus() {
        return clause(
                        "2.6-off-bus",
                        "Transceiver fault silences the device until power on",
                        "After a transceiver fault the device sends nothing and refuses every request, until its power has been off.",
                        "a fixture keeps the device's pulses from the line during one request. With the fixture gone, requests and frames must still be without effect, and work again after a power cycle.")
                .appliesIf(LinkDeclaration.HOST_LINK)
                .dependsOn(LinkDeclaration.STUCK_FLAG)
                .needs(Equipment.LOCAL_LINK)
                .parameters(OFF_BUS_TIME)
                .steps(OffBusCases::staysOffBus);
    }

    private static void staysOffBus(MonitorBench bench) {
        bench.begin();
        if (bench.declared(LinkDeclaration.STUCK_FLAG)) {
            new StuckFlag(bench).keep();
        }
        LinkHost host = bench.takeOver();
        bench.prepare("Request a frame, and see it sent and confirmed");
        expectSent(bench);

        Undo revival = bench.restoreAfterwards("Bring the device back on the bus", () -> {
            free(bench);
            DevicePower.cycle(bench);
            host.takeOverAgain();
        });
        bench.step("Request a frame while the transmitter is blocked, and receive a negative confirmation");
        block(bench);
        bench.presuppose(silence(bench, request(bench)), "The fixture does not keep the device from the line.");
        bench.check(host.confirmed(false));

        bench.step("Free the transmitter, and see requests refused and frames unanswered, at once and after a while");
        free(bench);
        expectOffBus(bench);
        bench.pause(bench.parameter(OFF_BUS_TIME));
        expectOffBus(bench);

        bench.step("Switch the device off and on, and see it acknowledge and send again");
        DevicePower.cycle(bench);
        host.takeOverAgain();
        revival.dismiss();
        expectSent(bench);
    }

    private static List<WireLog.Seen> request(MonitorBench bench) {
        bench.host().skipUnread();
        bench.host().request(bench.toTester(Priority.LOW, bench.filler(3)));
        return bench.settle();
    }

    private static void expectSent(MonitorBench bench) {
        if (request(bench).isEmpty()) {
            bench.check(bench.missing("Frame of the device", "the requested one"));
        }
        bench.check(bench.host().confirmed(true));
    }

    /** The confirmation shows that the device is alive. */
    private static void expectOffBus(MonitorBench bench) {
        bench.check(bench.send(bench.harmless()).acknowledgement(false));
        bench.check(silence(bench, request(bench)));
        bench.check(bench.host().confirmed(false));
    }

    private static Check silence(MonitorBench bench, List<WireLog.Seen> frames) {
        String subject = "Frame of the device";
        return frames.stream()
                .findFirst()
                .map(seen ->
                        seen.received().check(subject, "none", seen.characters().toString(), false))
                .orElseGet(() -> new Check(subject, "none", "none", true, bench.lastSentNumber(), null));
    }

    private static TestCase stuckFlag() {
        return clause(
                        "2.6-stuck-flag",
                        "Off-bus event survives a power cycle",
                        "A device notes in non-volatile memory that it has gone off the bus.",
                        "the flag must stay down over a plain power cycle. It must be up after a fixture has kept the device's answer from the line and the power has been off.")
                .appliesIf(LinkDeclaration.STUCK_FLAG)
                .steps(OffBusCases::keepsFlag);
    }

    private static void keepsFlag(MonitorBench bench) {
        bench.begin();
        bench.prepare("Reset the stuck flag");
        var flag = new StuckFlag(bench);
        flag.keep();
        flag.set(false);
        Undo revival = bench.restoreAfterwards("Bring the device back on the bus", () -> {
            free(bench);
            DevicePower.cycle(bench);
        });

        bench.prepare("Switch the device off and on, and find the flag down");
        DevicePower.cycle(bench);
        flag.expect(false);

        bench.prepare("Send a read request while the transmitter is blocked");
        block(bench);
        bench.check(bench.send(bench.descriptorRead(Priority.LOW)).acknowledgement(false));
        bench.check(silence(bench, bench.settle()));
        free(bench);

        bench.step("Switch the device off and on, and find the flag raised");
        DevicePower.cycle(bench);
        revival.dismiss();
        flag.expect(true);
    }

    private static void block(MonitorBench bench) {
        bench.instruct(
                Handling.BLOCK_TRANSMITTER,
                "Keep the device's pulses from the line, for instance by opening the path of its transmit stage. Leave it its supply and its receiver.");
    }

    private static void free(MonitorBench bench) {
        bench.instruct(
                Handling.FREE_TRANSMITTER, "Let the device's pulses reach the line again. Do not switch it off.");
    }
}
