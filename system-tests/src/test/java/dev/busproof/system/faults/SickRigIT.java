package dev.busproof.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(FaultLab.Shared.class)
class SickRigIT {
    @Test
    void aRigWhoseDeviceIsDeadGetsNoWorkAndSaysWhy(FaultLab lab) {
        JsonNode rig = lab.awaitRig(FaultLab.DEAD_RIG, "needs-attention");
        String problem = rig.at("/health/problem").asText();
        String run = lab.queue(FaultLab.DEAD_RIG);

        String checks = "/rigs/" + rig.path("id").asText() + "/health-checks";
        lab.api().post(checks, "");
        lab.api().awaitAnswer(checks, list -> list.findValuesAsText("cause").contains("request"));

        JsonNode waiting = lab.api().get("/runs/" + run);
        lab.api().post("/runs/" + run + "/cancel", "");
        assertThat(problem).containsIgnoringCase("answer");
        assertThat(waiting.path("state").asText()).isEqualTo("queued");
        assertThat(waiting.path("reason").asText()).contains("failed its health check", problem);
    }
}
