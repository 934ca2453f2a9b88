package dev.busproof.orchestrator.ingest;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.ScriptedRun.FIRST;
import static dev.busproof.orchestrator.support.ScriptedRun.RIG_TIME;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.protocol.Check;
import dev.busproof.protocol.Direction;
import dev.busproof.protocol.Event;
import dev.busproof.protocol.Phase;
import dev.busproof.protocol.Progress;
import dev.busproof.protocol.Telegram;
import dev.busproof.protocol.Verdict;
import dev.busproof.protocol.Wire;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Ingest repeats a message after what looks like an outage, so a value that looked like one would stop all labs. */
@QuarkusTest
class ExtremeValuesTest {
    private static final Pattern VALUE = Pattern.compile("(?<=\":)(\"[^\"]*\"|\\d+)");
    private static final List<String> NUMBERS = List.of("-1", "2147483647", "9223372036854775807");
    private static final List<String> TIMES =
            List.of(quoted(Instant.MAX), quoted(Instant.MIN), "\"-5000-01-01T00:00:00Z\"");
    private static final List<String> TEXTS = List.of(
            "\"\\ud800\"",
            quoted(new Random(1)
                    .ints(9000, 'a', 'z')
                    .mapToObj(Character::toString)
                    .collect(Collectors.joining())));

    @Test
    void noValueInAnyFieldBlocksTheTopicOrBreaksTheRunsPages() {
        try (var agent = ScriptedAgent.online(Client.unique("extreme"), Client.unique("rig"))) {
            UUID run = agent.run(FIRST).id();
            long sequence = 1;
            for (Progress progress : samples(agent)) {
                int count = variants(event(agent, run, 1, progress)).size();
                for (int i = 0; i < count; i++) {
                    agent.send(variants(event(agent, run, ++sequence, progress)).get(i));
                }
            }

            agent.awaitIngested();

            for (String page : List.of("", "/cases", "/telegrams", "/trace.pcapng")) {
                assertThat(ADMIN.get("/runs/" + run + page).statusCode())
                        .as(page)
                        .isEqualTo(200);
            }
        }
    }

    private static List<Progress> samples(ScriptedAgent agent) {
        var check = new Check("status", "0", "1", false, 1L, "status");
        var telegram = new Telegram(
                1, RIG_TIME, FIRST, 1, "control", Direction.SENT, "knxip", "192.0.2.1:1", null, ScriptedRun.OCTETS);
        return List.of(
                new Progress.RunStarted(agent.rigInfo(), "1", Map.of("item", "yes"), Map.of()),
                new Progress.CaseStarted(FIRST, RIG_TIME),
                new Progress.StepStarted(FIRST, 1, Phase.TEST, "Send", RIG_TIME),
                new Progress.Telegrams(List.of(telegram)),
                new Progress.StepEnded(FIRST, 1, List.of(check), "Wrong", RIG_TIME),
                new Progress.CaseEnded(FIRST, Verdict.FAIL, "Wrong", null, List.of(), "Left on", RIG_TIME));
    }

    private static String event(ScriptedAgent agent, UUID run, long sequence, Progress progress) {
        return new String(
                Wire.write(new Event.RunEvent(agent.name(), run, 1, sequence, RIG_TIME, progress)),
                StandardCharsets.UTF_8);
    }

    /** The message once for each extreme of each value of its progress. The last comes first, while its row is free. */
    private static List<byte[]> variants(String json) {
        List<byte[]> variants = new ArrayList<>();
        for (MatchResult value : VALUE.matcher(json)
                .region(json.indexOf("\"progress\""), json.length())
                .results()
                .toList()) {
            for (String extreme : extremesOf(value.group())) {
                variants.add(
                        0,
                        (json.substring(0, value.start()) + extreme + json.substring(value.end()))
                                .getBytes(StandardCharsets.UTF_8));
            }
        }
        return variants;
    }

    private static List<String> extremesOf(String value) {
        if (value.equals(quoted(RIG_TIME))) {
            return TIMES;
        }
        return value.startsWith("\"") ? TEXTS : NUMBERS;
    }

    private static String quoted(Object value) {
        return "\"" + value + "\"";
    }
}
