package dev.busproof.catalog.couplers.bench;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.engine.Durations;
import dev.busproof.engine.bench.BusLine;
import dev.busproof.engine.bench.SignOfLife;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.OpenRig;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks a coupler for its mask version. One that has no management shows that it lives by routing a broadcast. */
final class CouplerProbe implements SignOfLife {
    private static final String SUBJECT = "Sign of life from the coupler";
    private static final Duration INTERVAL = Duration.ofSeconds(1);
    private static final Apdu QUESTION = Apdu.of(ApplicationService.DEVICE_DESCRIPTOR_READ);

    private final CouplerBench bench;
    private final CouplerTool tool;
    private BusLine.@Nullable Heard lastAnswer;
    private boolean onlyRoutes;

    CouplerProbe(CouplerBench bench, CouplerTool tool) {
        this.bench = bench;
        this.tool = tool;
    }

    boolean answersManagement() {
        return lastAnswer != null;
    }

    @Override
    public Check ask(Duration patience) {
        String expected = "an answer from " + tool.address() + " within " + Durations.format(patience);
        Instant deadline = bench.now().plus(patience);
        int round = 0;
        do {
            Optional<BusLine.Heard> answer = onlyRoutes ? Optional.empty() : askEachAddress();
            // The first question may just have been lost.
            if (answer.isEmpty() && lastAnswer == null && (onlyRoutes || round++ > 0)) {
                answer = routedBroadcast();
                onlyRoutes |= answer.isPresent();
            }
            if (answer.isPresent()) {
                return answer.get()
                        .received()
                        .check(SUBJECT, expected, answer.get().frame().toString(), true);
            }
        } while (bench.now().isBefore(deadline));
        return new Check(SUBJECT, expected, "nothing", false, bench.lastSentNumber(), null);
    }

    private Optional<BusLine.Heard> askEachAddress() {
        for (IndividualAddress candidate : tool.possibleAddresses()) {
            Optional<BusLine.Heard> answer = tool.ask(
                    candidate, QUESTION, apdu -> apdu.is(ApplicationService.DEVICE_DESCRIPTOR_RESPONSE), INTERVAL);
            if (answer.isPresent()) {
                tool.foundAt(candidate);
                lastAnswer = answer.get();
                return answer;
            }
        }
        return Optional.empty();
    }

    private Optional<BusLine.Heard> routedBroadcast() {
        List<BusLine> lines = bench.lines();
        for (int from = 0; from < lines.size() && lines.size() == 2; from++) {
            // A response asks nothing of anybody.
            LinkFrame frame = LinkFrame.of(
                    Priority.SYSTEM,
                    lines.get(from).address(),
                    GroupAddress.BROADCAST,
                    new Tpdu.Unnumbered(
                            Apdu.of(ApplicationService.SERIAL_NUMBER_RESPONSE, Octets.copyOf(new byte[10]))));
            lines.get(from).send(frame);
            Optional<BusLine.Heard> routed =
                    lines.get(1 - from).take(seen -> seen.tpdu().equals(frame.tpdu()), INTERVAL);
            if (routed.isPresent()) {
                return routed;
            }
        }
        return Optional.empty();
    }

    /** With a line missing, joined or exchanged, a sound coupler would fail. */
    void presupposeWiring() {
        BusLine main = bench.line(OpenRig.MAIN_LINE);
        BusLine sub = bench.line(OpenRig.SUB_LINE);
        // No coupler routes a frame with hop count 0, nor one that is addressed to itself.
        LinkFrame fromSub = LinkFrame.of(Priority.SYSTEM, sub.address(), tool.address(), new Tpdu.Unnumbered(QUESTION))
                .withHopCount(0);
        BusLine.Sent sent = sub.send(fromSub);
        Optional<BusLine.Heard> answer =
                onlyRoutes ? Optional.empty() : tool.awaitAnswer(tool.address(), sub.address(), any -> true, INTERVAL);
        main.find(fromSub::equals)
                .ifPresent(leaked -> bench.presuppose(
                        leaked.received()
                                .check("The tester's frame from sub", "it on sub alone", "it on main too", false),
                        "The two interfaces seem to be on the same line."));
        if (lastAnswer == null) {
            return;
        }
        if (answer.isEmpty()) {
            bench.presuppose(sent.acknowledgement(true), "The coupler cannot be reached from the sub line.");
        }
        if (tool.address().device() == 0
                && !CouplerTool.isBelow(tool.address(), lastAnswer.frame().destination())) {
            String port = lastAnswer.received().telegram().port();
            bench.presuppose(
                    lastAnswer
                            .received()
                            .check(
                                    "The coupler's answer to main",
                                    "it on main",
                                    "it on " + port,
                                    port.startsWith(OpenRig.MAIN_LINE)),
                    "The main and the sub line seem to be exchanged.");
        }
    }
}
