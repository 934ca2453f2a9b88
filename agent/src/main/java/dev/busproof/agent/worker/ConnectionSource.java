package dev.busproof.agent.worker;

import java.util.Optional;

/** Where an agent learns how to reach Kafka. It asks again whenever sending fails, as that may have changed. */
@FunctionalInterface
public interface ConnectionSource {
    /** Empty if there is no answer at present; the agent then keeps what it had. */
    Optional<KafkaConnection> fetch();
}
