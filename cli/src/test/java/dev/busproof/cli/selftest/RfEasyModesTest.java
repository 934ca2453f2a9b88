package dev.busproof.cli.selftest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.catalog.rf.bench.Heard;
import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.catalog.rf.bench.RfSection;
import dev.busproof.codec.rf.RfId;
import dev.busproof.engine.bench.Cancellation;
import dev.busproof.engine.bench.RunPlan;
import dev.busproof.engine.bench.Runner;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.operator.Answer;
import dev.busproof.engine.operator.DeviceAction;
import dev.busproof.engine.operator.EasyAction;
import dev.busproof.engine.operator.Operator;
import dev.busproof.engine.operator.Prompt;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.Rig;
import dev.busproof.engine.rig.RigDescription;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.ReferenceDevice;
import dev.busproof.virtual.VirtualRig;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cases of the easy modes leave a device as they found it, and suit a person's pace. */
class RfEasyModesTest {

    private static final List<String> READY_STATE = List.of(
            "02 C8 00 3F 00 00", "02 C8 00 3F 00 01", "02 C8 00 42 00 00", "02 C8 00 3E E100", "02 C8 00 41 02 01");

    private static final List<String> MULTI_STATE = List.of(
            "03 D5 02 33 10 01",
            "03 D5 02 34 10 01",
            "03 D5 02 35 10 01",
            "02 C8 02 36 01 00",
            "02 C8 02 36 00 00",
            "02 C8 02 37 00 00");

    private static final String START_LINK = "03 E4 00 00 3B 20 0001 01";
    private static final String ACTUATOR_CHANNEL = "03 E4 00 00 3B 30 1122 00";

