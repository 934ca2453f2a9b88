package dev.busproof.catalog.emi.cemi;

import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.settings.Parameter;
import java.util.List;

/** Chapter 10: cEMI. */
public final class CemiSuite {
    private CemiSuite() {}

    /** In the order of the text. */
    public static List<TestCase> cases() {
        return List.of();
    }

    public static List<Parameter<?>> declaration() {
        return List.of();
    }
}
