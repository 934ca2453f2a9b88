package dev.busproof.orchestrator.labs;

import dev.busproof.orchestrator.kafka.KafkaClients;
import dev.busproof.protocol.Topics;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;

/** Gives a lab its topics, user and ACLs in Kafka. Doing it again changes nothing. */
@Singleton
class LabProvisioner {

    /** Events wait here while no orchestrator runs. */
    private static final Duration EVENT_RETENTION = Duration.ofDays(30);

    private final Admin admin;
    private final LabLogins logins;
    private final KafkaUsers users;

    LabProvisioner(KafkaClients clients, LabLogins logins, KafkaUsers users) {
        this.admin = clients.admin();
        this.logins = logins;
        this.users = users;
    }

    void provision(Lab lab) throws ExecutionException, InterruptedException {
        users.grant(
                logins.of(lab), new ResourcePattern(ResourceType.GROUP, Topics.prefix(lab.id()), PatternType.PREFIXED));
        create(Topics.commands(lab.id()), Map.of());
        // Leases and presence go by the broker's clock, since a lab PC's may be far off.
        create(
                Topics.events(lab.id()),
                Map.of(
                        TopicConfig.MESSAGE_TIMESTAMP_TYPE_CONFIG,
                        "LogAppendTime",
                        // The broker's size limit then holds for what the orchestrator has to unpack.
                        TopicConfig.COMPRESSION_TYPE_CONFIG,
                        "uncompressed",
                        TopicConfig.RETENTION_MS_CONFIG,
                        String.valueOf(EVENT_RETENTION.toMillis())));
    }

    /** With one partition, one orchestrator sees all of a lab's events in order, and can judge its leases. */
    private void create(String name, Map<String, String> settings) throws ExecutionException, InterruptedException {
        try {
            admin.createTopics(List.of(new NewTopic(name, Optional.of(1), Optional.empty()).configs(settings)))
                    .all()
                    .get();
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw e;
            }
        }
    }
}
