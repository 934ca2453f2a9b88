package dev.busproof.cli.selftest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.busproof.catalog.emi.bench.CemiCodes;
import dev.busproof.engine.bench.Cancellation;
import dev.busproof.engine.bench.RunPlan;
import dev.busproof.engine.bench.Runner;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.rig.Rig;
import dev.busproof.virtual.ReferenceDevice;
import dev.busproof.virtual.VirtualRig;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CemiCodesTest {
    private static final String OWN = "L_Raw.req=12 L_Raw.con=2C L_Raw.ind=2A L_Poll_Data.req=14 L_Poll_Data.con=26";

    @ParameterizedTest
    @CsvSource({
        "CEMI_SERIAL, emi/10.1.2",
        "CEMI_SERIAL, emi/10.1.3",
        "CEMI_SERIAL, emi/10.2.2",
        "CEMI_IP,     emi/10.1.2",
        "CEMI_IP,     emi/10.2.2",
        "EMI_USB,     emi/10.1.2"
    })
    void aDeviceWithOtherCodesPassesOnlyOnceTheyAreDeclared(ReferenceDevice device, String id) {
        Rig rig = VirtualRig.of(device, device.fault("cemi-other-raw-and-poll-codes"));

        assertThat(run(id, rig, OWN, false).verdict()).isEqualTo(Verdict.PASS);
        assertThat(run(id, rig, "", true).verdict()).isEqualTo(Verdict.FAIL);
        CaseResult inDoubt = run(id, rig, "", false);
        assertThat(inDoubt.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(inDoubt.reason()).contains("is unconfirmed", "emi.cemi-codes");
    }

    @ParameterizedTest
    @CsvSource({
        "emi/10.1.2, L_Raw.req=12",
        "emi/10.1.2, L_Raw.con=2C",
        "emi/10.1.2, L_Raw.ind=2A",
        "emi/10.1.2, L_Raw.ind=2F L_Raw.con=2C",
        "emi/10.1.2, L_Raw.ind=2F L_Raw.con=2D",
        "emi/10.2.2, L_Poll_Data.con=26"
    })
    void aUsualCodeFailsWhereAnotherIsDeclared(String id, String codes) {
        assertThat(run(id, VirtualRig.of(ReferenceDevice.CEMI_SERIAL), codes, false)
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void theTp1SuitePollsWithTheDeclaredCodeToo() {
        Rig rig = VirtualRig.of(ReferenceDevice.TP1_DEVICE);

        assertThat(run("tp1/2.2.6.5", rig, "", false).verdict()).isEqualTo(Verdict.PASS);
        assertThat(run("tp1/2.2.6.5", rig, OWN, false).reason()).contains("could not be made to poll");
    }

    @ParameterizedTest
    @CsvSource({
        "L_Data.req=12,             is none of L_Raw.req",
        "L_Raw.req,                 such as L_Raw.req=12",
        "L_Raw.req=12 l_raw.req=14, L_Raw.req is given twice",
        "L_Raw.req=11,              which L_Data.req has",
        "L_Raw.ind=2F,              which L_Raw.con has",
        "L_Raw.ind=2A L_Raw.con=2A, which L_Raw.con has",
        "L_Raw.req=F2,              for management"
    })
    void aMistakeIsNamed(String text, String words) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CemiCodes.ITEM.parse(text))
                .withMessageContaining(words);
    }

    private static CaseResult run(String id, Rig rig, String codes, boolean confirmed) {
        Map<String, String> declaration =
                Map.of("emi.cemi-codes", codes, "emi.codes-confirmed", Boolean.toString(confirmed));
        RunPlan plan = Runs.CATALOG.plan(
                List.of(Runs.CATALOG.find(id).orElseThrow()), rig.description(), Map.of(), declaration, 1);
        return Runner.run(plan, rig, RunListener.NONE, new Cancellation()).get(0);
    }
}
