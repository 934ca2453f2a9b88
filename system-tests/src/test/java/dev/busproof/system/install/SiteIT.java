package dev.busproof.system.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busproof.system.peers.Namespaces;
import dev.busproof.system.support.Command;
import dev.busproof.system.support.Outcome;
import dev.busproof.system.support.Running;
import dev.busproof.system.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archives on a site's own stores, with a lab in another network namespace that sees nothing but TLS. */
@Tag("slow")
class SiteIT {
    private static final int CASES = 25;

    @TempDir
    Path temp;

    private Namespaces network;
    private Site site;

    private Command curl(String address) {
        return Command.of(
                        Tools.require("curl").toString(),
                        "-fsS",
                        "--cacert",
                        site.authority().toString(),
                        address)
                .behind(network.tester());
    }

    private JsonNode api(int port, String route, String... body) {
        Command call = curl(url(port) + "/api/v1" + route).with("-H", "Authorization: Bearer " + Site.TOKEN);
        return new Outcome(0, Unpacked.succeed(body.length == 0 ? call : call.with("--json", body[0])), "").json();
    }

    private static String url(int port) {
        return "https://" + Site.HOST + ":" + port;
    }

    private JsonNode awaitRun(int port, String run, Predicate<JsonNode> condition) {
        return await().atMost(Duration.ofMinutes(4))
                .pollInterval(Duration.ofMillis(500))
                .until(() -> api(port, "/runs/" + run), condition);
    }

    @Test
    void aRunOverTlsOutlivesABrokerAndAnOrchestrator() throws IOException {
        var unpacked = new Unpacked(temp);
        Command server = unpacked.busproof("server");
        try (Namespaces namespaces = Namespaces.create();
                Site own = new Site(temp, namespaces.device())) {
            network = namespaces;
            site = own;
            site.start();
            Outcome plain = site.configured(server.with("serve"))
                    .behind(network.device())
                    .run();
            assertThat(plain.out() + plain.err()).contains("without TLS").doesNotContain("Listening on");
            List<Running> orchestrators = List.of(site.orchestrator(server, 8441), site.orchestrator(server, 8442));
            orchestrators.forEach(it -> it.awaitText("Listening on: https://"));
            assertThat(curl("http://" + Site.HOST + ":8441/q/health/live").run().exitCode())
                    .isNotZero();

            api(8441, "/labs", "{\"id\": \"far\", \"name\": \"Far away\"}");
            String code = api(8442, "/agents", "{\"lab\": \"far\", \"name\": \"bench\"}")
                    .path("code")
                    .asText();
            Path rig = Files.writeString(
                    temp.resolve("rig.yaml"), "name: far\nvirtual: {device: ip-router, pace: watch}\n");
            Command agent = unpacked.busproof("agent")
                    .with(
                            "agent",
                            "--url",
                            url(8441),
                            "--code",
                            code,
                            "--state",
                            temp + "/state",
                            "--rig",
                            rig.toString(),
                            "--keep-events")
                    .withVariable("BUSPROOF_HEAP", "128m")
                    .behind(network.tester());
            assertThat(agent.run().err()).contains("is not trusted", "BUSPROOF_CA");

            try (Running lab = agent.withVariable(
                            "BUSPROOF_CA", site.authority().toString())
                    .start()) {
                lab.awaitText("is online");
                await().atMost(Duration.ofMinutes(1))
                        .until(() -> api(8441, "/rigs").findValuesAsText("name").contains("far"));
                Running leader = site.brokerWithId(leaderOfEvents());
                String run = api(8441, "/runs", "{\"rig\": \"far\", \"cases\": [\"knxip/4\"]}")
                        .path("id")
                        .asText();
                JsonNode halfway = awaitRun(8441, run, it -> it.path("results").size() >= 2);
                orchestrators.get(0).signal("KILL");
                leader.signal("KILL");
                assertThat(halfway.path("results").size()).isLessThan(CASES / 2);

                JsonNode ended =
                        awaitRun(8442, run, it -> !it.path("state").asText().equals("running"));
                assertThat(ended.path("state").asText()).as("%s", ended).isEqualTo("finished");
                assertThat(ended.path("results").findValuesAsText("verdict"))
                        .hasSize(CASES)
                        .containsOnly("pass");
                assertThat(lab.err() + orchestrators.get(1).out())
                        .doesNotContain(Site.TOKEN, Site.SECRET, Site.KAFKA_PASSWORD, code);
            }
            assertThat(Unpacked.succeed(site.configured(server.with("backup", temp + "/site.zip"))
                            .behind(network.device())))
                    .contains("runs 1");
        }
    }

    /** The broker whose loss the run has to get over. */
    private int leaderOfEvents() {
        Command ask = Command.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString())
                .with(
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        EventLeader.class.getName(),
                        "far");
        return Integer.parseInt(Unpacked.succeed(ask.behind(network.device())).strip());
    }
}
