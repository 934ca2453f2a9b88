package dev.busproof.catalog.rf.easy;

import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.settings.Parameter;
import java.util.List;

/** The tests of the easy modes: KNX 8/2/5, 3.6.3 and 5 to 7. */
public final class EasySuite {
    private EasySuite() {}

    public static List<TestCase> cases() {
        return List.of();
    }

    public static List<Parameter<?>> declaration() {
        return List.of();
    }
}
