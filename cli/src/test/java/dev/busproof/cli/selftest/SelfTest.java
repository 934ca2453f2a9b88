package dev.busproof.cli.selftest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.catalog.drivers.DriverChoice;
import dev.busproof.engine.Ids;
import dev.busproof.engine.bench.Cancellation;
import dev.busproof.engine.cases.CaseDescription;
import dev.busproof.engine.cases.Mode;
import dev.busproof.engine.cases.Suite;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.result.Step;
import dev.busproof.engine.result.Verdict;
import dev.busproof.virtual.ReferenceDevice;
import dev.busproof.virtual.VirtualRig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The catalog proves itself: on each reference device, on a dead one, and on every seeded fault. */
class SelfTest {
    private static final Path OUTLINES =
            Path.of("../test-catalog/src/main/resources/dev/busproof/catalog/outlines.tsv");
    private static final Path README = Path.of("../README.md");
    private static final List<ReferenceDevice> DEVICES = Stream.of(ReferenceDevice.values())
            .filter(device -> device != ReferenceDevice.DEAD)
            .toList();
    private static final Map<ReferenceDevice, List<Proof>> PROOFS = new EnumMap<>(ReferenceDevice.class);
    private static final List<String> MISHAPS = new ArrayList<>();

    @BeforeAll
    static void prove() {
        for (ReferenceDevice device : DEVICES) {
            PROOFS.put(
                    device,
                    Runs.on(device).stream()
                            .map(testCase -> Proof.of(testCase, device, (fault, result) -> {
                                if (result.verdict() == Verdict.ERROR) {
                                    MISHAPS.add(testCase.id() + " on " + device.id() + " with " + fault.id() + ": "
                                            + result.reason());
                                }
                            }))
                            .toList());
        }
    }

    /** Each case on the first device that it runs on, in the catalog's order. */
    private static List<Proof> firstProofs() {
        return Runs.CATALOG.cases().stream()
                .flatMap(testCase -> DEVICES.stream()
                        .flatMap(device -> PROOFS.get(device).stream())
                        .filter(proof -> proof.caseId().equals(testCase.id().toString()))
                        .limit(1))
                .toList();
    }

    @Test
    void everyCaseThatIsNoChecklistHasAReferenceDevice() {
        assertThat(Runs.CATALOG.cases())
                .filteredOn(testCase -> testCase.description().mode() != Mode.INSPECT)
                .extracting(testCase -> testCase.id().toString())
                .containsExactlyElementsOf(
                        firstProofs().stream().map(Proof::caseId).toList());
    }

    @Test
    void everyCaseIsProvenOnEachDeviceThatItAppliesTo() {
        assertThat(PROOFS.values().stream().flatMap(List::stream).filter(proof -> !proof.proven()))
                .isEmpty();
    }

    @Test
    void onlyWhatThePlainInterfaceLacksDoesNotApplyToIt() {
        assertThat(Runs.on(ReferenceDevice.IP_ROUTER))
                .filteredOn(testCase -> !Proof.runsOn(testCase, ReferenceDevice.IP_INTERFACE))
                .allMatch(testCase -> testCase.id().toString().matches("knxip/(5\\.2\\.6|6\\..*|7\\.4\\.(9|10))"));
    }

    @Test
    void everyFaultIsCaughtOnEachDevice() {
        for (ReferenceDevice device : DEVICES) {
            Set<String> caught = PROOFS.get(device).stream()
                    .flatMap(proof -> proof.caught().stream())
                    .collect(Collectors.toSet());
            assertThat(device.faults())
                    .as("faults of %s that no case catches", device.id())
                    .filteredOn(fault -> !caught.contains(fault.id()))
                    .isEmpty();
        }
    }

    @Test
    void noFaultOfTheDeviceIsChargedToTheRig() {
        assertThat(MISHAPS).isEmpty();
    }

    /** Failing on some fault is not enough: it must be one that breaks this very clause. */
    @Test
    void eachCaseCatchesTheFaultOfItsOwnClause() throws IOException {
        var own = new HashMap<String, List<String>>();
        for (String row : Files.readAllLines(Path.of("src/test/resources/faults-by-clause.txt"))) {
            String[] halves = row.split(": ");
            Stream.of(halves[0].split(" "))
                    .forEach(clause ->
                            own.put(clause.contains("/") ? clause : "knxip/" + clause, List.of(halves[1].split(" "))));
        }
        assertThat(firstProofs())
                .filteredOn(
                        proof -> !proof.caught().containsAll(own.getOrDefault(proof.caseId(), List.of("none listed"))))
                .isEmpty();
    }

    @Test
    void theReadmesTableOfSuitesIsWhatTheCatalogHas() throws IOException {
        Set<String> proven =
                firstProofs().stream().filter(Proof::proven).map(Proof::caseId).collect(Collectors.toSet());
        String table =
                Runs.CATALOG.suites().stream().map(suite -> row(suite, proven)).collect(Collectors.joining());
        String readme = Files.readString(README);
        String fresh = readme.replaceFirst("(can run \\|\n[-|]+\n)(\\|.*\n)*", "$1" + table);
        if (Boolean.getBoolean("refreshOutlines")) {
            Files.writeString(README, fresh);
        }
        assertThat(Files.readString(README))
                .as("the README, whose table -DrefreshOutlines rewrites")
                .isEqualTo(fresh)
                .contains(table);
    }

    private static String row(Suite suite, Set<String> proven) {
        List<CaseDescription> cases = Runs.CATALOG.browse(suite.id(), List.of()).stream()
                .map(TestCase::description)
                .toList();
        return Stream.<Predicate<CaseDescription>>of(
                        it -> it.mode() == Mode.AUTO,
                        it -> it.mode() == Mode.ASSISTED,
                        it -> it.mode() == Mode.MEASURE,
                        it -> it.mode() == Mode.INSPECT,
                        it -> proven.contains(it.id().toString()),
                        it -> DriverChoice.of(it).runnable())
                .map(counted -> Long.toString(cases.stream().filter(counted).count()))
                .collect(Collectors.joining(" | ", "| `" + suite.id() + "` | " + suite.document() + " | ", " |\n"));
    }

    @Test
    void theOutlinesInTheCatalogAreWhatTheCasesDo() throws IOException {
        var rows = new ArrayList<String>();
        DEVICES.stream()
                .flatMap(device -> device.faults().stream())
                .distinct()
                .forEach(fault -> rows.add("fault\t" + fault.id() + "\t" + fault.description()));
        assertThat(rows).extracting(row -> row.split("\t")[1]).doesNotHaveDuplicates();
        for (Proof proof : firstProofs()) {
            rows.add("case\t" + proof.caseId());
            Runs.of(
                    List.of(Runs.CATALOG.find(proof.caseId()).orElseThrow()),
                    VirtualRig.of(ReferenceDevice.byId(proof.device())),
                    new RunListener() {
                        @Override
                        public void stepStarted(Step step) {
                            rows.add(Ids.of(step.phase()) + "\t" + step.title());
                        }
                    },
                    new Cancellation());
            proof.caught().forEach(fault -> rows.add("catches\t" + fault));
        }
        if (Boolean.getBoolean("refreshOutlines")) {
            Files.writeString(OUTLINES, String.join("\n", rows) + "\n");
        }
        assertThat(Files.readAllLines(OUTLINES).equals(rows))
                .as("outlines.tsv is up to date; -DrefreshOutlines rewrites it")
                .isTrue();
    }
}
