package dev.busproof.system.peers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.agent.rigfile.RigFile;
import dev.busproof.catalog.Catalog;
import dev.busproof.engine.bench.Cancellation;
import dev.busproof.engine.bench.RunPlan;
import dev.busproof.engine.bench.Runner;
import dev.busproof.engine.operator.Answer;
import dev.busproof.engine.operator.Prompt;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.result.Telegram;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.rig.Rig;
import dev.busproof.system.support.Command;
import dev.busproof.system.support.Running;
import dev.busproof.system.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The coupler cases on knxd, which couples two simulated lines through a TP-UART on each. docs/peers.md has the causes. */
class KnxdCouplerIT {
    private static final Pattern VACANCIES = Pattern.compile("main (/dev/pts/\\d+), sub (/dev/pts/\\d+)");

    /** All that knxd does as it is started here. It cannot be set to anything else while it runs. */
    private static final Pattern AS_IT_IS = Pattern.compile(
            "(Set the coupler up with its own tool\\.)( (Individual address: 15\\.15\\.0"
                    + "|(Broadcasts|Main groups|LTE)[^:]*: pass|Individually addressed[^:]*: filter|Acknowledge[^:]*: routed)\\.)+|Give the coupler back.*");

    private static final List<String> QUICK =
            List.of("couplers/4.7.3.1.2", "couplers/4.7.3.2.1.2", "couplers/4.7.4.1.2");

    @TempDir
    Path folder;

    @Test
    void givesTheKnownVerdicts() throws Exception {
        try (Namespaces network = Namespaces.create();
                Running lines = Command.busproof("simulate", "dead", "--port", "0")
                        .behind(network.tester())
                        .start()) {
            lines.awaitText("declaration:");
            try (Running knxd = knxd(lines.out()).behind(network.device()).start()) {
                knxd.awaitText("all drivers up");
                Rig rig = RigFile.load(Files.writeString(folder.resolve("rig.yaml"), lines.out()));
                Catalog catalog = Catalog.standard();
                var trace = new ArrayList<Telegram>();
                RunPlan plan = catalog.plan(
                        catalog.select(
                                null,
                                Boolean.getBoolean("slow") ? List.of() : QUICK,
                                rig.description().declaration()),
                        rig.description(),
                        Map.of("quiet-window", "300ms", "frame-timeout", "1s"),
                        Map.of(),
                        1);
                List<CaseResult> results = Runner.run(
                        plan,
                        rig,
                        new RunListener() {
                            @Override
                            public void telegram(Telegram telegram) {
                                trace.add(telegram);
                            }
                        },
                        new Cancellation(),
                        KnxdCouplerIT::answer);
                Map<String, String[]> known =
                        Files.readAllLines(Path.of("src/test/resources/peers/knxd-coupler.tsv")).stream()
                                .map(row -> row.split("\t"))
                                .collect(Collectors.toMap(cells -> cells[0], cells -> cells));
                assertThat(results)
                        .isNotEmpty()
                        .allSatisfy(result ->
                                confirm(result, known.get(result.caseId().clause()), trace));
            }
        }
    }

    /** A case without a row has steps that cannot be prepared, and none that fails. */
    private static void confirm(CaseResult result, String[] known, List<Telegram> trace) {
        assertThat(result.verdict().id()).as("%s", result).isEqualTo(known == null ? "not-run" : known[1]);
        if (known == null) {
            assertThat(result.reason()).contains("left open");
        } else if (result.verdict() == Verdict.FAIL) {
            Telegram evidence = trace.get(
                    Integer.parseInt(result.reason().replaceFirst("(?s).*?\\(telegram (\\d+)\\).*", "$1")) - 1);
            assertThat(evidence.port()).isEqualTo(known[2]);
            assertThat(evidence.octets().toString()).startsWith(known[3]);
        }
    }

    private static CompletableFuture<Answer> answer(Prompt prompt) {
        return CompletableFuture.completedFuture(new Answer.Given(
                prompt.choices().get(AS_IT_IS.matcher(prompt.text()).matches() ? 0 : 1), "The test"));
    }

    private Command knxd(String simulation) throws IOException {
        Matcher terminals = VACANCIES.matcher(simulation);
        assertThat(terminals.find()).as(simulation).isTrue();
        Path settings =
                Files.writeString(folder.resolve("knxd.ini"), """
                [main]
                addr = 15.15.0
                connections = up,down
                debug = log

                [log]
                trace-mask = 0x10

                [up]
                driver = tpuart
                device = %s

                [down]
                driver = tpuart
                device = %s
                """.formatted(terminals.group(1), terminals.group(2)));
        return Command.of(Tools.require("knxd").toString(), settings.toString());
    }
}
