package dev.busproof.catalog.emi;

import dev.busproof.catalog.emi.cemi.CemiSuite;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.settings.Parameter;
import java.util.List;
import java.util.stream.Stream;

/** The tests of KNX Chapter 8/6/3. */
public final class EmiSuite {
    private EmiSuite() {}

    public static List<TestCase> cases() {
        return Stream.of(LayerSuite.cases(), CemiSuite.cases())
                .flatMap(List::stream)
                .toList();
    }

    /** All that the suite reads from a device's declaration. */
    public static List<Parameter<?>> declaration() {
        return Stream.of(EmiDeclaration.ITEMS, LayerSuite.declaration(), CemiSuite.declaration())
                .flatMap(List::stream)
                .toList();
    }
}
