package dev.busproof.orchestrator.outbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.protocol.Command;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OutboxTest {
    @Inject
    Outbox outbox;

    @Test
    void aCommandLeavesOnlyIfItsTransactionCommits() {
        try (var agent = ScriptedAgent.online()) {
            var rolledBack = new Command.CancelRun(agent.name(), UUID.randomUUID(), 1);
            var committed = new Command.CancelRun(agent.name(), UUID.randomUUID(), 1);

            QuarkusTransaction.begin();
            outbox.add(ScriptedAgent.LAB, rolledBack);
            QuarkusTransaction.rollback();
            QuarkusTransaction.requiringNew().run(() -> outbox.add(ScriptedAgent.LAB, committed));

            agent.awaitCommand(Command.CancelRun.class, committed.run());
            assertThat(agent.commands(Command.CancelRun.class, rolledBack.run()))
                    .isEmpty();
        }
    }
}
