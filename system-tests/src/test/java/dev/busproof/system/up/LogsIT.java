package dev.busproof.system.up;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.busproof.system.support.SharedStack;
import dev.busproof.system.support.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedStack.class)
class LogsIT {

    @Test
    void theLogsNameARunByItsIdAndHoldNoSecret(Stack stack) throws IOException {
        String run = stack.api()
                .post("/runs", "{\"rig\": \"demo-ip-router\", \"cases\": [\"knxip/3.5.2\"]}")
                .path("id")
                .asText();
        stack.api().awaitEnd(run);
        String wrongPassword = "typed into the wrong site";
        stack.api().statusOfPost("/session", "{\"user\": \"logs\", \"password\": \"" + wrongPassword + "\"}");

        String named = "Run " + run + "\\.1 (\\(demo/\\d+\\) )?";
        await().untilAsserted(() -> {
            assertThat(stack.read("logs/orchestrator.log"))
                    .containsPattern(named + "is queued")
                    .containsPattern(named + "is given to the agent demo-agent")
                    .containsPattern(named + "is finished");
            assertThat(stack.read("logs/demo-agent.log"))
                    .containsPattern(named + "starts")
                    .containsPattern(named + "is finished");
        });
        String[] secrets = {
            wrongPassword,
            stack.token(),
            stack.password(),
            stack.demoPassword("demo/engineer"),
            stack.read("orchestrator/secret"),
            stack.read("postgres/password"),
            stack.read("kafka/password"),
            stack.api().get("/labs/demo/kafka-connection").required("password").asText()
        };
        List<Path> logs;
        try (Stream<Path> files = Files.list(stack.data().resolve("logs"))) {
            logs = files.toList();
        }
        for (Path log : logs) {
            assertThat(Files.readString(log)).as("%s", log).doesNotContain(secrets);
        }
    }
}
