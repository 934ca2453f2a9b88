package dev.busproof.cli.selftest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.engine.bench.Cancellation;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.Direction;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.result.Telegram;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.rig.Rig;
import dev.busproof.virtual.ReferenceDevice;
import dev.busproof.virtual.VirtualRig;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A verdict depends on the device alone: not on the order of cases, a cancel before it, or the neighbours. */
class IndependenceTest {
    private static final List<TestCase> CASES = Runs.on(ReferenceDevice.IP_ROUTER);

    @ParameterizedTest
    @CsvSource({
        "IP_ROUTER, 1",
        "IP_ROUTER, 2",
        "IP_INTERFACE, 3",
        "COUPLER, 4",
        "USB_INTERFACE, 5",
        "SERIAL_INTERFACE, 6",
 "RF_READY, 7",
 "RF_MULTI_ACTUATOR, 8",
 "RF_MULTI_SENSOR, 9",
 "RF_RETRANSMITTER, 10"
    })
    void aShuffledOrderGivesTheVerdictsThatEachCaseGivesAlone(ReferenceDevice device, long seed) {
        var shuffled = new ArrayList<>(Runs.on(device));
        Collections.shuffle(shuffled, new Random(seed));
        List<CaseResult> together = Runs.of(shuffled, VirtualRig.of(device));

        assertThat(together).allSatisfy(result -> {
            TestCase testCase = Runs.CATALOG.find(result.caseId().toString()).orElseThrow();
            assertThat(result.verdict())
                    .as("%s", result)
                    .isEqualTo(Runs.of(List.of(testCase), VirtualRig.of(device))
                            .get(0)
                            .verdict());
            assertThat(result.attention()).isNull();
        });
    }

    @Test
    void oneSeedGivesOneTrace() {
        assertThat(trace()).hasSizeGreaterThan(1000).isEqualTo(trace());
    }

    @ParameterizedTest
    @EnumSource(names = {"IP_ROUTER", "IP_INTERFACE"})
    void otherDevicesNeverCauseAFail(ReferenceDevice device) {
        List<CaseResult> results = Runs.of(CASES, VirtualRig.of(device).with(Neighbours::install, fault -> {}));

        assertThat(results)
                .filteredOn(result -> result.verdict() != Verdict.PASS && result.verdict() != Verdict.NOT_APPLICABLE)
                .allMatch(
                        result -> result.verdict() == Verdict.INCONCLUSIVE
                                && result.caseId().clause().matches("6\\.1\\.[56]|6\\.2\\..*"),
                        "an open case that counts frames");
    }

    /** The cancel comes after each of a spread of telegrams in turn. */
    @ParameterizedTest
    @EnumSource(names = {"IP_ROUTER", "IP_INTERFACE"})
    void aCancelAtAnyPointLeavesTheSettingsAsTheyWere(ReferenceDevice device) {
        String untouched = settingsAfter(new KeptRig(VirtualRig.of(device)));
        for (TestCase testCase : CASES.stream()
                .filter(it ->
                        it.description().needsIsolation() && !it.id().clause().matches("5\\.[24].*|6\\.2.*"))
                .toList()) {
            boolean cancelled = true;
            for (int telegram = 1; cancelled; telegram += 5) {
                var rig = new KeptRig(VirtualRig.of(device));
                CaseResult result = Runs.cancelledAt(telegram, testCase, rig);
                cancelled = result.verdict() == Verdict.NOT_RUN;

                assertThat(result.verdict())
                        .as("%s", result)
                        .isIn(Verdict.NOT_RUN, Verdict.PASS, Verdict.NOT_APPLICABLE);
                assertThat(result.attention())
                        .as("%s cancelled at telegram %d", testCase.id(), telegram)
                        .isNull();
                assertThat(settingsAfter(rig))
                        .as("%s cancelled at telegram %d", testCase.id(), telegram)
                        .isEqualTo(untouched);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "4.2.3, refused-write-stored",
        "4.2.5, progmode-reads-as-zero",
        "4.2.7, ip-object-misses-bus-address",
        "4.2.12, bus-loss-not-announced",
        "5.3.2, duplicate-address-granted",
        "6.1.3, changed-group-not-joined",
        "7.2.5, programming-mode-not-looked-at",
        "7.4.10, families-overwritten",
        "7.5.4, programming-mode-not-looked-at",
        "7.5.9, master-reset-only-restarts"
    })
    void aFailureLeavesTheSettingsAsTheyWere(String clause, String fault) {
        var rig = new KeptRig(VirtualRig.of(ReferenceDevice.IP_ROUTER, ReferenceDevice.IP_ROUTER.fault(fault)));
        String before = settingsAfter(rig);

        assertThat(Runs.of(List.of(Runs.clause(clause)), rig).get(0).verdict()).isEqualTo(Verdict.FAIL);
        assertThat(settingsAfter(rig)).isEqualTo(before);
    }

    /** All blocks of the description and of remote diagnosis, and whether a management connection is free and has the bus. */
    private static String settingsAfter(Rig rig) {
        var seen = new ArrayList<String>();
        List<CaseResult> results = Runs.of(
                List.of(Runs.clause("7.3.2"), Runs.clause("3.5.1")),
                rig,
                new RunListener() {
                    @Override
                    public void telegram(Telegram telegram) {
                        if (telegram.direction() == Direction.RECEIVED
                                && telegram.caseId().clause().equals("7.3.2")) {
                            seen.add(telegram.octets().toString());
                        }
                    }
                },
                new Cancellation());
        return seen + " " + results.stream().map(CaseResult::verdict).toList();
    }

    private static List<String> trace() {
        var trace = new ArrayList<Telegram>();
        Runs.of(
                CASES,
                VirtualRig.of(ReferenceDevice.IP_ROUTER),
                new RunListener() {
                    @Override
                    public void telegram(Telegram telegram) {
                        trace.add(telegram);
                    }
                },
                new Cancellation());
        return trace.stream()
                .map(telegram -> Duration.between(trace.get(0).at(), telegram.at()) + " " + telegram.octets())
                .toList();
    }
}
