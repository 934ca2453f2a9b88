package dev.busproof.orchestrator.runs;

import dev.busproof.catalog.Catalog;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.settings.ParameterSet;
import dev.busproof.engine.settings.Settings;
import dev.busproof.orchestrator.catalog.SettingChecks;
import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.devices.Declaration;
import dev.busproof.orchestrator.devices.Device;
import dev.busproof.orchestrator.devices.Devices;
import dev.busproof.orchestrator.prompts.PromptSettings;
import dev.busproof.orchestrator.rigs.Rig;
import dev.busproof.orchestrator.sequences.OwnCases;
import dev.busproof.orchestrator.sequences.OwnCatalog;
import dev.busproof.orchestrator.sequences.OwnCatalogs;
import dev.busproof.orchestrator.web.FieldError;
import dev.busproof.orchestrator.web.ProblemException;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Checks a request against the catalog, and names all that is wrong with it at once. */
@Singleton
class RunPlanner {

    private final SecureRandom seeds = new SecureRandom();
    private final Devices devices;
    private final PromptSettings prompts;
    private final OwnCatalogs ownCatalogs;

    RunPlanner(Devices devices, PromptSettings prompts, OwnCatalogs ownCatalogs) {
        this.ownCatalogs = ownCatalogs;
        this.devices = devices;
        this.prompts = prompts;
    }

    RunPlan plan(RunRequest request) {
        Catalog catalog = Catalog.standard();
        List<String> cases = check(request, catalog, ids -> idsOf(catalog.select(request.suite(), ids)));
        return plan(request, catalog, request.suite(), cases, null);
    }

    /** For the newest versions of the lab's files. */
    RunPlan planOwn(RunRequest request, String lab) {
        OwnCatalog library = ownCatalogs.of(lab);
        List<String> cases = check(request, library.catalog(), ids -> {
            refuseMixture(request.suite(), ids);
            return library.select(ids);
        });
        return plan(request, library.catalog(), OwnCases.SUITE, cases, library.describe(cases));
    }

    private RunPlan plan(
            RunRequest request, Catalog catalog, @Nullable String suite, List<String> cases, @Nullable OwnCases own) {
        Map<String, String> parameters = Objects.requireNonNullElse(request.parameters(), Map.of());
        long seed = Objects.requireNonNullElseGet(request.seed(), () -> seeds.nextLong(Integer.MAX_VALUE));
        int promptTimeout = Objects.requireNonNullElse(
                request.promptTimeoutSeconds(),
                Math.toIntExact(prompts.timeout().toSeconds()));
        return new RunPlan(
                catalog,
                Catalog.standard().version(),
                suite,
                cases,
                own,
                own == null ? parameters : knownToTheAgent(parameters, own),
                Objects.requireNonNullElse(request.declaration(), Map.of()),
                seed,
                promptTimeout,
                null);
    }

    /** The agent gets only the files of the chosen cases, and would refuse a parameter of any other. */
    private static Map<String, String> knownToTheAgent(Map<String, String> parameters, OwnCases own) {
        Set<String> known = new HashSet<>(
                Catalog.standard().parameters().defaults().values().keySet());
        own.parameters().forEach(parameter -> known.add(parameter.id()));
        var values = new TreeMap<>(parameters);
        values.keySet().retainAll(known);
        return values;
    }

    /** A run of the standard's cases goes whole into reports and to the manufacturer, and a lab's own must not. */
    private static void refuseMixture(@Nullable String suite, List<String> ids) {
        boolean ownSuite = OwnCases.SUITE.equals(suite);
        if ((suite != null && !ownSuite)
                || ids.stream().anyMatch(id -> !OwnCases.isOwn(id) && (id.contains("/") || !ownSuite))) {
            throw new IllegalArgumentException(
                    "A run holds either cases of the standard or the lab's own. Queue one for each.");
        }
    }

    /** For a request that chooses nothing: the cases for the kind of device that is declared on this rig. */
    RunPlan forKind(RunPlan plan, Rig rig) {
        return plan.withCases(idsOf(plan.catalog().select(null, List.of(), declaredOn(plan, rig))));
    }

    /** The plan for the named device or, if none is named, for the one that the rig holds. */
    RunPlan onRig(RunPlan plan, Rig rig, @Nullable UUID device) {
        if (device == null) {
            return devices.heldBy(rig.id()).map(held -> forDevice(plan, held)).orElse(plan);
        }
        return forDevice(
                plan,
                devices.lookUp(new LabScope(rig.lab()), device)
                        .orElseThrow(() -> ProblemException.invalid(
                                "device", "The lab " + rig.lab() + " has no device " + device + ".")));
    }

    /** Lays the device's newest declaration under the values of the run. */
    RunPlan forDevice(RunPlan plan, Device device) {
        Declaration declared = devices.newest(device);
        var parameters =
                layered(declared.parameters(), plan.parameters(), plan.catalog().parameters());
        var declaration = layered(
                declared.declaration(), plan.declaration(), plan.catalog().declaration());
        List<FieldError> outdated = SettingChecks.errorsIn(plan.catalog(), parameters, declaration);
        if (!outdated.isEmpty()) {
            throw ProblemException.invalid(
                    "device",
                    "The device's declaration does not fit this catalog; edit it. "
                            + outdated.get(0).detail());
        }
        return plan.withValues(parameters, declaration, declared.id());
    }

    /** The planned cases that the declaration in force on this rig does not exclude. */
    List<String> applicable(RunPlan plan, Rig rig) {
        Settings declared = new Settings(declaredOn(plan, rig));
        return plan.cases().stream()
                .filter(id -> plan.catalog().find(id).orElseThrow().appliesIf().stream()
                        .allMatch(declared::get))
                .toList();
    }

    /** What an older catalog asked and this one does not, no case can read. */
    private static Map<String, String> layered(
            Map<String, String> below, Map<String, String> above, ParameterSet known) {
        var values = new TreeMap<>(below);
        values.keySet().retainAll(known.defaults().values().keySet());
        values.putAll(above);
        return values;
    }

    private static Map<String, String> declaredOn(RunPlan plan, Rig rig) {
        return layered(
                rig.setup().declaration(), plan.declaration(), plan.catalog().declaration());
    }

    /** Gives the cases that {@code select} makes of the request's ids. */
    private static List<String> check(RunRequest request, Catalog catalog, UnaryOperator<List<String>> select) {
        List<String> ids = Objects.requireNonNullElse(request.cases(), List.of());
        List<FieldError> errors = new ArrayList<>();
        List<String> cases = List.of();
        try {
            cases = select.apply(ids);
        } catch (IllegalArgumentException e) {
            errors.add(new FieldError(ids.isEmpty() ? "suite" : "cases", String.valueOf(e.getMessage())));
        }
        errors.addAll(SettingChecks.errorsIn(
                catalog,
                Objects.requireNonNullElse(request.parameters(), Map.of()),
                Objects.requireNonNullElse(request.declaration(), Map.of())));
        if (!errors.isEmpty()) {
            throw ProblemException.invalid(errors);
        }
        return cases;
    }

    private static List<String> idsOf(List<TestCase> cases) {
        return cases.stream().map(chosen -> chosen.id().toString()).toList();
    }
}
