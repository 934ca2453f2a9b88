package dev.busproof.orchestrator.labs;

import dev.busproof.protocol.Topics;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;

/** Each enrolled agent has a Kafka user of its own with its lab's rights, so that it can be cut off alone. */
@Singleton
public class AgentLogins {
    private final LabLogins logins;
    private final KafkaUsers users;

    AgentLogins(LabLogins logins, KafkaUsers users) {
        this.logins = logins;
        this.users = users;
    }

    public KafkaConnection of(String lab, UUID agent) {
        return logins.of(lab, user(agent), "kafka-agent/" + agent);
    }

    public void grant(String lab, UUID agent, String name) throws ExecutionException, InterruptedException {
        users.grant(
                of(lab, agent),
                new ResourcePattern(ResourceType.GROUP, Topics.agentGroup(lab, name), PatternType.LITERAL));
    }

    public void remove(UUID agent) throws ExecutionException, InterruptedException {
        users.remove(user(agent));
    }

    private static String user(UUID agent) {
        return "agent-" + agent;
    }
}
