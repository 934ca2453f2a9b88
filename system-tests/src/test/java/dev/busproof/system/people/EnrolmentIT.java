package dev.busproof.system.people;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busproof.system.support.Command;
import dev.busproof.system.support.Outcome;
import dev.busproof.system.support.Running;
import dev.busproof.system.support.SharedStack;
import dev.busproof.system.support.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** {@code busproof agent --code} as a process of its own. */
@ExtendWith(SharedStack.class)
@Tag("slow")
class EnrolmentIT {
    private static final String LAB = "enrolment-tests";

    @TempDir
    Path temp;

    @Test
    void oneCommandEnrolsAnAgentWhichThenNeedsNoCodeUntilItIsRevoked(Stack stack) throws IOException {
        stack.api().post("/labs", "{\"id\": \"" + LAB + "\", \"name\": \"Enrolment tests\"}");
        JsonNode issued = stack.api().post("/agents", "{\"lab\": \"" + LAB + "\", \"name\": \"bench\"}");
        String[] enrolment = {
            "--url", stack.url(), "--code", issued.path("code").asText()
        };

        try (Running first = agent("state").with(enrolment).start()) {
            first.awaitText("is online");
        }
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(temp.resolve("state/enrolment.json"))))
                .isEqualTo("rw-------");
        assertRefused(agent("other state").with(enrolment), "The code was used already.");

        try (Running second = agent("state").start()) {
            second.awaitText("is online");
            stack.api()
                    .awaitAnswer("/rigs", rigs -> rigs.findValuesAsText("name").contains("enrolled"));
            JsonNode run = stack.api().post("/runs", "{\"rig\": \"enrolled\", \"cases\": [\"knxip/3.5.2\"]}");
            assertThat(stack.api()
                            .awaitEnd(run.path("id").asText())
                            .at("/results/0/verdict")
                            .asText())
                    .isEqualTo("pass");

            stack.api().delete("/agents/" + issued.path("id").asText());

            second.awaitText("The agent bench was revoked.");
        }
        assertRefused(agent("state"), "The agent bench was revoked.");
    }

    @Test
    void aFolderWithNoEnrolmentSaysWhatIsNeeded() throws IOException {
        assertRefused(agent("state"), "Give --url and --code");
    }

    /** With no token in its environment. */
    private Command agent(String state) throws IOException {
        Path rig = Files.writeString(temp.resolve("rig.yaml"), "name: enrolled\nvirtual: {device: ip-router}\n");
        return Command.busproof("agent", "--state", temp.resolve(state).toString(), "--rig", rig.toString());
    }

    private static void assertRefused(Command command, String cause) {
        Outcome outcome = command.run();
        assertThat(outcome.err()).contains(cause).hasLineCount(1);
        assertThat(outcome.exitCode()).isEqualTo(2);
    }
}
