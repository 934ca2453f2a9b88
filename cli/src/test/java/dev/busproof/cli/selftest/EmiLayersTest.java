package dev.busproof.cli.selftest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.catalog.emi.layers.MessageCodes;
import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.engine.bench.Cancellation;
import dev.busproof.engine.bench.LoadGenerator;
import dev.busproof.engine.bench.RunPlan;
import dev.busproof.engine.bench.Runner;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.result.Step;
import dev.busproof.engine.result.Telegram;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.rig.Rig;
import dev.busproof.virtual.ReferenceDevice;
import dev.busproof.virtual.VirtualRig;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What chapters 2 to 5 of the EMI suite owe beyond their proofs. */
class EmiLayersTest {
    private static final ReferenceDevice USB = ReferenceDevice.EMI_USB;
    private static final ReferenceDevice SERIAL = ReferenceDevice.EMI_SERIAL;
    private static final List<TestCase> CASES = Runs.on(SERIAL).stream()
            .filter(testCase -> testCase.id().toString().matches("emi/[2-5]\\..*"))
            .toList();

    /** Each telegram under the title of its step. */
    private static final class Trace implements RunListener {
        private record Entry(String step, Telegram telegram) {
            String summary() {
                return telegram.layer().dissect(telegram.octets()).summary();
            }
        }

        private final List<Entry> entries = new ArrayList<>();
        private String step = "";

        @Override
        public void stepStarted(Step started) {
            step = started.title();
        }

        @Override
        public void telegram(Telegram telegram) {
            entries.add(new Entry(step, telegram));
        }
    }

    @ParameterizedTest
    @CsvSource({"3.1, EMI1 under load;EMI2 under load", "4.1, EMI2 under load"})
    void theLoadRunsInTheSecondRoundOfEachFormatThatHasTheService(String clause, String rounds) {
        var trace = new Trace();
        run(clause, VirtualRig.of(USB), Map.of(), trace);

        assertThat(trace.entries.stream()
                        .filter(entry -> LoadGenerator.isLoad(entry.telegram().octets()))
                        .map(entry -> entry.step().replaceFirst(":.*", ""))
                        .distinct())
                .containsExactly(rounds.split(";", -1));
    }

    @Test
    void eachUnconfirmedCodeInATraceIsAnErratumOfItsCase() {
        assertThat(CASES).hasSize(15).allSatisfy(testCase -> {
            var trace = new Trace();
            run(testCase.id().clause(), VirtualRig.of(SERIAL), Map.of(), trace);
            String messages = trace.entries.stream()
                    .filter(entry -> entry.telegram().layer() == Layer.FT12)
                    .map(Trace.Entry::summary)
                    .collect(Collectors.joining("\n"));
            EmiService[] used = Stream.of(EmiService.values())
                    .filter(service -> messages.contains(service.toString()))
                    .toArray(EmiService[]::new);

            assertThat(used).contains(EmiService.SWITCH_REQ);
            assertThat(testCase.description().errata()).containsAll(List.of(MessageCodes.errata(used)));
        });
    }

    @ParameterizedTest
    @CsvSource({
        "5.5, broadcast-taken-for-individual, '', INCONCLUSIVE",
        "5.5, broadcast-taken-for-individual, T_Data_Broadcast.ind=8D, FAIL",
        "4.2, address-type-from-host, '', INCONCLUSIVE",
        "4.2, address-type-from-host, N_Data_Group.req=22, FAIL",
        "4.2, hop-count-seven-replaced, '', FAIL",
        "3.1, priority-always-low, '', FAIL"
    })
    void aCodeLeadsToFailOnlyOnceItIsConfirmedDeclaredOrSeenWorking(
            String clause, String fault, String codes, Verdict verdict) {
        Map<String, String> declaration = Map.of("emi.codes-confirmed", "false", "emi.emi2-codes", codes);

        CaseResult result = run(clause, VirtualRig.of(SERIAL, SERIAL.fault(fault)), declaration, RunListener.NONE);

        assertThat(result.verdict()).as(result.reason()).isEqualTo(verdict);
    }

    @Test
    void aDeclaredCodeIsTheOneThatIsSent() {
        Map<String, String> declaration = Map.of("emi.emi2-codes", "N_Data_Group.req=21");

        CaseResult result = run("4.2", VirtualRig.of(SERIAL), declaration, RunListener.NONE);

        assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(result.reason()).contains("tp1.destination: expected 31/7/254, received 15.15.254");
    }

    @Test
    void aConfirmationThatIsDeclaredForEmi1IsDemanded() {
        CaseResult result =
                run("5.1", VirtualRig.of(USB), Map.of("emi.emi1-codes", "T_Connect.con=86"), RunListener.NONE);

        assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(result.reason()).contains("T_Connect.con", "0x86");
    }

    @Test
    void anotherDeviceOnTheLineNeverCausesAFail() {
        List<CaseResult> results = Runs.of(CASES, VirtualRig.of(USB).with(Neighbours::install, fault -> {}));

        assertThat(results)
                .filteredOn(result -> result.verdict() != Verdict.PASS)
                .allSatisfy(result -> {
                    assertThat(result.verdict()).as(result.reason()).isEqualTo(Verdict.INCONCLUSIVE);
                    assertThat(result.reason()).contains("1.1.77");
                    assertThat(result.caseId().clause()).isEqualTo("2.2");
                });
    }

    @Test
    void aCancelAtAnyPointLeavesTheMemoryAsItWas() {
        List<Octets> untouched = memoryOf(VirtualRig.of(USB));
        Verdict verdict = Verdict.NOT_RUN;
        for (int telegram = 1; verdict == Verdict.NOT_RUN; telegram += 29) {
            var rig = new KeptRig(VirtualRig.of(USB));
            CaseResult result = Runs.cancelledAt(telegram, clause("5.6"), rig);
            verdict = result.verdict();

            assertThat(result.attention()).isNull();
            assertThat(memoryOf(rig)).as("cancelled at telegram %d", telegram).isEqualTo(untouched);
        }
        assertThat(verdict).isEqualTo(Verdict.PASS);
    }

    /** What the first set-up of a case reads, before and after it writes. */
    private static List<Octets> memoryOf(Rig rig) {
        var trace = new Trace();
        run("5.5", rig, Map.of("emi.emi2", "false"), trace);
        List<Octets> read = trace.entries.stream()
                .filter(entry ->
                        entry.step().startsWith("EMI1: Load") && entry.summary().contains("PC_Get_Value.con"))
                .map(entry -> entry.telegram().octets())
                .toList();
        assertThat(read).isNotEmpty();
        return read;
    }

    private static CaseResult run(String clause, Rig rig, Map<String, String> declaration, RunListener listener) {
        RunPlan plan = Runs.CATALOG.plan(List.of(clause(clause)), rig.description(), Map.of(), declaration, 1);
        return Runner.run(plan, rig, listener, new Cancellation()).get(0);
    }

    private static TestCase clause(String clause) {
        return Runs.CATALOG.find("emi/" + clause).orElseThrow();
    }
}
