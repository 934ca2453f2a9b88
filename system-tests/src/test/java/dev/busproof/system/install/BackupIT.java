package dev.busproof.system.install;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busproof.system.support.Command;
import dev.busproof.system.support.Stack;
import dev.busproof.system.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class BackupIT {
    @TempDir
    Path temp;

    private Path download(Stack stack, String route, String name) {
        Path file = temp.resolve(name);
        Unpacked.succeed(Command.of(Tools.require("curl").toString(), "-fsS", "-o", file.toString())
                .with("-H", "Authorization: Bearer " + stack.token(), stack.url() + "/api/v1" + route));
        return file;
    }

    @Test
    void aBackupOfARunningServerRestoresIntoAnEmptyFolderWhereAnOldReportVerifies() throws IOException {
        String backup = temp.resolve("backup.zip").toString();
        try (Stack stack = Stack.start()) {
            String data = stack.data().toString();
            String report = stack.api()
                    .awaitAnswer("/reports", page -> !page.path("items").isEmpty())
                    .at("/items/0/id")
                    .asText();
            Path key = download(stack, "/signing-key", "key.pem");
            Path bundle = download(stack, "/reports/" + report + "/bundle", "before.zip");
            String request = "{\"rig\": \"demo-ip-router\", \"cases\": [\"knxip/3.5.2\"]}";
            String run = stack.api()
                    .awaitEnd(stack.api().post("/runs", request).path("id").asText())
                    .path("id")
                    .asText();
            Path trace = download(stack, "/runs/" + run + "/trace.pcapng", "before.pcapng");

            assertThat(Unpacked.succeed(Command.busproof("backup", backup, "--data", data)))
                    .contains("reports 1");
            assertThat(Command.busproof("restore", backup, "--data", data).run().err())
                    .contains("is not empty");
            stack.up().close();
            Unpacked.succeed(
                    Command.busproof("backup", temp.resolve("stopped.zip").toString(), "--data", data));
            Files.move(stack.data(), stack.data().resolveSibling("lost"));
            Unpacked.succeed(Command.busproof("restore", backup, "--data", data));
            stack.startAgain();

            Path restored = download(stack, "/reports/" + report + "/bundle", "after.zip");
            assertThat(restored).hasSameBinaryContentAs(bundle);
            Unpacked.succeed(Command.busproof("verify", restored.toString(), "--key", key.toString()));
            assertThat(download(stack, "/signing-key", "after.pem")).hasSameBinaryContentAs(key);
            assertThat(download(stack, "/runs/" + run + "/trace.pcapng", "after.pcapng"))
                    .hasSameBinaryContentAs(trace);
            JsonNode later = stack.api()
                    .awaitEnd(stack.api().post("/runs", request).path("id").asText());
            assertThat(later.at("/results/0/verdict").asText()).isEqualTo("pass");
        }
    }
}
