package dev.busproof.cli.selftest;

import dev.busproof.catalog.Catalog;
import dev.busproof.cli.CommandFailure;
import dev.busproof.cli.ExitCode;
import dev.busproof.cli.results.JsonOutput;
import dev.busproof.cli.results.ResultPrinter;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.virtual.ReferenceDevice;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Shows that the cases can tell a sound device from a faulty one. */
@Command(
        name = "selftest",
        sortOptions = false,
        description = {
            "Tests the cases themselves, on simulated devices.",
            "A case is proven if it passes on the reference device, does not pass on a dead one, and fails on a seeded fault. Exits with 3 if one is not."
        },
        footer = {
            "",
            "Each entry can be repeated:",
            "  busproof run --virtual DEVICE --case ID [--fault NAME]",
            "  busproof run --virtual dead --case ID"
        })
public final class SelftestCommand implements Callable<Integer> {
    private record Report(List<Proof> cases) {}

    private record FaultEntry(String device, String fault, String description) {}

    @Spec
    private CommandSpec spec;

    @Option(names = "--suite", paramLabel = "SUITE", description = "Only the cases of this suite.")
    private @Nullable String suite;

    @Option(
            names = "--case",
            paramLabel = "ID",
            split = ",",
            description = "Only this case or section. Can be repeated.")
    private List<String> ids = new ArrayList<>();

    @Option(
            names = "--device",
            paramLabel = "DEVICE",
            description =
                    "Only the cases that run on this reference device. Default: for each case the first on which it runs.")
    private @Nullable String device;

    @Option(names = "--faults", description = "Lists the faults that can be seeded, and runs nothing.")
    private boolean listFaults;

    @Option(names = "--json", description = "Prints JSON; progress goes to standard error.")
    private boolean json;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        if (listFaults) {
            printFaults(out);
            return ExitCode.OK;
        }
        var printer = new ResultPrinter(json ? spec.commandLine().getErr() : out);
        Optional<ReferenceDevice> chosen =
                CommandFailure.onWrongUse(() -> Optional.ofNullable(device).map(ReferenceDevice::byId));
        var proofs = new ArrayList<Proof>();
        for (TestCase testCase :
                CommandFailure.onWrongUse(() -> Catalog.standard().browse(suite, ids))) {
            if (testCase.description().sheetOnly()
                    || chosen.filter(reference -> !Proof.runsOn(testCase, reference))
                            .isPresent()) {
                continue;
            }
            Proof proof = Proof.of(
                    testCase, chosen.or(() -> Proof.deviceFor(testCase)).orElse(ReferenceDevice.IP_ROUTER));
            proofs.add(proof);
            printer.line(String.format(
                    Locale.ROOT,
                    "%-22s %-10s reference: %s, dead: %s",
                    proof.caseId(),
                    proof.proven() ? "proven" : "NOT PROVEN",
                    proof.reference(),
                    proof.dead()));
            proof.caught().forEach(fault -> printer.detail("catches " + fault));
        }
        long proven = proofs.stream().filter(Proof::proven).count();
        printer.line(proven + " of " + proofs.size() + " cases proven");
        if (json) {
            JsonOutput.print(out, new Report(proofs));
        }
        return proven == proofs.size() ? ExitCode.OK : ExitCode.OPEN;
    }

    private void printFaults(PrintWriter out) {
        List<FaultEntry> faults = Arrays.stream(ReferenceDevice.values())
                .flatMap(device -> device.faults().stream()
                        .map(fault -> new FaultEntry(device.id(), fault.id(), fault.description())))
                .toList();
        if (json) {
            JsonOutput.print(out, faults);
        } else {
            faults.forEach(entry -> out.printf("%s  %-36s %s%n", entry.device(), entry.fault(), entry.description()));
        }
    }
}
