package dev.busproof.orchestrator.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.busproof.catalog.Catalog;
import dev.busproof.orchestrator.labs.KafkaConnection;
import dev.busproof.orchestrator.rigs.RigState;
import dev.busproof.orchestrator.rigs.RigView;
import dev.busproof.protocol.Command;
import dev.busproof.protocol.Event;
import dev.busproof.protocol.HealthReport;
import dev.busproof.protocol.RigInfo;
import dev.busproof.protocol.Topics;
import dev.busproof.protocol.UnreadableMessageException;
import dev.busproof.protocol.VirtualDevices;
import dev.busproof.protocol.Wire;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;

/** An agent with one rig that speaks the real protocol as its lab's Kafka user, and says what a test tells it to. */
public final class ScriptedAgent implements AutoCloseable {
    public static final String LAB = "north";

    private final String name = Client.unique("agent");
    private final String lab;
    private volatile RigInfo rig;
    private final KafkaProducer<String, byte[]> producer;
    private final KafkaConsumer<byte[], byte[]> consumer;
    private final Set<UUID> activeRuns = ConcurrentHashMap.newKeySet();
    private final List<Command> commands = new ArrayList<>();
    private final ScheduledExecutorService heart = Executors.newSingleThreadScheduledExecutor();
    private final Future<?> beats;
    private volatile @Nullable List<RigInfo> virtualDevices;
    private boolean silent;
    private String catalogVersion = Catalog.standard().version();

    private @Nullable List<HealthReport> health;
    private final Set<UUID> answeredChecks = new HashSet<>();

    private ScriptedAgent(String lab, String rigName, @Nullable List<HealthReport> health) {
        this.health = health;
        this.lab = lab;
        this.rig =
                new RigInfo(rigName, "On the bench", "192.0.2.7:3671", false, true, List.of("ip"), Map.of(), Map.of());
        Properties login = loginOf(lab);
        login.put("group.id", Topics.agentGroup(lab, name));
        login.put("auto.offset.reset", "earliest");
        login.put("enable.auto.commit", "false");
        login.put("fetch.max.wait.ms", "50");
        producer = new KafkaProducer<>(login, new StringSerializer(), new ByteArraySerializer());
        consumer = new KafkaConsumer<>(login, new ByteArrayDeserializer(), new ByteArrayDeserializer());
        consumer.subscribe(List.of(Topics.commands(lab)));
        beats = heart.scheduleWithFixedDelay(this::beat, 0, 300, TimeUnit.MILLISECONDS);
    }

    public static ScriptedAgent online() {
        return online(LAB, Client.unique("rig"));
    }

    public static ScriptedAgent online(String lab, String rigName) {
        return announced(new ScriptedAgent(lab, rigName, null));
    }

    /** The others act as a release without health checks, so that their rigs take work at once. */
    public static ScriptedAgent checkingHealth() {
        return announced(new ScriptedAgent(LAB, Client.unique("rig"), List.of()));
    }

    private static ScriptedAgent announced(ScriptedAgent agent) {
        Client.eventually(() -> assertThat(agent.rigView()).isNotNull());
        return agent;
    }

