package dev.busproof.system.install;

import dev.busproof.protocol.Topics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;

/** Prints the id of the broker of a {@link Site} that leads a lab's events. It has to run beside the brokers. */
public final class EventLeader {
    private EventLeader() {}

    public static void main(String[] args) throws ExecutionException, InterruptedException {
        String login = "org.apache.kafka.common.security.scram.ScramLoginModule required username=admin password=\""
                + Site.KAFKA_PASSWORD + "\";";
        String topic = Topics.events(args[0]);
        try (Admin admin = Admin.create(Map.of(
                "bootstrap.servers", "127.0.0.1:9091",
                "security.protocol", "SASL_PLAINTEXT",
                "sasl.mechanism", "SCRAM-SHA-512",
                "sasl.jaas.config", login))) {
            System.out.println(admin.describeTopics(List.of(topic))
                    .allTopicNames()
                    .get()
                    .get(topic)
                    .partitions()
                    .get(0)
                    .leader()
                    .id());
        }
    }
}
