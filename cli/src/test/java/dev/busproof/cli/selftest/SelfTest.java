package dev.busproof.cli.selftest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.engine.Ids;
import dev.busproof.engine.bench.Cancellation;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The catalog proves itself: on both reference devices, on a dead one, and on every seeded fault. */
class SelfTest {
    private static final Path OUTLINES =
            Path.of("../test-catalog/src/main/resources/dev/busproof/catalog/outlines.tsv");
    private static final List<ReferenceDevice> DEVICES =
            List.of(ReferenceDevice.IP_ROUTER, ReferenceDevice.IP_INTERFACE);
    private static final Map<ReferenceDevice, List<Proof>> PROOFS = new EnumMap<>(ReferenceDevice.class);
    private static final List<String> MISHAPS = new ArrayList<>();

    @BeforeAll
    static void prove() {
        for (ReferenceDevice device : DEVICES) {
            PROOFS.put(
                    device,
                    Runs.ON_A_RIG.stream()
                            .map(testCase -> Proof.of(testCase, device, (fault, result) -> {
                                if (result.verdict() == Verdict.ERROR) {
                                    MISHAPS.add(testCase.id() + " on " + device.id() + " with " + fault.id() + ": "
                                            + result.reason());
                                }
                            }))
                            .toList());
        }
    }

    @Test
    void everyCaseIsProvenOnTheRouter() {
        assertThat(PROOFS.get(ReferenceDevice.IP_ROUTER))
                .filteredOn(proof -> !proof.proven())
                .isEmpty();
    }

    @Test
    void everyCaseThatAppliesIsProvenOnTheInterface() {
        assertThat(PROOFS.get(ReferenceDevice.IP_INTERFACE))
                .filteredOn(proof -> !proof.proven())
                .allMatch(proof -> proof.reference().equals("not-applicable"))
                .extracting(Proof::caseId)
                .allMatch(id -> id.matches("knxip/(5\\.2\\.6|6\\..*|7\\.4\\.(9|10))"));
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
        assertThat(PROOFS.get(ReferenceDevice.IP_ROUTER))
                .filteredOn(
                        proof -> !proof.caught().containsAll(own.getOrDefault(proof.caseId(), List.of("none listed"))))
                .isEmpty();
    }

    @Test
    void theOutlinesInTheCatalogAreWhatTheCasesDo() throws IOException {
        var rows = new ArrayList<String>();
        ReferenceDevice.IP_ROUTER
                .faults()
                .forEach(fault -> rows.add("fault\t" + fault.id() + "\t" + fault.description()));
        for (Proof proof : PROOFS.get(ReferenceDevice.IP_ROUTER)) {
            rows.add("case\t" + proof.caseId());
            Runs.of(
                    List.of(Runs.CATALOG.find(proof.caseId()).orElseThrow()),
                    VirtualRig.of(ReferenceDevice.IP_ROUTER),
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
