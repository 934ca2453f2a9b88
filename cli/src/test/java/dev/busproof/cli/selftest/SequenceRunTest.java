package dev.busproof.cli.selftest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.catalog.Catalog;
import dev.busproof.catalog.sequences.SequenceSource;
import dev.busproof.engine.bench.Cancellation;
import dev.busproof.engine.bench.RunPlan;
import dev.busproof.engine.bench.Runner;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.operator.Answer;
import dev.busproof.engine.operator.Operator;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.result.Telegram;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.rig.Rig;
import dev.busproof.virtual.Hands;
import dev.busproof.virtual.Pace;
import dev.busproof.virtual.ReferenceDevice;
import dev.busproof.virtual.VirtualRig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What sequences do when they run, and how a coupler is prepared. */
class SequenceRunTest {
    private static final ReferenceDevice COUPLER = ReferenceDevice.COUPLER;

    private static CaseResult own(String text, Rig rig, Map<String, String> parameters) {
        Catalog catalog = Runs.CATALOG.with(List.of(new SequenceSource("mine.yaml", text)));
        RunPlan plan = catalog.plan(catalog.select("own", List.of()), rig.description(), parameters, Map.of(), 1);
        return Runner.run(plan, rig, RunListener.NONE, new Cancellation()).get(0);
    }

    private static CaseResult step(String actions) {
        return own(
                "clause: a\ntitle: A\nprepare: {groups: pass}\nsteps: [{name: s, do: [" + actions + "]}]",
                VirtualRig.of(COUPLER),
                Map.of());
    }

    private static CaseResult standard(String clause, Rig rig, Map<String, String> declaration, Operator operator) {
        RunPlan plan = Runs.CATALOG.plan(
                Runs.CATALOG.select("couplers", List.of(clause)), rig.description(), Map.of(), declaration, 1);
        return Runner.run(plan, rig, RunListener.NONE, new Cancellation(), operator)
                .get(0);
    }

    private static Rig withPerson() {
        return new VirtualRig(COUPLER, List.of(), Pace.FAST, Hands.PERSON);
    }

    private static Operator answering(int choice) {
        return prompt -> CompletableFuture.completedFuture(
                new Answer.Given(prompt.choices().get(choice), "Someone"));
    }

