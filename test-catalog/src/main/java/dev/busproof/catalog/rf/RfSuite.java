package dev.busproof.catalog.rf;

import dev.busproof.catalog.rf.bench.RfDeclaration;
import dev.busproof.catalog.rf.easy.EasySuite;
import dev.busproof.catalog.rf.link.LinkSuite;
import dev.busproof.catalog.rf.physical.PhysicalSuite;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.settings.Parameter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The tests of KNX 8/2/5. */
public final class RfSuite {
    private RfSuite() {}

    public static List<TestCase> cases() {
        return Stream.of(PhysicalSuite.cases(), LinkSuite.cases(), EasySuite.cases())
                .flatMap(List::stream)
                .sorted(Comparator.comparing(RfSuite::numbers, Arrays::compare))
                .toList();
    }

    public static List<Parameter<?>> declaration() {
        return Stream.of(RfDeclaration.ITEMS, PhysicalSuite.declaration(), EasySuite.declaration())
                .flatMap(List::stream)
                .toList();
    }

    private static int[] numbers(TestCase testCase) {
        return Stream.of(testCase.id().clause().split("\\.", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
    }
}
