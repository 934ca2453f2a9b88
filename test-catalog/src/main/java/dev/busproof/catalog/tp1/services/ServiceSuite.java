package dev.busproof.catalog.tp1.services;

import dev.busproof.engine.cases.TestCase;
import java.util.List;
import java.util.stream.Stream;

/** The services of KNX 3/2/2, 2.4, as far as one line shows them. */
public final class ServiceSuite {
    private ServiceSuite() {}

    public static List<TestCase> cases() {
        return Stream.of(
                        FrameCheckCases.all(),
                        AddressingCases.all(),
                        IndicationCases.all(),
                        RepetitionCases.all(),
                        ConfirmationCases.all(),
                        PollServiceCases.all(),
                        List.of(MonitorModeCase.create()))
                .flatMap(List::stream)
                .toList();
    }
}
