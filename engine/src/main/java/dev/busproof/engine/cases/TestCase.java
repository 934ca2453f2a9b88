package dev.busproof.engine.cases;

import dev.busproof.engine.bench.CaseContext;
import dev.busproof.engine.settings.Parameter;
import java.util.List;
import java.util.function.Consumer;

/**
 * A case that can be run. {@link Clause} builds one.
 *
 * @param dependsOn the declaration items that decide whether it applies or what it expects
 */
public record TestCase(
        CaseDescription description,
        List<Parameter<?>> parameters,
        List<Parameter<Boolean>> appliesIf,
        List<Parameter<Boolean>> dependsOn,
        Consumer<CaseContext> body) {
    public CaseId id() {
        return description.id();
    }
}
