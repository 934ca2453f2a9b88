package dev.busproof.system.remote;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busproof.system.support.Outcome;
import dev.busproof.system.support.Running;
import dev.busproof.system.support.SharedStack;
import dev.busproof.system.support.Stack;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedStack.class)
@Tag("slow")
class SubmitIT {
    private static final String RIG = "demo-ip-router";

    private final Stack stack;

    SubmitIT(Stack stack) {
        this.stack = stack;
    }

    @Test
    void waitsForTheVerdictsAndKeepsProgressOutOfTheJson() {
        Outcome outcome = submit("--rig", RIG, "--case", "knxip/3.5.2", "--seed", "42", "--wait", "--json");

        assertThat(outcome.exitCode()).as(outcome.toString()).isZero();
        assertThat(outcome.err()).contains("knxip/3.5.2");
        JsonNode printed = outcome.json();
        assertThat(printed.path("simulated").asBoolean()).isTrue();
        assertThat(printed.at("/results/0/case").asText()).isEqualTo("knxip/3.5.2");
        assertThat(printed.at("/results/0/verdict").asText()).isEqualTo("pass");
        JsonNode stored = stack.api().get("/runs/" + printed.path("run").asText());
        assertThat(stored.path("seed").asInt()).isEqualTo(42);
        assertThat(stored.path("lastTelegram").asInt()).isPositive();
    }

    @Test
    void aRunThatIsCancelledLeavesItsCasesOpen() {
        try (Running waiting =
                stack.busproof("submit", "--rig", RIG, "--wait", "--json").start()) {
            waiting.awaitText("The run is running.");
            String run = stack.api()
                    .get("/runs?state=running&rig=" + RIG)
                    .at("/items/0/id")
                    .asText();

            stack.api().post("/runs/" + run + "/cancel", "");

            Outcome outcome = waiting.awaitEnd();
            assertThat(outcome.exitCode()).isEqualTo(3);
            assertThat(outcome.json().path("state").asText()).isEqualTo("cancelled");
            assertThat(outcome.json().findValuesAsText("verdict")).contains("not-run");
        }
    }

    @Test
    void aDeviceThatContradictsItsDeclarationIsRemarkedOn() {
        Outcome outcome =
                submit("--rig", RIG, "--case", "knxip/3.5.2", "--declare", "knxip.routing=false", "--wait", "--json");

        assertThat(outcome.json().path("remarks"))
                .singleElement()
                .satisfies(
                        remark -> assertThat(remark.asText()).contains("contradicts its declaration", "knxip.routing"));
        assertThat(outcome.err()).contains("contradicts its declaration");
    }

    @Test
    void aRunIsSetForLaterAndRepeated() {
        Outcome later = submit(
                "--rig",
                RIG,
                "--case",
                "knxip/3.5.2",
                "--priority",
                "low",
                "--at",
                Instant.now().plus(Duration.ofHours(8)).toString(),
                "--json");
        String run = later.json().path("run").asText();
        JsonNode cancelled = stack.api().post("/runs/" + run + "/cancel", "");
        assertThat(later.err()).contains("The run is set for");
        assertThat(cancelled.at("/schedule/priority").asText()).isEqualTo("low");

        JsonNode repeated = submit("--repeat", run, "--wait", "--json").json();
        assertThat(repeated.findValuesAsText("verdict")).containsExactly("pass");
        assertWrongUse(submit("--device", "no such serial"), "No device has");
    }

    @Test
    void wrongUseGetsOneLineAndQueuesNothing() {
        JsonNode newest = stack.api().get("/runs?limit=1").at("/items/0/id");

        assertWrongUse(submit("--rig", "no-such-rig"), "no-such-rig");
        assertWrongUse(submit("--rig", RIG, "--case", "knxip/99"), "knxip/99");
        assertWrongUse(
                stack.busproof("submit", "--rig", RIG)
                        .withVariable("BUSPROOF_TOKEN", "wrong")
                        .run(),
                "does not accept the token");
        assertThat(stack.api().get("/runs?limit=1").at("/items/0/id")).isEqualTo(newest);
    }

    private Outcome submit(String... arguments) {
        return stack.busproof("submit").with(arguments).run();
    }

    private static void assertWrongUse(Outcome outcome, String words) {
        assertThat(outcome.err()).contains(words).hasLineCount(1);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.exitCode()).isEqualTo(2);
    }
}
