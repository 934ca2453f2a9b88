package dev.busproof.orchestrator.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.busproof.orchestrator.prompts.PromptView;
import dev.busproof.orchestrator.runs.view.RunCaseList;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.protocol.Progress;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** A run that stays under way on a rig of its own, and puts as many prompts as the walk uses up. */
final class AskingRun implements AutoCloseable {
    private final ScriptedAgent agent;
    private final ScriptedRun run;
    private final Client engineer;
    private int asked;

    AskingRun(ScriptedAgent agent, Client engineer) {
        this.agent = agent;
        this.engineer = engineer;
        this.run = agent.accept(engineer.queue(agent.rig(), ScriptedRun.FIRST).id());
        run.startCase(ScriptedRun.FIRST);
    }

    @CanIgnoreReturnValue
    UUID newPrompt() {
        run.send(new Progress.PromptAsked(++asked, ScriptedRun.FIRST, 1, "Press it.", List.of("Done"), Instant.now()));
        Client.eventually(() -> assertThat(prompts()).hasSize(asked));
        return prompts().get(asked - 1).id();
    }

    /** Names a new prompt and its one file. */
    Call toNewFile() {
        UUID prompt = newPrompt();
        String file = engineer.request()
                .contentType("application/octet-stream")
                .body(new byte[] {1})
                .post("/api/v1/prompts/" + prompt + "/files?name=reading.bin")
                .path("files[0].id");
        return Call.to(prompt, file);
    }

    private List<PromptView> prompts() {
        return engineer.get("/runs/" + run.id() + "/cases", RunCaseList.class)
                .items()
                .get(0)
                .prompts();
    }

    @Override
    public void close() {
        agent.close();
    }
}
