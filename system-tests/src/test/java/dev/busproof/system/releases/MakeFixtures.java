package dev.busproof.system.releases;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.busproof.protocol.Topics;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Predicate;
import java.util.zip.GZIPOutputStream;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;

/**
 * Does a lab's work on a new {@code busproof up --no-demo}, and saves what that leaves behind as a release's fixtures.
 * It is one file, so that {@code java} runs it from source against the release's own jar.
 */
public final class MakeFixtures {
    static final String REVIEWER = "reviewer";
    static final String PASSWORD = "opens nothing but this fixture";

    private static final String LAB = "north";
    private static final String PROMPTING = "knxip/4.2.12";
    private static final String MEASURED = "tp1/1.2.2.3-current";
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP = HttpClient.newHttpClient();

    private final Path data;
    private final String url;
    private final Path out;
    private final ObjectNode answers = JSON.createObjectNode();
    private Process agent;

    private MakeFixtures(Path data, String url, Path out) {
        this.data = data;
        this.url = url;
        this.out = out;
    }

    /** Takes the data folder and the address of {@code up}, and the release's folder with its rigs and sequences. */
    public static void main(String[] args) throws Exception {
        var maker = new MakeFixtures(Path.of(args[0]), args[1], Path.of(args[2]));
        try {
            maker.make();
        } finally {
            if (maker.agent != null) {
                maker.agent.destroy();
            }
        }
    }

    private void make() throws Exception {
        post("/labs", Map.of("id", LAB, "name", "North", "timeZone", "Europe/Warsaw"));
        JsonNode enrolment = post("/agents", Map.of("lab", LAB, "name", "pc-1"));
        startAgent("--url", url, "--code", enrolment.path("code").asText());
        String rig = await("/rigs", rigs -> rigs.findValuesAsText("state").equals(List.of("free", "free")))
                .at("/items/1/id")
                .asText();
        String device = register(rig);
        String resumed = runThroughACrash();
        List<String> runs = List.of(resumed, cancelledRun(), runOfOwnSequence());
        fillInSheet(device);
        report(device);
        book();
        String upload = id(upload("/traces?lab=north&name=run.pcapng", download("/runs/" + resumed + "/trace.pcapng")));
        agent.destroy();
        agent.waitFor();
        await("/rigs", rigs -> rigs.findValuesAsText("state").equals(List.of("offline", "offline")));

        for (String run : runs) {
            keep("/runs/" + run, "/runs/" + run + "/cases", "/runs/" + run + "/telegrams");
        }
        keep("/labs", "/people", "/agents", "/rigs/" + rig + "/health-checks", "/runs", "/audit", "/signing-keys");
        keep("/devices/" + device + "/declarations", "/equipment", "/sequences", "/traces/" + upload + "/telegrams");
        writeZipped("answers.json.gz", JSON.writeValueAsBytes(answers));
        writeZipped("openapi.json.gz", send(request("/q/openapi?format=json")).body());
        saveMessages(Topics.commands(LAB), "commands.jsonl");
        saveMessages(Topics.events(LAB), "events.jsonl");
        saveDatabase();
        // The signing key in the dump opens only under this.
        Files.writeString(out.resolve("throwaway-secret.txt"), read("orchestrator/secret") + "\n");
    }