    @ParameterizedTest
    @CsvSource({
        "RF_READY, 5.4",
        "RF_READY, 5.7",
        "RF_READY, 6.3",
        "RF_MULTI_ACTUATOR, 7.2.5.2",
        "RF_MULTI_ACTUATOR, 7.2.6.1",
        "RF_MULTI_ACTUATOR, 7.3.1.6",
        "RF_MULTI_SENSOR, 7.3.2.5"
    })
    void aCancelLeavesTheLinksAndTheSettingsAsTheyWere(ReferenceDevice device, String clause) {
        List<String> untouched = stateOf(commissioned(device), device);
        boolean cancelled = true;
        for (int telegram = 1; cancelled; telegram += Integer.getInteger("stride", 7)) {
            Rig rig = commissioned(device);

            CaseResult result = Runs.cancelledAt(telegram, clause(clause), rig);

            cancelled = result.verdict() == Verdict.NOT_RUN;
            assertThat(result.verdict()).as("%s", result).isIn(Verdict.NOT_RUN, Verdict.PASS);
            assertThat(result.attention()).as("at telegram %d", telegram).isNull();
            assertThat(stateOf(rig, device)).as("at telegram %d", telegram).isEqualTo(untouched);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "RF_READY, 5.5, selection-adjusted-on-unlinking",
        "RF_READY, 5.8, single-input-linked-twice",
        "RF_READY, 5.9, actuator-never-times-out",
        "RF_MULTI_ACTUATOR, 7.2.3, features-writable",
        "RF_MULTI_ACTUATOR, 7.3.6.1, agreed-slot-cut-to-five-bits",
        "RF_MULTI_SENSOR, 7.3.5.1, slots-counted-across-modes"
    })
    void aFailureLeavesThemToo(ReferenceDevice device, String clause, String fault) {
        Rig rig = commissioned(device, device.fault(fault));
        List<String> before = stateOf(rig, device);

        assertThat(Runs.of(List.of(clause(clause)), rig).get(0).verdict()).isEqualTo(Verdict.FAIL);
        assertThat(stateOf(rig, device)).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({
        "RF_READY, 5.3, 5F424455545F, 0",
        "RF_READY, 5.9, 5F424455545F, 0",
        "RF_MULTI_SENSOR, 7.3.2.5, 00090040FF03, 1"
    })
    void aSensorIsAnsweredBeforeTheOperatorConfirms(ReferenceDevice device, String clause, String serial, int channel) {
        var person = new SlowPerson(VirtualRig.of(device), new EasyAction.StartSensor(RfId.parse(serial), channel));
        RunPlan plan = Runs.CATALOG.plan(
                List.of(clause(clause)), person.description(), Map.of(), Map.of("rf.test-hooks", "false"), 1);

        CaseResult result = Runner.run(plan, person, RunListener.NONE, new Cancellation(), person)
                .get(0);

        assertThat(person.late).isNotEmpty().allMatch(CompletableFuture::isDone);
        assertThat(result.verdict()).as("%s", result).isEqualTo(Verdict.PASS);
    }

    /** Starts the sensor at once, and confirms that only when its link sequence would long have timed out. */
    private static final class SlowPerson implements Rig, Operator {
        private static final Answer DONE = new Answer.Given("Done", "a test");

        private final Rig rig;
        private final OpenRig simulation;
        private final DeviceAction start;
        private final Deque<CompletableFuture<Answer>> late = new ArrayDeque<>();
        private Instant confirmation = Instant.MAX;

        SlowPerson(Rig rig, DeviceAction start) {
            this.rig = rig;
            this.simulation = rig.open(1);
            this.start = start;
        }

        @Override
        public RigDescription description() {
            return rig.description();
        }

        @Override
        public OpenRig open(long seed) {
            return (OpenRig) Proxy.newProxyInstance(
                    OpenRig.class.getClassLoader(), new Class<?>[] {OpenRig.class}, (proxy, method, arguments) -> {
                        if (simulation.now().isAfter(confirmation)) {
                            late.getLast().complete(DONE);
                        }
                        return switch (method.getName()) {
                            case "needsPerson", "followsWallClock" -> true;
                            case "simulate" -> start.equals(arguments[0]) ? null : method.invoke(simulation, arguments);
                            default -> method.invoke(simulation, arguments);
                        };
                    });
        }

        @Override
        public CompletableFuture<Answer> ask(Prompt prompt) {
            if (!prompt.text().equals(start.request())) {
                return CompletableFuture.completedFuture(DONE);
            }
            simulation.simulate(start);
            confirmation = simulation.now().plusSeconds(20);
            late.add(new CompletableFuture<>());
            return late.getLast();
        }
    }

    private static TestCase clause(String clause) {
        return Runs.CATALOG.find("rf/" + clause).orElseThrow();
    }

    /** With a link and settings that are not the factory's. */
    private static Rig commissioned(ReferenceDevice device, Fault... faults) {
        var rig = new KeptRig(VirtualRig.of(device, faults));
        List<String> requests = device == ReferenceDevice.RF_READY
                ? List.of("02 C7 00 3F 00 00 010203040506 0777 E100", "02 C7 00 3E E100 01", "02 C7 00 41 02 01 01")
                : List.of(
                        "02 C7 02 36 00 00 010203040506 0777 0001 02 45",
                        "02 C7 02 37 00 00 010203040506 0777",
                        "03 D7 02 35 10 01 05");
        assertThat(answersTo(rig, requests)).hasSameSizeAs(requests).noneMatch(answer -> answer.endsWith("FF"));
        return rig;
    }

    private static List<String> stateOf(Rig rig, ReferenceDevice device) {
        return answersTo(rig, device == ReferenceDevice.RF_READY ? READY_STATE : MULTI_STATE);
    }

    /** It also has what a device that is still linking answers to a sensor or an actuator. */
    private static List<String> answersTo(Rig rig, List<String> requests) {
        var answers = new ArrayList<String>();
        TestCase survey = RfSection.FUNCTIONS.clause("6.0", "Survey").steps(bench -> {
            bench.findDevice();
            requests.forEach(request -> bench.send(bench.tester().to(bench.bdut(), Party.tpdu(request))));
            bench.send(bench.tester().systemBroadcast(Party.tpdu(START_LINK)));
            bench.send(bench.tester().systemBroadcast(Party.tpdu(ACTUATOR_CHANNEL)));
            bench.pause(Duration.ofSeconds(1));
            bench.radio()
                    .unread()
                    .forEach(heard ->
                            answers.add(new Heard(heard).frame().tpdu().encode().toString()));
        });
        Runs.of(List.of(survey), rig);
        return answers;
    }
}