    /** Each YAML block of the manual that is a whole case. */
    static List<String> printed() throws IOException {
        return Pattern.compile("(?s)```yaml\n(.*?)```")
                .matcher(Files.readString(Path.of("../docs/sequences.md")))
                .results()
                .map(block -> block.group(1))
                .filter(text -> text.contains("clause:"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("printed")
    void theManualsSequencesWorkAsPrinted(String text) {
        ReferenceDevice device = text.contains("rig: usb-interface")
                ? ReferenceDevice.USB_INTERFACE
                : text.contains("rig: line") ? ReferenceDevice.IP_ROUTER : COUPLER;

        CaseResult result = own(text, VirtualRig.of(device), Map.of());

        assertThat(result.verdict()).as("%s", result).isEqualTo(Verdict.PASS);
        assertThat(own(text, VirtualRig.of(ReferenceDevice.DEAD), Map.of()).verdict())
                .isEqualTo(Verdict.INCONCLUSIVE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        expect: {line: sub, frame: "BC 10.15.254 8/0/0 D1 00 81"}         | PASS |
        expect: {line: sub, frame: "B0&F3 ???? 4000 ?1 *"}                | PASS |
        expect: {line: sub, frame: "BC AFFE 4000 E1 00 81"}               | FAIL | hop-count: expected 6, received 5
        expect: {line: sub, frame: "BC AFFE 4001 ?1 *"}                   | FAIL | destination: expected 8/0/1, received 8/0/0
        expect: {line: main, frame: "BC FFF1 *"}                          | FAIL | received nothing
        silence: {line: sub, from: 1.1.1}                                 | PASS |
        silence: {line: sub, frame: "?? ???? 4000 *"}                     | FAIL | expected none
        ack: expected                                                     | PASS |
        ack: forbidden                                                    | FAIL | expected none, received ACK
        prompt: Dance}, {ack: expected                                    | NOT_RUN | Dance
        """)
    void anActionJudgesWhatItSays(String action, Verdict verdict, String reason) {
        CaseResult result = step("{send: {line: main, frame: BC AFFE 4000 E1 00 81}}, {" + action + "}");

        assertThat(result.verdict()).as("%s", result).isEqualTo(verdict);
        assertThat(result.reason()).contains(Objects.requireNonNullElse(reason, ""));
    }

    @Test
    void aCaptureIsSentAndComparedLater() {
        String first =
                "{send: {line: main, frame: BC AFFE 4000 E2 00 80 5A}}, {expect: {line: sub, frame: 'BC AFFE 4000 D2 00 80 <v:1>'}}, ";

        assertThat(step(first
                                + "{send: {line: sub, frame: 'BC FFF1 4000 E2 00 80 <v>'}}, {expect: {line: main, frame: BC FFF1 4000 D2 00 80 5A}}")
                        .verdict())
                .isEqualTo(Verdict.PASS);
        assertThat(step(first
                                + "{send: {line: sub, frame: BC FFF1 4000 E2 00 80 5B}}, {expect: {line: main, frame: 'BC FFF1 4000 D2 00 80 <v>'}}")
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void aRunsParameterTakesTheDefaultsPlace() {
        String text = """
                parameters: {group: {type: group-address, default: 1/0/0}}
                clause: a
                title: A
                prepare: {low-groups: pass, high-groups: block}
                steps: [{name: s, do: [{send: {line: main, frame: "BC AFFE ${group} E1 00 81"}}, {ack: expected}]}]
                """;

        assertThat(own(text, VirtualRig.of(COUPLER), Map.of()).verdict()).isEqualTo(Verdict.PASS);
        assertThat(own(text, VirtualRig.of(COUPLER), Map.of("own.group", "15/0/0"))
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void everyCasePassesOnACouplerThatIsRestartedAfterEachChange() {
        Rig rig = VirtualRig.of(COUPLER);
        RunPlan plan = Runs.CATALOG.plan(
                Runs.on(COUPLER), rig.description(), Map.of(), Map.of("couplers.restart-to-apply", "true"), 1);

        assertThat(Runner.run(plan, rig, RunListener.NONE, new Cancellation()))
                .filteredOn(result -> result.verdict() != Verdict.PASS)
                .isEmpty();
    }

    @Test
    void whatCannotBePreparedLeavesItsStepsOpen() {
        CaseResult result =
                standard("4.7.3.1.3.1", withPerson(), Map.of("couplers.routing-properties", "false"), answering(1));

        assertThat(result.verdict()).isEqualTo(Verdict.NOT_RUN);
        assertThat(result.reason()).contains("Main groups 0 to 13 from main to sub: pass");
    }

    @Test
    void powerThatCannotBeSwitchedOffIsNoFail() {
        assertThat(standard("4.7.5.4", withPerson(), Map.of(), answering(1)).verdict())
                .isEqualTo(Verdict.NOT_RUN);
        assertThat(standard("4.7.5.3", withPerson(), Map.of(), answering(1)).verdict())
                .isEqualTo(Verdict.NOT_RUN);
    }

    /** Read over the bus: the address, the routing properties, and whether the table has a group. */
    @ParameterizedTest
    @CsvSource({
        "4.7.3.1.3.3.2, table-bits-reversed",
        "4.7.3.1.4.2.3, hop-seven-passes-lock",
        "4.7.5.3, subnet-update-always-on",
        "4.7.5.4, line-return-not-announced",
        "4.7.5.8, reversed-range-accepted"
    })
    void aFailureOrACancelLeavesTheCouplerAsItWas(String clause, String fault) {
        TestCase testCase = Runs.CATALOG.find("couplers/" + clause).orElseThrow();
        Rig faulty = VirtualRig.of(COUPLER, COUPLER.fault(fault));
        List<String> untouched = settingsOf(new KeptRig(faulty));
        CaseResult result;
        int telegram = 1;
        do {
            var rig = new KeptRig(faulty);
            result = Runs.cancelledAt(telegram, testCase, rig);
            telegram += 37;
            assertThat(result.attention()).as("%s", result).isNull();
            assertThat(settingsOf(rig)).as("%s", result).isEqualTo(untouched);
        } while (result.verdict() == Verdict.NOT_RUN);
        assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
    }

    private static final Catalog READ_OUT = Runs.CATALOG.with(List.of(new SequenceSource("settings.yaml", """
            clause: a
            title: A
            steps:
              - name: s
                each: [{p: 01 34}, {p: 01 35}, {p: 01 36}, {p: 01 37}, {p: 01 39}, {p: 01 05}, {p: 01 33}, {p: 00 36}]
                do: [{send: {line: main, frame: "B0 AFFE FF00 65 03 D5 ${p} 10 01"}}, {expect: {line: main, frame: "B0 FF00 AFFE 66 03 D6 ${p} 10 01 ??"}}]
              - name: t
                do: [{send: {line: main, frame: BC AFFE FF00 65 02 C8 01 38 00 01}}, {expect: {line: main, frame: "BC FF00 AFFE ?? 02 C9 *"}}]
            """)));

    private static List<String> settingsOf(Rig rig) {
        var answers = new ArrayList<String>();
        RunPlan plan = READ_OUT.plan(READ_OUT.select("own", List.of()), rig.description(), Map.of(), Map.of(), 1);
        CaseResult result = Runner.run(
                        plan,
                        rig,
                        new RunListener() {
                            @Override
                            public void telegram(Telegram telegram) {
                                if (telegram.port().equals("main")
                                        && telegram.octets().toHex().matches("(?i)29.*(03D6|02C9).*")) {
                                    answers.add(telegram.octets().toString());
                                }
                            }
                        },
                        new Cancellation())
                .get(0);
        assertThat(result.verdict()).as("%s", result).isEqualTo(Verdict.PASS);
        assertThat(answers).hasSize(9);
        return answers;
    }
}