    /** Waits until the broker has learnt of the lab's user and topics, which takes a moment for a new lab. */
    public static Properties loginOf(String lab) {
        Client.ensureLab(lab);
        var connection = Client.ADMIN.get("/labs/" + lab + "/kafka-connection", KafkaConnection.class);
        assertThat(connection.bootstrapServers()).isEqualTo(Services.kafka().bootstrapServers());
        Properties login = Services.kafka().clientProperties(connection.user(), connection.password());
        await().atMost(Client.PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInSameThread()
                .ignoreExceptions()
                .until(() -> {
                    try (var probe = new KafkaProducer<>(login, new StringSerializer(), new ByteArraySerializer())) {
                        return !probe.partitionsFor(Topics.events(lab)).isEmpty();
                    }
                });
        return login;
    }

    public String name() {
        return name;
    }

    public String rig() {
        return rig.name();
    }

    public RigInfo rigInfo() {
        return rig;
    }

    public RigView rigView() {
        return Client.ADMIN.rigs().stream()
                .filter(view -> view.lab().equals(lab) && view.name().equals(rig()))
                .findFirst()
                .orElse(null);
    }

    public void awaitRig(RigState state) {
        Client.eventually(() -> assertThat(rigView().state()).isEqualTo(state));
    }

    /** Queues the cases as the admin, and takes the run on. */
    public ScriptedRun run(String... cases) {
        return accept(Client.ADMIN.queue(lab + "/" + rig(), cases).id());
    }

    public ScriptedRun accept(UUID run) {
        return accept(run, 1);
    }

    public ScriptedRun accept(UUID run, int attempt) {
        Command.StartRun start = awaitFirst(
                () -> commands(Command.StartRun.class, run).stream().filter(command -> command.attempt() == attempt));
        activeRuns.add(run);
        return new ScriptedRun(this, start);
    }

    @CanIgnoreReturnValue
    public <T extends Command> T awaitCommand(Class<T> type, UUID run) {
        Client.eventually(() -> assertThat(commands(type, run)).isNotEmpty());
        return commands(type, run).get(0);
    }

    public <T extends Command> List<T> commands(Class<T> type, UUID run) {
        return received(type)
                .filter(command ->
                        command instanceof Command.OfRun ofRun && ofRun.run().equals(run))
                .toList();
    }

    /** The ids of the health checks that were asked for, repeats included. */
    public List<UUID> checks() {
        return received(Command.CheckRig.class).map(Command.CheckRig::check).toList();
    }

    /** Waits for a health check that it has not answered, and reports this outcome from then on. */
    public void answerCheck(@Nullable String problem) {
        UUID check = awaitFirst(() -> checks().stream().filter(id -> !answeredChecks.contains(id)));
        answeredChecks.add(check);
        setHealth(List.of(new HealthReport(rig(), check, problem)));
    }

    /** As a restart would. */
    public void forgetHealth() {
        setHealth(List.of());
    }

    private synchronized void setHealth(List<HealthReport> reports) {
        health = reports;
    }

    /** Returns once a status that was made after this call has been dealt with. */
    public void awaitNextStatus() {
        beat();
        awaitIngested();
    }

    private static <T> T awaitFirst(Supplier<Stream<T>> candidates) {
        Client.eventually(() -> assertThat(candidates.get()).isNotEmpty());
        return candidates.get().findFirst().orElseThrow();
    }

    private <T extends Command> Stream<T> received(Class<T> type) {
        for (var record : consumer.poll(Duration.ofMillis(50))) {
            try {
                commands.add(Wire.readCommand(record.value()));
            } catch (UnreadableMessageException e) {
                throw new AssertionError(e);
            }
        }
        return commands.stream()
                .filter(command -> command.agent().equals(name))
                .filter(type::isInstance)
                .map(type::cast);
    }

    public synchronized void setSilent(boolean value) {
        silent = value;
    }

    /** Says from now on that the rig has this equipment. */
    public void equip(String... equipment) {
        rig = new RigInfo(
                rig.name(), rig.description(), rig.device(), false, true, List.of(equipment), Map.of(), Map.of());
        awaitNextStatus();
    }

    /** Says from now on that the rig file declares this. */
    public void declare(Map<String, String> items) {
        rig = new RigInfo(rig.name(), rig.description(), rig.device(), false, true, rig.equipment(), items, Map.of());
        awaitNextStatus();
    }

    public void offerVirtualDevice(String device) {
        virtualDevices = List.of(new RigInfo(
                VirtualDevices.rigName(device), "", device, true, true, List.of("bus"), Map.of(), Map.of()));
        awaitNextStatus();
    }

    public synchronized void setCatalogVersion(String version) {
        catalogVersion = version;
    }

    public synchronized void stop() {
        silent = true;
        send(status(true));
    }

    /** Returns once the orchestrator has dealt with all that was sent, by sending a new rig after it. */
    public void awaitIngested() {
        var marker = new RigInfo(Client.unique("marker"), "", "", true, false, List.of(), Map.of(), Map.of());
        send(new Event.AgentStatus(marker.name(), Instant.now(), "test", "none", true, List.of(marker), List.of()));
        Client.eventually(() ->
                assertThat(Client.ADMIN.rigs()).anyMatch(view -> view.name().equals(marker.name())));
    }

    public void send(Event event) {
        send(Wire.write(event));
    }

    public void send(byte[] message) {
        try {
            producer.send(new ProducerRecord<>(Topics.events(lab), name, message))
                    .get();
        } catch (InterruptedException | ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    public void forget(UUID run) {
        activeRuns.remove(run);
    }

    private synchronized void beat() {
        if (!silent) {
            send(status(false));
        }
    }

    private synchronized Event status(boolean stopping) {
        return new Event.AgentStatus(
                name,
                Instant.now(),
                "test",
                catalogVersion,
                stopping,
                List.of(rig),
                List.copyOf(activeRuns),
                health,
                virtualDevices);
    }

    @Override
    public void close() {
        beats.cancel(true);
        heart.shutdownNow();
        producer.close(Duration.ZERO);
        consumer.close(CloseOptions.timeout(Duration.ZERO));
    }
}
