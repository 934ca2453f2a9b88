package dev.busproof.catalog.couplers;

import dev.busproof.catalog.couplers.serial.SerialCases;
import dev.busproof.catalog.couplers.usb.UsbCases;
import dev.busproof.catalog.sequences.Sequences;
import dev.busproof.engine.cases.TestCase;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The requirements and tests of KNX Part 9/3. */
public final class CouplersSuite {
    private CouplersSuite() {}

    public static List<TestCase> cases() {
        return Stream.of(
                        SerialChecklists.all(),
                        SerialCases.all(),
                        UsbChecklists.all(),
                        UsbCases.all(),
                        CouplerChecklists.all(),
                        sequences())
                .flatMap(List::stream)
                .sorted(Comparator.comparing(CouplersSuite::numbers, Arrays::compare))
                .toList();
    }

    private static List<TestCase> sequences() {
        return Stream.of(
                        "broadcasts",
                        "groups",
                        "individual",
                        "lte",
                        "reserved-formats",
                        "hop-counts",
                        "subnet-address",
                        "line-status",
                        "source-check",
                        "filter-table-control")
                .flatMap(name ->
                        Sequences.read(name + ".yaml", CouplersSection.SUITE.id(), CouplersSection::chapterOf).stream())
                .toList();
    }

    private static int[] numbers(TestCase testCase) {
        return Stream.of(testCase.id().clause().split("\\."))
                .mapToInt(Integer::parseInt)
                .toArray();
    }
}
