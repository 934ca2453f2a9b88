package dev.busproof.cli.catalog;

import dev.busproof.catalog.Catalog;
import dev.busproof.catalog.drivers.DriverChoice;
import dev.busproof.catalog.sequences.Sequences;
import dev.busproof.cli.CommandFailure;
import dev.busproof.cli.results.JsonOutput;
import dev.busproof.engine.Ids;
import dev.busproof.engine.cases.CaseDescription;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.Outline;
import dev.busproof.engine.cases.Suite;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.measure.Proviso;
import dev.busproof.engine.settings.ParameterDescription;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lists the cases. */
@Command(name = "catalog", sortOptions = false, description = "Lists the cases, or describes those that you name.")
public final class CatalogCommand implements Runnable {
    private record Entry(
            String id,
            String title,
            String mode,
            String purpose,
            List<String> equipment,
            boolean needsIsolation,
            boolean onlyByName,
            List<String> parameters,
            List<Erratum> errata,
            DriversEntry drivers) {
        static Entry of(CaseDescription description) {
            return new Entry(
                    description.id().toString(),
                    description.title(),
                    description.mode().id(),
                    description.purpose(),
                    description.equipment().stream().map(Equipment::id).toList(),
                    description.needsIsolation(),
                    description.onlyByName(),
                    description.parameters().stream()
                            .map(ParameterDescription::name)
                            .toList(),
                    description.errata(),
                    DriversEntry.of(DriverChoice.of(description)));
        }
    }

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "ID", description = "A case (knxip/3.5.2) or a section (knxip/3.5) to describe in full.")
    private List<String> ids = new ArrayList<>();

    @Option(names = "--suite", paramLabel = "SUITE", description = "Only the cases of this suite.")
    private @Nullable String suite;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Option(names = "--schema", description = "Prints the JSON Schema of sequence files, for editors.")
    private boolean schema;

    @Override
    public void run() {
        if (schema) {
            spec.commandLine().getOut().println(Sequences.schema().strip());
            return;
        }
        List<CaseDescription> cases = CommandFailure.onWrongUse(
                        () -> Catalog.standard().browse(suite, ids))
                .stream()
                .map(TestCase::description)
                .toList();
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            JsonOutput.print(out, cases.stream().map(Entry::of).toList());
            return;
        }
        for (CaseDescription description : cases) {
            out.printf("%-22s %-9s %s%n", description.id(), description.mode().id(), description.title());
            if (!ids.isEmpty()) {
                describe(description, out);
            }
        }
    }

    private static void describe(CaseDescription description, PrintWriter out) {
        Suite source = description.chapter().suite();
        out.printf(
                "  %s%n  Source: %s, edition %s, %s%n",
                description.purpose(),
                source.document(),
                source.edition(),
                description.id().clause());
        description.equipment().forEach(equipment -> out.printf("  Needs %s%n", equipment.label()));
        DriversEntry.lines(DriverChoice.of(description)).forEach(line -> out.println("  " + line));
        if (description.needsIsolation()) {
            out.println("  Needs a rig that is declared isolated");
        }
        if (description.onlyByName()) {
            out.println("  Runs only when asked for by name");
        }
        description.appliesIf().forEach(item -> out.printf("  Applies if %s (%s)%n", item.name(), item.label()));
        description
                .quantities()
                .forEach(quantity -> out.printf(
                        "  Quantity %s: %s, %s %s%s%n",
                        quantity.id(),
                        quantity.title(),
                        quantity.limits(),
                        quantity.conditions(),
                        quantity.proviso().equals(Proviso.ALWAYS) ? "" : ", if " + quantity.proviso()));
        description.checklist().forEach(item -> out.printf("  Item %s: %s%n", item.id(), item.text()));
        description
                .parameters()
                .forEach(parameter -> out.printf(
                        "  Parameter %s=%s: %s%n", parameter.name(), parameter.defaultValue(), parameter.help()));
        description
                .errata()
                .forEach(erratum -> out.printf(
                        "  Erratum %s%n    Text: %s%n    Reading: %s%n",
                        erratum.id(), erratum.problem(), erratum.reading()));
        Outline outline = Catalog.standard().outline(description.id());
        outline.steps().forEach(step -> out.printf("  Step (%s): %s%n", Ids.of(step.phase()), step.title()));
        outline.faults().forEach(fault -> out.printf("  Catches %s: %s%n", fault.id(), fault.description()));
        out.println();
    }
}
