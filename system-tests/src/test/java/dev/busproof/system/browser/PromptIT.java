package dev.busproof.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busproof.system.support.Api;
import dev.busproof.system.support.SharedStack;
import dev.busproof.system.support.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Prompts from the demo's agent, whose rig has no load switch, to a person and back. */
@ExtendWith(SharedStack.class)
@Tag("slow")
class PromptIT {
    private static final String RIG = "demo-manual-router";
    private static final String ENGINEER = "demo/engineer";
    private static final String PULL = "Pull the bus terminal off";
    private static final String PLUG = "Plug the bus terminal back";

    private final Stack stack;
    private final Api api;
    private String runId;

    PromptIT(Stack stack) {
        this.stack = stack;
        this.api = stack.api();
    }

    @AfterEach
    void leaveTheRigFree() {
        if (runId != null && !api.get("/runs/" + runId).hasNonNull("endedAt")) {
            api.post("/runs/" + runId + "/cancel", "");
        }
    }

    @Test
    void aPromptIsAnsweredOnATabletWithAPhotoThatSurvivesAReload(@TempDir Path folder)
            throws IOException, NoSuchAlgorithmException {
        Path photo = folder.resolve("terminal.png");
        try (Chromium tablet = Chromium.startAsTablet()) {
            Dashboard dashboard = tablet.signIn(stack.url(), ENGINEER, stack.demoPassword(ENGINEER));
            RunPage run = dashboard.newRun().onRig(RIG).onlyClauses("4.2.12").queue();
            runId = run.id();
            tablet.screenshot(photo);

            dashboard.prompt(PULL).takePhoto(photo);
            run.reload();
            dashboard.prompt(PULL).awaitPicture(photo);
            dashboard.prompt(PULL).answer("Done");
            dashboard.openWaitingForYou(1);
            dashboard.prompt(PLUG).answer("Done");

            dashboard.openRun(runId).awaitState("Finished");
            assertThat(run.verdictOf("knxip/4.2.12")).hasText("Pass");
            run.caseRow("knxip/4.2.12").click();
            assertThat(run.selectedCase()).containsText("Done, by " + ENGINEER);
            assertThat(run.selectedCase()).containsText("terminal.png");
            assertThat(tablet.complaints()).isEmpty();
        }
        JsonNode prompts = firstCase().path("prompts");
        assertThat(prompts.findValuesAsText("state")).containsExactly("answered", "answered");
        assertThat(prompts.at("/0/files/0/sha256").asText())
                .isEqualTo(HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(photo))));
    }

    @Test
    void withNobodyAnsweringTheCaseIsNotRunAndTheRunGoesOn() {
        queue("\"cases\": [\"knxip/4.2.12\", \"knxip/3.5.2\"], \"promptTimeoutSeconds\": 1");

        JsonNode run = api.awaitEnd(runId);

        assertThat(run.path("state").asText()).isEqualTo("finished");
        assertThat(run.path("results").findValuesAsText("verdict")).containsExactly("not-run", "pass");
        assertThat(run.at("/results/0/reason").asText()).contains("Nobody answered within 1 s");
        assertThat(firstCase().path("prompts").findValuesAsText("state")).containsExactly("unanswered");
    }

    @Test
    void aCancelWithdrawsThePromptAndTheCleanUpStillAsksForTheDeviceToBeConnected() {
        queue("\"cases\": [\"knxip/4.2.12\"]");
        answer(awaitPrompt(0));
        awaitPrompt(1);

        api.post("/runs/" + runId + "/cancel", "");
        JsonNode cleanUp = awaitPrompt(2);
        answer(cleanUp);

        assertThat(cleanUp.path("text").asText()).contains(PLUG);
        assertThat(api.awaitEnd(runId).path("state").asText()).isEqualTo("cancelled");
        JsonNode cut = firstCase();
        assertThat(cut.path("prompts").findValuesAsText("state")).containsExactly("answered", "withdrawn", "answered");
        assertThat(cut.at("/steps/" + (cleanUp.path("step").asInt() - 1) + "/phase")
                        .asText())
                .isEqualTo("clean-up");
        assertThat(cut.path("attention").isNull()).isTrue();
    }

    private void queue(String properties) {
        runId = api.post("/runs", "{\"rig\": \"" + RIG + "\", " + properties + "}")
                .path("id")
                .asText();
    }

    private JsonNode awaitPrompt(int index) {
        String pointer = "/items/0/prompts/" + index;
        return api.awaitAnswer(
                        "/runs/" + runId + "/cases", cases -> cases.at(pointer).isObject())
                .at(pointer);
    }

    private void answer(JsonNode prompt) {
        api.post("/prompts/" + prompt.path("id").asText() + "/answer", "{\"choice\": \"Done\"}");
    }

    private JsonNode firstCase() {
        return api.get("/runs/" + runId + "/cases").at("/items/0");
    }
}
