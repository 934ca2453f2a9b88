package dev.busproof.engine.cases;

import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.bench.CaseContext;
import dev.busproof.engine.inspect.ChecklistJudge;
import dev.busproof.engine.inspect.Item;
import dev.busproof.engine.measure.DecisionRule;
import dev.busproof.engine.measure.Quantity;
import dev.busproof.engine.measure.ReadingJudge;
import dev.busproof.engine.settings.Parameter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Declares a case beside its steps.
 *
 * @param <B> the bench of the case's suite
 */
public final class Clause<B extends Bench> {
    private final Chapter chapter;
    private final String number;
    private final String title;
    private final Function<CaseContext, B> bench;
    private final Set<Equipment> equipment = EnumSet.noneOf(Equipment.class);
    private final Set<Parameter<?>> parameters = new LinkedHashSet<>();
    private final List<Parameter<Boolean>> appliesIf = new ArrayList<>();
    private final Set<Erratum> errata = new LinkedHashSet<>();
    private String purpose = "";
    private final Set<Parameter<Boolean>> dependsOn = new LinkedHashSet<>();
    private Mode mode = Mode.AUTO;
    private boolean onlyByName;
    private boolean needsIsolation;
    private Duration waits = Duration.ZERO;
    private List<Quantity> quantities = List.of();
    private List<Item> checklist = List.of();

    public Clause(Chapter chapter, String number, String title, Function<CaseContext, B> bench) {
        this.chapter = chapter;
        this.number = number;
        this.title = title;
        this.bench = bench;
    }

    public Clause<B> purpose(String text) {
        purpose = text;
        return this;
    }

    public Clause<B> needs(Equipment... more) {
        equipment.addAll(List.of(more));
        return this;
    }

    /** For a case that writes to the bus or changes settings. */
    public Clause<B> onlyIsolated() {
        needsIsolation = true;
        return this;
    }

    public Clause<B> parameters(Parameter<?>... more) {
        parameters.addAll(List.of(more));
        return this;
    }

    public Clause<B> appliesIf(Parameter<Boolean> item) {
        appliesIf.add(item);
        return dependsOn(item);
    }

    /** As {@link #appliesIf}, but ahead of all other items: the first decides whether a run that names no case has it. */
    public Clause<B> forKind(Parameter<Boolean> item) {
        appliesIf.add(0, item);
        return dependsOn(item);
    }

    /** For a case that applies either way, and expects what the item says. */
    public Clause<B> dependsOn(Parameter<Boolean> item) {
        dependsOn.add(item);
        return this;
    }

    public Clause<B> assisted() {
        mode = Mode.ASSISTED;
        return this;
    }

    /** For a case that destroys what it cannot put back. */
    public Clause<B> onlyByName() {
        onlyByName = true;
        return this;
    }

    public Clause<B> errata(Erratum... more) {
        errata.addAll(List.of(more));
        return this;
    }

    public Clause<B> waits(Duration time) {
        waits = time;
        return this;
    }

    /** Makes it a {@code measure} case. Its steps read the quantities, and the engine judges them. */
    public Clause<B> measures(Quantity... all) {
        quantities = List.of(all);
        ReadingJudge.requireJudgeable(quantities);
        mode = Mode.MEASURE;
        return parameters(DecisionRule.PARAMETER);
    }

    /** Ends an {@code inspect} case. */
    public TestCase checklist(Item... items) {
        checklist = List.of(items);
        ChecklistJudge.requireJudgeable(checklist);
        mode = Mode.INSPECT;
        return withoutRig();
    }

    /** Ends a {@code measure} case whose quantities no rig can read. */
    public TestCase withoutRig() {
        return build(unused -> {}, true);
    }

    public TestCase steps(Consumer<B> steps) {
        return build(steps, false);
    }

    private TestCase build(Consumer<B> steps, boolean sheetOnly) {
        var description = new CaseDescription(
                new CaseId(chapter.suite().id(), number),
                title,
                purpose,
                chapter,
                mode,
                List.copyOf(equipment),
                needsIsolation,
                parameters.stream().map(Parameter::description).toList(),
                appliesIf.stream().map(Parameter::description).toList(),
                List.copyOf(errata),
                waits,
                onlyByName,
                quantities,
                checklist,
                sheetOnly);
        return new TestCase(
                description,
                List.copyOf(parameters),
                List.copyOf(appliesIf),
                List.copyOf(dependsOn),
                context -> steps.accept(bench.apply(context)));
    }
}
