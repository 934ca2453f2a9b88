package dev.busproof.catalog.rf.physical;

import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.settings.Parameter;
import java.util.List;

/** The analogue tests: KNX 8/2/5, 3.1 and 4.1.1. */
public final class PhysicalSuite {
    private PhysicalSuite() {}

    public static List<TestCase> cases() {
        return List.of();
    }

    public static List<Parameter<?>> declaration() {
        return List.of();
    }
}