    private void startAgent(String... options) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                "java", "-jar", data.resolve("running-build/cli/busproof.jar").toString(), "agent", "--no-tries"));
        command.addAll(List.of("--state", data.resolve("pc-1").toString(), "--rig"));
        command.addAll(List.of(
                out.resolve("rigs/router.yaml").toString(),
                out.resolve("rigs/coupler.yaml").toString()));
        command.addAll(List.of(options));
        agent = new ProcessBuilder(command).inheritIO().start();
    }

    private String register(String rig) throws Exception {
        var declared = Map.of(
                "manufacturer", "Example Sp. z o.o.",
                "model", "Router 1",
                "serial", "0001",
                "hardwareVersion", "A",
                "firmwareVersion", "1.0",
                "declaration", get("/rigs/" + rig).path("declaration"));
        return id(post("/devices", Map.of("lab", LAB, "rig", rig, "declared", declared)));
    }

    /** The agent is killed at a prompt, which leaves a spool. The run is then resumed. */
    private String runThroughACrash() throws Exception {
        String run = queue("router", "knxip/3.5.2", PROMPTING);
        awaitPrompt();
        agent.destroyForcibly().waitFor();
        Files.createDirectories(out.resolve("state/spool"));
        for (String file : List.of("owner", "spool/" + run + ".1")) {
            Files.copy(data.resolve("pc-1").resolve(file), out.resolve("state").resolve(file));
        }
        startAgent();
        awaitState(run, "interrupted");
        post("/runs/" + run + "/resume", Map.of());
        String prompt = awaitPrompt();
        upload("/prompts/" + prompt + "/files?name=note.txt", "The LED is lit.\n".getBytes(UTF_8));
        while (!get("/runs/" + run).path("state").asText().equals("finished")) {
            for (JsonNode waiting : get("/prompts").path("items")) {
                post("/prompts/" + id(waiting.path("prompt")) + "/answer", Map.of("choice", "Done"));
            }
            Thread.sleep(200);
        }
        keep("/runs/" + run + "/attempts");
        return run;
    }

    private String cancelledRun() throws Exception {
        String run = queue("router", PROMPTING);
        awaitPrompt();
        post("/runs/" + run + "/cancel", Map.of());
        awaitState(run, "cancelled");
        return run;
    }

    private String runOfOwnSequence() throws Exception {
        String content = Base64.getEncoder().encodeToString(Files.readAllBytes(out.resolve("sequences/lights.yaml")));
        post("/sequences", Map.of("lab", LAB, "files", List.of(Map.of("name", "lights.yaml", "content", content))));
        String run = queue("coupler", "own/lights-1");
        awaitState(run, "finished");
        return run;
    }

    private void fillInSheet(String device) throws Exception {
        var meter = Map.of("tag", "Meter-1", "name", "Multimeter", "serial", "7", "needsCalibration", false);
        String equipment = id(post("/equipment", Map.of("lab", LAB, "record", meter)));
        String file = id(upload("/sheet-files?name=readings.csv&device=" + device, """
                Quantity;Value;Unit;Uncertainty
                voltage-20v;20,01;V;0,02
                current-20v;10200;µA;0,5 %
                voltage-32v;31,98;V;0,02
                current-32v;7,4;mA;0,05
                """.getBytes(UTF_8)));
        var sheet = Map.of("device", device, "case", MEASURED, "readingsFile", file, "equipment", List.of(equipment));
        keep("/sheets/" + id(post("/sheets", sheet)));
    }

    private void report(String device) throws Exception {
        var particulars = Map.of(
                "customerName", "Example Sp. z o.o.",
                "customerAddress", "1 Example Street\nŁódź",
                "labAddress", "2 Example Road",
                "receivedOn", "2024-05-02",
                "itemCondition", "A simulation; no item was received.");
        List<String> scope = List.of("knxip/3.5.2", PROMPTING, MEASURED);
        String campaign = id(post("/campaigns", Map.of("device", device, "scope", scope, "particulars", particulars)));
        JsonNode submitted = post("/campaigns/" + campaign + "/submit", Map.of());
        JsonNode invitation = post("/people", Map.of("name", REVIEWER, "fullName", "Reviewer", "role", "reviewer"));
        post("/invitation/acceptance", Map.of("secret", invitation.path("secret"), "password", PASSWORD));
        String cookie = send(posting("/session", Map.of("user", REVIEWER, "password", PASSWORD)))
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow();
        send(posting("/campaigns/" + campaign + "/approve", Map.of("evidence", submitted.path("evidence")))
                .header("Cookie", cookie.split(";")[0]));
        String report = "/reports/" + id(post("/reports", Map.of("campaign", campaign)));
        Files.write(out.resolve("bundle.zip"), download(report + "/bundle"));
        Files.write(out.resolve("signing-key.pem"), download("/signing-key"));
        keep("/reports", report + "/files", "/campaigns/" + campaign + "/approvals");
        keepOnly("/campaigns/" + campaign, "state", "history", "evidence", "later");
    }

    private void book() throws Exception {
        Instant from = Instant.now().plus(Duration.ofDays(2)).truncatedTo(ChronoUnit.HOURS);
        var slot = Map.of(
                "rig", "router",
                "from", from.toString(),
                "to", from.plusSeconds(3600).toString());
        keepOnly("/bookings/" + id(post("/bookings", slot)), "id", "rig", "from", "to", "holder", "kind");
    }

    private void keep(String... paths) throws Exception {
        for (String path : paths) {
            answers.set(path, get(path));
        }
    }

    /** For an answer whose other properties follow the clock or the newest catalog. */
    private void keepOnly(String path, String... properties) throws Exception {
        answers.set(path, ((ObjectNode) get(path)).retain(properties));
    }

    /** Of the statuses, which come every two seconds, only the first with an active run is kept. */
    private void saveMessages(String topic, String file) throws Exception {
        JsonNode login = get("/labs/" + LAB + "/kafka-connection");
        var settings = new Properties();
        settings.put("bootstrap.servers", login.path("bootstrapServers").asText());
        settings.put("security.protocol", login.path("securityProtocol").asText());
        settings.put("sasl.mechanism", login.path("saslMechanism").asText());
        settings.put(
                "sasl.jaas.config",
                "org.apache.kafka.common.security.scram.ScramLoginModule required username=admin password=\"%s\";"
                        .formatted(read("kafka/password")));
        List<String> messages = new ArrayList<>();
        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            var partition = new TopicPartition(topic, 0);
            consumer.assign(List.of(partition));
            consumer.seek(partition, 0);
            long end = consumer.endOffsets(List.of(partition)).get(partition);
            while (consumer.position(partition) < end) {
                consumer.poll(Duration.ofSeconds(1)).forEach(record -> messages.add(record.value()));
            }
        }
        List<String> kept = new ArrayList<>();
        messages.stream()
                .filter(message -> message.contains("\"activeRuns\":[\""))
                .findFirst()
                .ifPresent(kept::add);
        messages.stream()
                .filter(message -> !message.contains("\"activeRuns\""))
                .distinct()
                .forEach(kept::add);
        writeZipped(file + ".gz", (String.join("\n", kept) + "\n").getBytes(UTF_8));
    }

    /** As statements that JDBC can run, so that the tests need no {@code psql}. */
    private void saveDatabase() throws Exception {
        var dump = new ProcessBuilder(
                "pg_dump", "--inserts", "--no-owner", "--host=127.0.0.1", "--port=" + read("postgres/port"));
        dump.environment()
                .putAll(Map.of(
                        "PGUSER", "busproof", "PGDATABASE", "busproof", "PGPASSWORD", read("postgres/password")));
        Process process = dump.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        String sql = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException("pg_dump failed.");
        }
        writeZipped(
                "database.sql.gz",
                sql.replaceAll("(?m)^\\\\(un)?restrict .*$", "").getBytes(UTF_8));
    }

    private String queue(String rig, String... cases) throws Exception {
        return id(post("/runs", Map.of("rig", rig, "cases", cases)));
    }

    private String awaitPrompt() throws Exception {
        return id(await("/prompts", prompts -> !prompts.path("items").isEmpty()).at("/items/0/prompt"));
    }

    private void awaitState(String run, String state) throws Exception {
        await("/runs/" + run, answer -> answer.path("state").asText().equals(state));
    }

    private JsonNode await(String path, Predicate<JsonNode> condition) throws Exception {
        for (int tries = 0; tries < 500; tries++) {
            JsonNode answer = get(path);
            if (condition.test(answer)) {
                return answer;
            }
            Thread.sleep(200);
        }
        throw new IllegalStateException("Gave up on " + path + ": " + get(path));
    }

    private JsonNode get(String path) throws Exception {
        return JSON.readTree(download(path));
    }

    private byte[] download(String path) throws Exception {
        return send(request("/api/v1" + path)).body();
    }

    private JsonNode post(String path, Object body) throws Exception {
        return JSON.readTree(send(asAdmin(posting(path, body))).body());
    }

    private JsonNode upload(String path, byte[] content) throws Exception {
        return JSON.readTree(send(request("/api/v1" + path)
                        .header("Content-Type", "application/octet-stream")
                        .POST(HttpRequest.BodyPublishers.ofByteArray(content)))
                .body());
    }

    private HttpRequest.Builder posting(String path, Object body) throws IOException {
        return HttpRequest.newBuilder(URI.create(url + "/api/v1" + path))
                .headers("Content-Type", "application/json", "X-Requested-With", "fixtures")
                .POST(HttpRequest.BodyPublishers.ofByteArray(JSON.writeValueAsBytes(body)));
    }

    private HttpRequest.Builder request(String path) throws IOException {
        return asAdmin(HttpRequest.newBuilder(URI.create(url + path)));
    }

    private HttpRequest.Builder asAdmin(HttpRequest.Builder request) throws IOException {
        return request.header("Authorization", "Bearer " + read("admin.token"));
    }

    private static HttpResponse<byte[]> send(HttpRequest.Builder request) throws Exception {
        var answer = HTTP.send(
                request.version(HttpClient.Version.HTTP_1_1).build(), HttpResponse.BodyHandlers.ofByteArray());
        if (answer.statusCode() >= 300) {
            throw new IllegalStateException(answer + ": " + new String(answer.body(), UTF_8));
        }
        return answer;
    }

    private static String id(JsonNode record) {
        return record.required("id").asText();
    }

    private String read(String file) throws IOException {
        return Files.readString(data.resolve(file)).strip();
    }

    private void writeZipped(String file, byte[] content) throws IOException {
        try (OutputStream zipped = new GZIPOutputStream(Files.newOutputStream(out.resolve(file)))) {
            zipped.write(content);
        }
    }
}
