package dev.busproof.cli.selftest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.catalog.knxip.DeclarationSurvey;
import dev.busproof.engine.bench.Cancellation;
import dev.busproof.engine.bench.RunPlan;
import dev.busproof.engine.bench.Runner;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.rig.Rig;
import dev.busproof.virtual.ReferenceDevice;
import dev.busproof.virtual.VirtualRig;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How the declaration, the options and an imperfect rig bear on verdicts. */
class ReadingsTest {
    private static final Rig ROUTER = VirtualRig.of(ReferenceDevice.IP_ROUTER);
    private static final Map<String, String> NONE = Map.of();

    private static Rig router(String fault) {
        return VirtualRig.of(ReferenceDevice.IP_ROUTER, ReferenceDevice.IP_ROUTER.fault(fault));
    }

    @Test
    void theStatusOfLaterEditionsPassesOnlyWithTheOption() {
        Rig rig = router("layer-refused-as-in-later-editions");

        assertThat(Runs.one("5.1.5", rig, NONE, NONE).verdict()).isEqualTo(Verdict.FAIL);
        assertThat(Runs.one("5.1.5", rig, Map.of("later-editions", "true"), NONE)
                        .verdict())
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void theMasterResetIsChosenOnlyByName() {
        TestCase reset = Runs.clause("7.5.9");

        assertThat(Runs.CATALOG.select(null, List.of())).doesNotContain(reset);
        assertThat(Runs.CATALOG.select("knxip", List.of("7.5"))).hasSize(9).doesNotContain(reset);
        assertThat(Runs.CATALOG.select("knxip", List.of("7.5", "7.5.9"))).contains(reset);
    }

    @Test
    void aContradictedDeclarationIsRemarkedOnceAndStillRules() {
        var remarks = new ArrayList<String>();
        RunPlan plan = Runs.CATALOG.plan(
                Runs.CATALOG.select("knxip", List.of("3.5.1", "5.1.1", "5.1.2")),
                ROUTER.description(),
                NONE,
                Map.of("knxip.tunnelling", "false"),
                1);

        List<CaseResult> results = Runner.run(
                plan,
                ROUTER,
                new RunListener() {
                    @Override
                    public void remark(String sentence) {
                        remarks.add(sentence);
                    }
                },
                new Cancellation());

        assertThat(remarks).singleElement().asString().contains("knxip.tunnelling");
        assertThat(results)
                .extracting(CaseResult::verdict)
                .containsExactly(Verdict.PASS, Verdict.FAIL, Verdict.NOT_APPLICABLE);
    }

    @ParameterizedTest
    @EnumSource(names = {"IP_ROUTER", "IP_INTERFACE"})
    void aSurveyFindsWhatTheManufacturerWouldDeclare(ReferenceDevice device) {
        Map<String, String> found = DeclarationSurvey.of(VirtualRig.of(device), Runs.CATALOG.cases());

        assertThat(found).containsKeys("knxip.raw-tunnel", "knxip.remote-families", "knxip.routing");
        assertThat(Runs.CATALOG
                        .declaration()
                        .resolve(device.declaration(), NONE)
                        .values())
                .containsAllEntriesOf(found);
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.5.1", "5.2.1", "5.2.2", "5.2.7", "5.4.4", "6.1.1", "6.1.2"})
    void aDeviceThatIsNotWiredToTheLineDoesNotFail(String clause) {
        Rig rig = VirtualRig.of(ReferenceDevice.IP_ROUTER)
                .with(
                        site -> site.scheduler()
                                .after(Duration.ZERO, () -> site.bus().setConnected(false)),
                        fault -> {});

        assertThat(Runs.of(List.of(Runs.clause("4.2.9"), Runs.clause(clause)), rig)
                        .get(1)
                        .verdict())
                .isEqualTo(Verdict.INCONCLUSIVE);
    }

    @Test
    void silenceAfterTheCutFailsOnlyADeviceWithItsOwnPowerSupply() {
        assertThat(Runs.one("3.5.4", router("bus-loss-hangs"), NONE, NONE).verdict())
                .isEqualTo(Verdict.FAIL);
        assertThat(Runs.one("3.5.4", router("bus-loss-hangs"), NONE, Map.of("knxip.own-power-supply", "false"))
                        .verdict())
                .isEqualTo(Verdict.INCONCLUSIVE);
    }
}
