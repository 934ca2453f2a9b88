package dev.busproof.engine.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.knxip.Channel;
import dev.busproof.codec.knxip.ConnectionStateRequest;
import dev.busproof.codec.knxip.ConnectionStateResponse;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.SearchRequest;
import dev.busproof.codec.knxip.Status;
import dev.busproof.engine.cases.Chapter;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Suite;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.result.Direction;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.result.Telegram;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.settings.Parameter;
import dev.busproof.engine.settings.Settings;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class VerdictRulesTest {
    private static final Duration SECOND = Duration.ofSeconds(1);
    private static final Channel CHANNEL = new Channel(7);
    private static final KnxIpFrame CONFIRMED = new ConnectionStateResponse(CHANNEL, Status.NO_ERROR);
    private static final KnxIpFrame REFUSED = new ConnectionStateResponse(CHANNEL, Status.CONNECTION_ID);

    private final EchoRig rig = new EchoRig();
    private final Cancellation cancellation = new Cancellation();
    private final List<Telegram> trace = new ArrayList<>();
    private final List<String> cleanedUp = new ArrayList<>();
    private RunListener listener = new RunListener() {
        @Override
        public void telegram(Telegram telegram) {
            trace.add(telegram);
        }
    };

    @BeforeEach
    void deviceConfirmsHeartbeats() {
        rig.device = frame -> frame instanceof ConnectionStateRequest ? List.of(CONFIRMED.encode()) : List.of();
    }

    @AfterEach
    void noLinkStaysOpen() {
        assertThat(rig.openLinks).isEmpty();
    }

    private static Clause<Bench> clause() {
        return new Clause<>(new Chapter(new Suite("test", "", "", ""), "1", ""), "1.1", "", Bench::new)
                .needs(Equipment.IP);
    }

    private List<CaseResult> runAll(TestCase... cases) {
        return Runner.run(
                new RunPlan(List.of(cases), new Settings(Map.of()), new Settings(Map.of()), 1),
                rig,
                listener,
                cancellation);
    }

    private CaseResult run(Consumer<Bench> steps) {
        return runAll(clause().steps(steps)).get(0);
    }

    private static void heartbeat(Bench bench, Expected expected) {
        DatagramPort port = bench.openDatagramPort("control");
        port.send(new ConnectionStateRequest(CHANNEL, port.hpai()));
        bench.expect(port, expected, SECOND);
    }

    private static Consumer<Bench> expecting(Expected expected) {
        return bench -> {
            bench.step("Heartbeat");
            heartbeat(bench, expected);
        };
    }

    private static Consumer<Bench> expecting(KnxIpFrame answer) {
        return expecting(Expected.frame(answer));
    }

    private static SignOfLife signOfLife(Bench bench) {
        return patience -> {
            DatagramPort port = bench.openDatagramPort("probe");
            port.send(new ConnectionStateRequest(CHANNEL, port.hpai()));
            return new Check("Sign of life", "one", "", port.next(patience).isPresent(), null, null);
        };
    }

    private static Consumer<Bench> silenceAfter(Runnable effectOfStimulus) {
        return bench -> {
            SignOfLife sign = signOfLife(bench);
            bench.prepare("Alive");
            bench.showAlive(sign, SECOND);
            bench.step("Stimulus");
            DatagramPort port = bench.openDatagramPort("control");
            effectOfStimulus.run();
            port.send(new SearchRequest(port.hpai()));
            bench.expectSilence(List.of(port), SECOND, sign, Duration.ofSeconds(10));
        };
    }

    @Test
    void theExpectedAnswerPasses() {
        assertThat(run(expecting(CONFIRMED)).verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void aFailureNamesStepTelegramFieldAndBothValues() {
        CaseResult result = run(expecting(REFUSED));

        assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(result.reason())
                .isEqualTo(
                        "Step 1, CONNECTIONSTATE_RESPONSE (telegram 2): status: expected 0x21 E_CONNECTION_ID, received 0x00 E_NO_ERROR.");
        assertThat(trace.get(1).octets()).isEqualTo(CONFIRMED.encode());
    }

    @Test
    void aMalformedAnswerFailsEvenWhereTheComparedFieldsAreRight() {
        rig.device = frame -> List.of(CONFIRMED.encode().plus(Octets.of(0)));

        assertThat(run(expecting(Expected.frame(CONFIRMED).only("status"))).verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void aMisspeltFieldCannotSwitchAComparisonOff() {
        assertThatThrownBy(() -> Expected.frame(CONFIRMED).only("staus")).hasMessageContaining("no field staus");
    }

    @Test
    void theSameMismatchInThePreparationIsInconclusive() {
        CaseResult result = run(bench -> {
            bench.prepare("Heartbeat");
            heartbeat(bench, Expected.frame(REFUSED));
        });

        assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    }

    @Test
    void aCaseThatChecksOnlyItsPreparationIsAnError() {
        CaseResult result = run(bench -> {
            bench.prepare("Heartbeat");
            heartbeat(bench, Expected.frame(CONFIRMED));
            bench.step("Nothing");
        });

        assertThat(result.verdict()).isEqualTo(Verdict.ERROR);
        assertThat(result.reason()).isEqualTo("The case checked nothing.");
    }

    @Test
    void aMissingAnswerFailsOnlyIfTheRigWorks() {
        rig.device = frame -> List.of();
        assertThat(run(expecting(CONFIRMED)).verdict()).isEqualTo(Verdict.FAIL);

        rig.cablePulled = true;
        assertThat(run(expecting(CONFIRMED)).verdict()).isEqualTo(Verdict.ERROR);
    }

    @Test
    void anotherHostsAnswerIsRecordedAndNotJudged() {
        rig.answersFrom = Endpoint.parse("192.0.2.99:3671");

        assertThat(run(expecting(CONFIRMED)).reason()).endsWith("received nothing.");
        assertThat(trace).extracting(Telegram::direction).containsExactly(Direction.SENT, Direction.RECEIVED);
    }

    @Test
    void silenceFromALivingDevicePasses() {
        assertThat(run(silenceAfter(() -> {})).verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void aDeviceThatTheStimulusKilledFails() {
        CaseResult result = run(silenceAfter(() -> rig.device = frame -> List.of()));

        assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(result.reason()).contains("Sign of life");
    }

    @Test
    void anAnswerThatComesAfterTheWindowFromASlowDeviceStillFails() {
        CaseResult result = run(silenceAfter(() -> {
            rig.device = frame -> List.of(CONFIRMED.encode());
            rig.latency = Duration.ofSeconds(3);
        }));

        assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(result.reason()).contains("expected none for 1 s");
    }

    @Test
    void silenceWithoutAnEarlierSignOfLifeIsAnError() {
        CaseResult result = run(bench -> {
            bench.step("Listen");
            bench.expectSilence(List.of(bench.openDatagramPort("control")), SECOND, signOfLife(bench), SECOND);
        });

        assertThat(result.verdict()).isEqualTo(Verdict.ERROR);
    }

    @Test
    void anAbsentDeviceIsAskedOnceForTheWholeRun() {
        rig.device = frame -> List.of();
        TestCase presence = clause().steps(bench -> {
            bench.prepare("Presence");
            bench.requirePresence(signOfLife(bench), SECOND, SECOND);
        });

        assertThat(runAll(presence, presence))
                .extracting(CaseResult::verdict)
                .containsExactly(Verdict.INCONCLUSIVE, Verdict.INCONCLUSIVE);
        assertThat(trace).hasSize(1);
    }

    private Consumer<Bench> withCleanUp(Consumer<Bench> steps) {
        return bench -> {
            bench.prepare("Change");
            bench.restoreAfterwards("First", () -> cleanedUp.add("first"));
            bench.releaseAfterwards("Second", () -> cleanedUp.add("second"));
            steps.accept(bench);
        };
    }

    @Test
    void cleanUpRunsNewestFirstAfterAFailure() {
        assertThat(run(withCleanUp(expecting(REFUSED))).verdict()).isEqualTo(Verdict.FAIL);
        assertThat(cleanedUp).containsExactly("second", "first");
    }

    @Test
    void aBugInACaseIsAnErrorAndIsCleanedUp() {
        assertThat(run(withCleanUp(bench -> bench.pause(null))).verdict()).isEqualTo(Verdict.ERROR);
        assertThat(cleanedUp).hasSize(2);
    }

    @Test
    void aCancelCutsALongWaitShortAndCleansUp() {
        TestCase waiting = clause().steps(withCleanUp(bench -> {
            cancellation.request("Cancelled.");
            bench.pause(Duration.ofMinutes(2));
        }));

        assertThat(runAll(waiting, waiting))
                .extracting(CaseResult::verdict, CaseResult::reason)
                .containsOnly(tuple(Verdict.NOT_RUN, "Cancelled."));
        assertThat(cleanedUp).hasSize(2);
        assertThat(rig.now()).isEqualTo(Instant.EPOCH.plus(SECOND));
    }

    @Test
    void aSettingThatCannotBePutBackStopsTheRun() {
        TestCase changing = clause().steps(bench -> {
            bench.restoreAfterwards("Put it back", () -> heartbeat(bench, Expected.frame(REFUSED)));
            expecting(CONFIRMED).accept(bench);
        });

        List<CaseResult> results = runAll(changing, changing);

        assertThat(results).extracting(CaseResult::verdict).containsExactly(Verdict.PASS, Verdict.NOT_RUN);
        assertThat(results.get(0).attention()).contains("Put it back");
    }

    @Test
    void evidenceThatCannotBeKeptNeverGivesAPass() {
        var verdicts = new ArrayList<Verdict>();
        listener = new RunListener() {
            @Override
            public void telegram(Telegram telegram) {
                throw new IllegalStateException("The disk is full.");
            }

            @Override
            public void caseEnded(CaseResult result) {
                verdicts.add(result.verdict());
            }
        };

        assertThatThrownBy(() -> run(withCleanUp(expecting(CONFIRMED)))).hasMessage("The disk is full.");
        assertThat(verdicts).containsExactly(Verdict.ERROR);
        assertThat(cleanedUp).hasSize(2);
    }

    @Test
    void casesThatCannotOrMayNotRunSendNothingAndSayWhy() {
        rig.isolated = false;
        Parameter<Boolean> item = Parameter.named("routes", "Routes", "").flag(false);
        Consumer<Bench> steps = expecting(CONFIRMED);

        List<CaseResult> results = runAll(
                clause().appliesIf(item).steps(steps),
                clause().needs(Equipment.BUS).steps(steps),
                clause().onlyIsolated().steps(steps));

        assertThat(results)
                .extracting(CaseResult::verdict)
                .containsExactly(Verdict.NOT_APPLICABLE, Verdict.NOT_RUN, Verdict.NOT_RUN);
        assertThat(results.get(0).reason()).contains("routes");
        assertThat(results.get(1).reason()).contains("TP1 line");
        assertThat(results.get(2).reason()).contains("isolated");
        assertThat(trace).isEmpty();
    }
}
