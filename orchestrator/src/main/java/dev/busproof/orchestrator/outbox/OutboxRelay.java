package dev.busproof.orchestrator.outbox;

import dev.busproof.orchestrator.background.Loop;
import dev.busproof.orchestrator.database.Notifications;
import dev.busproof.orchestrator.kafka.KafkaClients;
import dev.busproof.protocol.Topics;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Moves commands from the outbox to Kafka, at least once. */
@Singleton
class OutboxRelay {
    private final Loop loop = new Loop("outbox-relay", this::relay);
    private final Semaphore work = new Semaphore(1);
    private final Outbox outbox;
    private final Notifications notifications;
    private final Producer<String, byte[]> producer;

    OutboxRelay(Outbox outbox, Notifications notifications, KafkaClients clients) {
        this.outbox = outbox;
        this.notifications = notifications;
        this.producer = clients.newProducer();
    }

    void start(@Observes StartupEvent event) {
        notifications.listen(Outbox.SUBJECT, work::release);
        loop.start();
    }

    void stop(@Observes ShutdownEvent event) {
        loop.finish();
        work.release();
        loop.stop();
        producer.close(Duration.ZERO);
    }

    private void relay() throws InterruptedException {
        if (work.tryAcquire(1, TimeUnit.SECONDS)) {
            work.drainPermits();
        }
        RuntimeException failure = null;
        for (String lab : outbox.labsWithCommands()) {
            try {
                QuarkusTransaction.requiringNew().call(() -> send(lab));
                work.release();
            } catch (RuntimeException e) {
                // One lab's broken topic must not hold back the others.
                failure = e;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    private int send(String lab) throws ExecutionException, InterruptedException {
        List<OutboxEntry> entries = outbox.claim(lab);
        for (OutboxEntry entry : entries) {
            // One at a time, so that a cancel never overtakes a start that failed.
            producer.send(new ProducerRecord<>(Topics.commands(lab), entry.agent(), entry.payload()))
                    .get();
            outbox.delete(entry);
        }
        return entries.size();
    }
}
