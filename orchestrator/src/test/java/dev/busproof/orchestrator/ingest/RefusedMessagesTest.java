package dev.busproof.orchestrator.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RefusedMessagesTest {
    @Test
    void aLabsManagerSeesItsRefusedMessagesOctetForOctetAndNoOtherLabDoes() {
        byte[] garbage = {0, (byte) 0xFF, 'h', 'i', 0x1B};
        String lab = Client.unique("noisy");
        try (var agent = ScriptedAgent.online(lab, "bench")) {
            agent.send(garbage);
            agent.awaitIngested();
        }
        Client manager = Client.as(Role.MANAGER, lab);
        Client competitor = Client.as(Role.MANAGER, Client.unique("quiet"));

        RefusedMessagePage page = manager.get("/refused-messages", RefusedMessagePage.class);

        assertThat(page.total()).isEqualTo(1);
        RefusedMessageView message = page.items().get(0);
        assertThat(message.size()).isEqualTo(garbage.length);
        assertThat(message.beginning()).isEqualTo("\uFFFD\uFFFDhi\uFFFD");
        String payload = "/refused-messages/" + message.id() + "/payload";
        assertThat(manager.get(payload).asByteArray()).isEqualTo(garbage);
        assertThat(competitor.get("/refused-messages", RefusedMessagePage.class).total())
                .isZero();
        Client.problem(competitor.get(payload), 404);
    }
}
