package dev.busproof.orchestrator.support;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.runs.view.RunView;
import dev.busproof.protocol.Check;
import dev.busproof.protocol.Command;
import dev.busproof.protocol.Direction;
import dev.busproof.protocol.Ending;
import dev.busproof.protocol.Event;
import dev.busproof.protocol.Finding;
import dev.busproof.protocol.Measurement;
import dev.busproof.protocol.Phase;
import dev.busproof.protocol.Progress;
import dev.busproof.protocol.Telegram;
import dev.busproof.protocol.Verdict;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.LongStream;

/** The events of one attempt, numbered as an agent numbers them. */
public final class ScriptedRun {
    public static final String FIRST = "knxip/3.5.1";
    public static final String SECOND = "knxip/3.5.2";
    public static final String THIRD = "knxip/3.6.1";
    public static final Instant RIG_TIME = Instant.parse("2024-05-06T07:08:09.123456789Z");

    /** A CONNECTIONSTATE_RESPONSE for channel 0x15 with E_NO_ERROR. */
    public static final String OCTETS = "0610020800081500";

    private final ScriptedAgent agent;
    private final Command.StartRun start;
    private final List<Event> sent = new ArrayList<>();
    private long lastTelegram;

    ScriptedRun(ScriptedAgent agent, Command.StartRun start) {
        this.agent = agent;
        this.start = start;
        this.lastTelegram = start.resumption() == null ? 0 : start.resumption().lastTelegram();
        send(new Progress.RunStarted(agent.rigInfo(), "9.9.9", start.declaration(), start.parameters()));
    }

    public UUID id() {
        return start.run();
    }

    public Command.StartRun command() {
        return start;
    }

    public void send(Progress progress) {
        var event = new Event.RunEvent(agent.name(), id(), start.attempt(), sent.size() + 1L, Instant.now(), progress);
        sent.add(event);
        agent.send(event);
    }

    public void sendAllAgain() {
        sent.forEach(agent::send);
    }

    public void startCase(String caseId) {
        send(new Progress.CaseStarted(caseId, RIG_TIME));
        send(new Progress.StepStarted(caseId, 1, Phase.TEST, "Send a heartbeat", RIG_TIME));
    }

    public void telegrams(int count) {
        telegrams(count, "knxip", OCTETS);
    }

    public void telegrams(int count, String layer, String octets) {
        send(new Progress.Telegrams(LongStream.rangeClosed(lastTelegram + 1, lastTelegram + count)
                .mapToObj(number -> new Telegram(
                        number,
                        RIG_TIME.plusNanos(number),
                        start.cases().get(0),
                        1,
                        "control",
                        Direction.RECEIVED,
                        layer,
                        "192.0.2.7:3671",
                        "192.0.2.1:50000",
                        octets))
                .toList()));
        lastTelegram += count;
    }

    public void endCase(String caseId, Verdict verdict) {
        boolean passed = verdict == Verdict.PASS;
        var check = new Check("CONNECTIONSTATE_RESPONSE", passed ? "0x00" : "0x21", "0x00", passed, 1L, "status");
        send(new Progress.StepEnded(caseId, 1, List.of(check), passed ? null : "Wrong status", RIG_TIME));
        send(new Progress.CaseEnded(
                caseId,
                verdict,
                passed ? "" : "Wrong status",
                passed ? null : new Finding(1, check),
                List.of(new Measurement("Delay", "12", "ms")),
                null,
                RIG_TIME));
    }

    public void runCase(String caseId, Verdict verdict) {
        startCase(caseId);
        telegrams(2);
        endCase(caseId, verdict);
    }

    /** Passes a case that took this long by the rig's clock. */
    public void passCaseIn(String caseId, Duration time) {
        send(new Progress.CaseStarted(caseId, RIG_TIME));
        send(new Progress.CaseEnded(caseId, Verdict.PASS, "", null, List.of(), null, RIG_TIME.plus(time)));
    }

    public void end(Ending ending) {
        send(new Progress.RunEnded(ending, ""));
        agent.forget(id());
    }

    /** Ends the run, and gives it as the API then shows it. */
    @CanIgnoreReturnValue
    public RunView finish() {
        end(Ending.FINISHED);
        return Client.ADMIN.awaitState(id(), RunState.FINISHED);
    }
}
