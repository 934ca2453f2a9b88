package dev.busproof.engine.cases;

import dev.busproof.engine.bench.CaseContext;
import dev.busproof.engine.settings.Parameter;
import java.util.List;
import java.util.function.Consumer;

/** A case that can be run. {@link Clause} builds one. */
public record TestCase(
        CaseDescription description,
        List<Parameter<?>> parameters,
        List<Parameter<Boolean>> appliesIf,
        Consumer<CaseContext> body) {
    public CaseId id() {
        return description.id();
    }
}
