package dev.busproof.engine.sequence;

import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.settings.Parameter;
import dev.busproof.engine.yaml.FileMistake;
import dev.busproof.engine.yaml.YamlSection;
import dev.busproof.engine.yaml.YamlValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Turns the steps of one case, with their tables and blocks, into a plain list. All mistakes show here. */
final class Unfolder {
    static final int MAX_STEPS = 2000;
    static final int MAX_ACTIONS = 20;
    static final int MAX_BLOCK_DEPTH = 8;

    static final List<String> SHARED_KEYS = List.of("each", "format", "only-if", "unless");
    static final List<String> STEP_KEYS = List.of("name", "do", "judged");
    static final List<String> USE_KEYS = List.of("use", "with");
    static final List<String> BLOCK_KEYS = List.of("takes", "errata", "steps");

    private final Definitions definitions;
    private final SequenceRig rig;
    private final Map<String, String> parameters;
    private final ActionReader actions;
    private final List<Stage> stages = new ArrayList<>();
    private final Set<Erratum> errata = new LinkedHashSet<>();

    /** @param parameters as they stand in frames and times */
    Unfolder(Definitions definitions, SequenceRig rig, Map<String, String> parameters) {
        this.definitions = definitions;
        this.rig = rig;
        this.parameters = parameters;
        this.actions = new ActionReader(rig);
    }

    /** A case as it will run. */
    record Unfolded(List<Stage> stages, Set<Equipment> equipment, Set<Erratum> errata) {}

    Unfolded unfold(YamlSection header) {
        var scope = new Scope(parameters, false, Map.of(), List.of());
        header.items("errata").forEach(id -> errata.add(definitions.erratum(id)));
        if (header.has("prepare")) {
            prepare(header.require("prepare"), scope);
        }
        steps(header.require("steps"), scope);
        return new Unfolded(List.copyOf(stages), actions.equipment(), errata);
    }

    private void steps(YamlValue list, Scope scope) {
        if (list.items().isEmpty()) {
            throw list.mistake("'steps' is empty.");
        }
        for (YamlValue item : list.items()) {
            Set<String> keys = item.entries().keySet();
            List<String> own = keys.contains("use")
                    ? USE_KEYS
                    : keys.contains("prepare")
                            ? List.of("prepare")
                            : keys.contains("steps") ? List.of("steps") : STEP_KEYS;
            YamlSection step = item.section(
                    Stream.concat(own.stream(), SHARED_KEYS.stream()).toList());
            if (!step.has("each")) {
                step(step, scope);
            } else if (step.items("each").isEmpty()) {
                throw item.mistake("The table 'each' has no rows.");
            }
            step.items("each").forEach(row -> step(step, scope.with(scope.texts(row.entries()))));
        }
    }

    private void step(YamlSection step, Scope outer) {
        Scope scope = narrowed(step, outer);
        if (step.has("use")) {
            use(step, scope);
        } else if (step.has("prepare")) {
            prepare(step.require("prepare"), scope);
        } else if (step.has("steps")) {
            steps(step.require("steps"), scope.within("", scope.values()).checkedAt(step.whole(), MAX_BLOCK_DEPTH));
        } else {
            List<YamlValue> items = step.require("do").items();
            if (items.isEmpty() || items.size() > MAX_ACTIONS) {
                throw step.require("do").mistake("A step does between 1 and " + MAX_ACTIONS + " things.");
            }
            add(
                    step.whole(),
                    new Stage.Test(
                            scope.text(step.require("name")) + (scope.extended() ? " (extended frame)" : ""),
                            scope.optional(step, "judged", Parameter::parseFlag).orElse(true),
                            actions.readStep(items, scope),
                            scope.conditions()));
        }
    }

    private Scope narrowed(YamlSection step, Scope outer) {
        Scope scope = outer.optional(step, "format", Unfolder::isExtended).orElse(false) ? outer.asExtended() : outer;
        for (String key : List.of("only-if", "unless")) {
            for (YamlValue item : step.items(key)) {
                Scope before = scope;
                scope = before.read(item, name -> before.onlyIf(definitions.item(name), key.equals("only-if")));
            }
        }
        return scope;
    }

    private static boolean isExtended(String format) {
        if (!format.matches("(?i)standard|extended")) {
            throw new IllegalArgumentException("'format' is standard or extended, not '" + format + "'.");
        }
        return format.equalsIgnoreCase("extended");
    }

    private void use(YamlSection step, Scope scope) {
        YamlValue use = step.require("use");
        String name = scope.text(use).toLowerCase(Locale.ROOT);
        YamlSection block = use.blaming(() -> definitions.block(name)).section(BLOCK_KEYS);
        if (scope.blocks().contains(name)) {
            throw use.mistake("The block '" + name + "' uses itself.");
        }
        Map<String, String> given = scope.texts(step.entriesOf("with"));
        List<String> takes = block.items("takes").stream()
                .map(item -> item.text().toLowerCase(Locale.ROOT))
                .toList();
        var visible = new HashMap<>(parameters);
        for (String wanted : takes) {
            String value = given.getOrDefault(wanted, scope.values().get(wanted));
            if (value == null) {
                throw use.mistake("The block '" + name + "' takes '" + wanted + "'. Give it under 'with' or 'each'.");
            }
            visible.put(wanted, value);
        }
        step.entriesOf("with").forEach((key, value) -> {
            if (!takes.contains(key)) {
                throw value.mistake("The block '" + name + "' does not take '" + key + "'. It takes: "
                        + (takes.isEmpty() ? "nothing" : String.join(", ", takes)) + ".");
            }
        });
        block.items("errata").forEach(id -> errata.add(definitions.erratum(id)));
        Scope inner = scope.within(name, visible).checkedAt(use, MAX_BLOCK_DEPTH);
        try {
            steps(block.require("steps"), inner);
        } catch (FileMistake e) {
            throw new FileMistake(e, "(Used at " + use.file() + ":" + use.line() + ".)");
        }
    }

    private void prepare(YamlValue value, Scope scope) {
        if (rig.settings().isEmpty() || value.entries().isEmpty()) {
            throw value.mistake(
                    rig.settings().isEmpty()
                            ? "The rig '" + rig.id()
                                    + "' has no settings. Use a step with 'judged: false', or a 'prompt'."
                            : "'prepare' names no setting.");
        }
        Map<String, YamlValue> entries =
                value.section(List.copyOf(rig.settings().keySet())).entries();
        var settings = new LinkedHashMap<String, String>();
        entries.forEach((key, entry) -> settings.put(key, scope.read(entry, text -> {
            Objects.requireNonNull(rig.settings().get(key)).accept(text);
            return text;
        })));
        add(value, new Stage.Preparation(settings, scope.conditions()));
    }

    private void add(YamlValue place, Stage stage) {
        if (stages.size() == MAX_STEPS) {
            throw place.mistake("A case has up to " + MAX_STEPS + " steps, with all tables and blocks unfolded.");
        }
        stages.add(stage);
    }
}
