package dev.busproof.catalog.emi.cemi;

import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.settings.Parameter;
import java.util.List;
import java.util.stream.Stream;

/** Chapter 10: cEMI. */
public final class CemiSuite {
    private CemiSuite() {}

    /** In the order of the text. */
    public static List<TestCase> cases() {
        return Stream.of(
                        List.of(MonitorCase.testCase()),
                        RawCases.all(),
                        List.of(LinkDataCase.testCase(), PollCase.testCase(), LinkInformationCase.testCase()),
                        List.of(
                                PropertyReadCase.testCase(),
                                PropertyWriteCase.testCase(),
                                NotificationCase.testCase(),
                                ResetCase.testCase()),
                        FunctionCases.all(),
                        ObjectCases.all())
                .flatMap(List::stream)
                .toList();
    }

    public static List<Parameter<?>> declaration() {
        return CemiDeclaration.ITEMS;
    }
}
