package dev.busproof.catalog.emi;

import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.settings.Parameter;
import java.util.List;

/** Chapters 2 to 9: EMI1 and EMI2. */
public final class LayerSuite {
    private LayerSuite() {}

    /** In the order of the text. */
    public static List<TestCase> cases() {
        return List.of();
    }

    public static List<Parameter<?>> declaration() {
        return List.of();
    }
}
