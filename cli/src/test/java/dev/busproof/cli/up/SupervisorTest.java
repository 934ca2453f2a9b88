package dev.busproof.cli.up;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.embedded.ChildProcess;
import dev.busproof.embedded.Program;
import dev.busproof.embedded.ServiceException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class SupervisorTest {
    @Test
    @Timeout(120)
    void givesUpOnAPartThatKeepsDyingAndPointsAtItsLog(@TempDir Path home) throws IOException {
        Path log = home.resolve("kafka.log");
        Program dying = new Program("Kafka", home, log, List.of("false"), Map.of(), "TERM");
        List<String> messages = new ArrayList<>();
        Supervisor supervisor = new Supervisor(messages::add);
        supervisor.watch(Part.KAFKA, ChildProcess.start(dying), () -> ChildProcess.start(dying));

        assertThatThrownBy(() -> {
                    while (true) {
                        supervisor.restartTheDead();
                        Thread.sleep(10);
                    }
                })
                .isInstanceOf(ServiceException.class)
                .hasMessageContainingAll("Kafka keeps stopping", log.toString());
        assertThat(messages)
                .hasSize(Supervisor.MOST_RESTARTS)
                .containsOnly("Kafka stopped unexpectedly and is being started again.");
    }
}
