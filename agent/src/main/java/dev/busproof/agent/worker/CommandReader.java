package dev.busproof.agent.worker;

import dev.busproof.agent.spool.AttemptId;
import dev.busproof.agent.spool.RefusedCommands;
import dev.busproof.protocol.Command;
import dev.busproof.protocol.Topics;
import dev.busproof.protocol.UnreadableMessageException;
import dev.busproof.protocol.Wire;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads the lab's commands and hands on those for this agent. */
final class CommandReader {
    private static final Logger LOG = LoggerFactory.getLogger(CommandReader.class);
    private static final Duration POLL = Duration.ofMillis(250);
    private static final Duration RETRY = Duration.ofSeconds(1);

    private final AgentName agent;
    private final KafkaLink link;
    private final Dispatcher dispatcher;
    private final RefusedCommands refused;
    private final Outage outage = new Outage(LOG, "Reading commands from Kafka");
    private final Thread thread = new Thread(this::run, "command reader");
    private final CountDownLatch stopped = new CountDownLatch(1);

    CommandReader(AgentName agent, KafkaLink link, Dispatcher dispatcher, RefusedCommands refused) {

        this.agent = agent;
        this.link = link;
        this.dispatcher = dispatcher;
        this.refused = refused;
    }

    void start() {
        thread.setDaemon(true);
        thread.start();
    }

    void stop() throws InterruptedException {
        stopped.countDown();
        thread.join(RETRY.toMillis());
    }

    private void run() {
        try {
            do {
                readWhileConnected();
            } while (!stopped.await(RETRY.toMillis(), TimeUnit.MILLISECONDS));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void readWhileConnected() {
        KafkaConnection connection = link.current();
        try {
            var consumer = KafkaLink.newConsumer(connection, Topics.agentGroup(agent.lab(), agent.name()));
            try {
                assignAllPartitions(consumer);
                read(consumer, connection);
            } finally {
                consumer.close(CloseOptions.timeout(POLL));
            }
        } catch (RuntimeException problem) {
            outage.note(problem);
        }
    }

    /** The group only keeps the offset. Joining it would make a restart wait for the dead member to time out. */
    private void assignAllPartitions(Consumer<byte[], byte[]> consumer) {
        String topic = Topics.commands(agent.lab());
        List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                .map(partition -> new TopicPartition(topic, partition.partition()))
                .toList();
        if (partitions.isEmpty()) {
            throw new IllegalStateException("There is no topic " + topic + ".");
        }
        consumer.assign(partitions);
    }

    /** Acts only at the end of the topic, since a start that waited there for days may be followed by its cancel. */
    private void read(Consumer<byte[], byte[]> consumer, KafkaConnection connection) {
        List<Command> commands = new ArrayList<>();
        boolean advanced = false;
        while (stopped.getCount() > 0 && link.current().equals(connection)) {
            for (ConsumerRecord<byte[], byte[]> record : consumer.poll(POLL)) {
                parse(record).filter(this::isForThisAgent).ifPresent(commands::add);
                advanced = true;
            }
            outage.over();
            if (advanced && isAtTheEnd(consumer) && stopped.getCount() > 0) {
                dispatcher.handle(commands);
                consumer.commitAsync();
                commands.clear();
                advanced = false;
            }
        }
    }

    private static boolean isAtTheEnd(Consumer<byte[], byte[]> consumer) {
        return consumer.assignment().stream()
                .allMatch(partition -> consumer.currentLag(partition).orElse(1) <= 0);
    }

    private boolean isForThisAgent(Command command) {
        return command.agent().equals(agent.name());
    }

    private Optional<Command> parse(ConsumerRecord<byte[], byte[]> record) {
        byte[] message = Objects.requireNonNullElse(record.value(), new byte[0]);
        String problem;
        try {
            Command command = Wire.readCommand(message);
            if (!(command instanceof Command.OfRun ofRun) || AttemptId.isValid(ofRun.attempt())) {
                return Optional.of(command);
            }
            problem = "There is no attempt " + ofRun.attempt() + ".";
        } catch (UnreadableMessageException | RuntimeException unreadable) {
            problem =
                    String.valueOf(unreadable.getMessage()).lines().findFirst().orElse("");
        }
        refused.keep(record.offset(), message, problem);
        return Optional.empty();
    }
}
