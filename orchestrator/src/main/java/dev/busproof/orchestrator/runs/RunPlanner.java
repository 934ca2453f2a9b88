package dev.busproof.orchestrator.runs;

import dev.busproof.catalog.Catalog;
import dev.busproof.engine.settings.ParameterSet;
import dev.busproof.engine.settings.Settings;
import dev.busproof.orchestrator.catalog.SettingChecks;
import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.devices.Declaration;
import dev.busproof.orchestrator.devices.Device;
import dev.busproof.orchestrator.devices.Devices;
import dev.busproof.orchestrator.prompts.PromptSettings;
import dev.busproof.orchestrator.rigs.Rig;
import dev.busproof.orchestrator.web.FieldError;
import dev.busproof.orchestrator.web.ProblemException;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Checks a request against the catalog, and names all that is wrong with it at once. */
@Singleton
class RunPlanner {
    private final Catalog catalog = Catalog.standard();
    private final SecureRandom seeds = new SecureRandom();
    private final Devices devices;
    private final PromptSettings prompts;

    RunPlanner(Devices devices, PromptSettings prompts) {
        this.devices = devices;
        this.prompts = prompts;
    }

    RunPlan plan(RunRequest request) {
        Map<String, String> parameters = Objects.requireNonNullElse(request.parameters(), Map.of());
        Map<String, String> declaration = Objects.requireNonNullElse(request.declaration(), Map.of());
        List<FieldError> errors = new ArrayList<>();
        List<String> cases = select(request, errors);
        errors.addAll(SettingChecks.errorsIn(parameters, declaration));
        if (!errors.isEmpty()) {
            throw ProblemException.invalid(errors);
        }
        long seed = Objects.requireNonNullElseGet(request.seed(), () -> seeds.nextLong(Integer.MAX_VALUE));
        int promptTimeout = Objects.requireNonNullElse(
                request.promptTimeoutSeconds(),
                Math.toIntExact(prompts.timeout().toSeconds()));
        return new RunPlan(
                catalog.version(), request.suite(), cases, parameters, declaration, seed, promptTimeout, null);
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
        var parameters = layered(declared.parameters(), plan.parameters(), catalog.parameters());
        var declaration = layered(declared.declaration(), plan.declaration(), catalog.declaration());
        List<FieldError> outdated = SettingChecks.errorsIn(parameters, declaration);
        if (!outdated.isEmpty()) {
            throw ProblemException.invalid(
                    "device",
                    "The device's declaration does not fit this catalog; edit it. "
                            + outdated.get(0).detail());
        }
        return new RunPlan(
                plan.catalogVersion(),
                plan.suite(),
                plan.cases(),
                parameters,
                declaration,
                plan.seed(),
                plan.promptTimeoutSeconds(),
                declared.id());
    }

    /** The planned cases that the declaration in force on this rig does not exclude. */
    List<String> applicable(RunPlan plan, Rig rig) {
        Settings declared = new Settings(layered(rig.setup().declaration(), plan.declaration(), catalog.declaration()));
        return plan.cases().stream()
                .filter(id ->
                        catalog.find(id).orElseThrow().appliesIf().stream().allMatch(declared::get))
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

    private List<String> select(RunRequest request, List<FieldError> errors) {
        List<String> ids = Objects.requireNonNullElse(request.cases(), List.of());
        try {
            return catalog.select(request.suite(), ids).stream()
                    .map(chosen -> chosen.description().id().toString())
                    .toList();
        } catch (IllegalArgumentException e) {
            errors.add(new FieldError(ids.isEmpty() ? "suite" : "cases", String.valueOf(e.getMessage())));
            return List.of();
        }
    }
}
