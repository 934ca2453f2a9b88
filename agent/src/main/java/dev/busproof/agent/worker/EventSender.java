package dev.busproof.agent.worker;

import dev.busproof.agent.spool.AttemptLog;
import dev.busproof.agent.spool.Batch;
import dev.busproof.agent.spool.Spool;
import dev.busproof.protocol.Event;
import dev.busproof.protocol.Topics;
import dev.busproof.protocol.Wire;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries the spool's events and the agent's status to Kafka. No run ever waits for it. */
final class EventSender {
    private static final Logger LOG = LoggerFactory.getLogger(EventSender.class);
    private static final Duration STATUS_INTERVAL = Duration.ofSeconds(2);
    private static final Duration ACKNOWLEDGE_LIMIT = Duration.ofSeconds(20);
    private static final Duration IDLE = Duration.ofMillis(250);
    private static final Duration RETRY = Duration.ofSeconds(1);

    /** Small, so that on a slow link a backlog holds up neither the status nor another rig's events. */
    private static final int BATCH_BYTES = 128 * 1024;

    private final AgentName agent;
    private final Spool spool;
    private final KafkaLink link;
    private final Supplier<Event.AgentStatus> status;
    private final Outage outage = new Outage(LOG, "Sending to Kafka");
    private final Thread thread = new Thread(this::run, "event sender");
    private volatile boolean finishing;
    private Event.@Nullable AgentStatus lastStatus;
    private long lastStatusNanos;

    EventSender(AgentName agent, Spool spool, KafkaLink link, Supplier<Event.AgentStatus> status) {
        this.agent = agent;
        this.spool = spool;
        this.link = link;
        this.status = status;
    }

    void start() {
        thread.setDaemon(true);
        thread.start();
    }

    /** Sends what is left, for no longer than the limit. The rest stays in the spool. */
    void finish(Duration limit) throws InterruptedException {
        finishing = true;
        spool.wake();
        thread.join(limit.toMillis());
        thread.interrupt();
        thread.join(RETRY.toMillis());
    }

    private void run() {
        try {
            while (!sendUntilFinished()) {
                Thread.sleep(RETRY.toMillis());
                link.refresh();
            }
        } catch (InterruptedException outOfTime) {
            LOG.debug("Sending was given up.", outOfTime);
        }
    }

    /** Gives false after a failure. The next producer starts again at the first event not acknowledged. */
    private boolean sendUntilFinished() throws InterruptedException {
        try {
            Producer<String, byte[]> producer = link.newProducer();
            try {
                serve(producer);
                return true;
            } finally {
                producer.close(Duration.ZERO);
            }
        } catch (ExecutionException | RuntimeException problem) {
            outage.note(problem);
            return false;
        }
    }

    private void serve(Producer<String, byte[]> producer) throws ExecutionException, InterruptedException {
        while (true) {
            boolean lastRound = finishing;
            sendStatusIfDue(producer);
            if (!sendEvents(producer)) {
                if (lastRound) {
                    return;
                }
                spool.awaitNews(IDLE);
            }
        }
    }

    private void sendStatusIfDue(Producer<String, byte[]> producer) throws ExecutionException, InterruptedException {
        Event.AgentStatus now = status.get();
        if (lastStatus == null
                || System.nanoTime() - lastStatusNanos >= STATUS_INTERVAL.toNanos()
                || now.stopping() != lastStatus.stopping()
                || !now.activeRuns().equals(lastStatus.activeRuns())
                || !Objects.equals(now.health(), lastStatus.health())) {
            send(producer, List.of(Wire.write(now)));
            if (lastStatus == null) {
                LOG.info("The agent {} is online, through {}.", agent, link.current());
            }
            lastStatus = now;
            lastStatusNanos = System.nanoTime();
        }
    }

    /** Gives each attempt one turn, and tells whether any had something to send. */
    private boolean sendEvents(Producer<String, byte[]> producer) throws ExecutionException, InterruptedException {
        boolean any = false;
        for (AttemptLog log : spool.undelivered()) {
            Optional<Batch> batch = log.next(BATCH_BYTES);
            if (batch.isPresent()) {
                send(producer, batch.get().messages());
                spool.acknowledge(log, batch.get());
                sendStatusIfDue(producer);
                any = true;
            }
        }
        return any;
    }

    private void send(Producer<String, byte[]> producer, List<byte[]> messages)
            throws ExecutionException, InterruptedException {
        List<Future<RecordMetadata>> receipts = new ArrayList<>();
        for (byte[] message : messages) {
            var record = new ProducerRecord<>(Topics.events(agent.lab()), agent.name(), message);
            receipts.add(producer.send(record, (stored, refusal) -> {
                // At once, or the events behind the refused one would go out before its repeat.
                if (refusal != null) {
                    producer.close(Duration.ZERO);
                }
            }));
        }
        for (Future<RecordMetadata> receipt : receipts) {
            awaitReceipt(receipt);
        }
        outage.over();
    }

    private static void awaitReceipt(Future<RecordMetadata> receipt) throws ExecutionException, InterruptedException {
        try {
            receipt.get(ACKNOWLEDGE_LIMIT.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException silence) {
            throw new ExecutionException("Kafka gave no answer for " + ACKNOWLEDGE_LIMIT.toSeconds() + " s.", null);
        }
    }
}
