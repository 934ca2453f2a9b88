package dev.busproof.catalog.tp1.formats;

import dev.busproof.engine.cases.TestCase;
import java.util.List;
import java.util.stream.Stream;

/** The frame formats of KNX 3/2/2, 2.2. */
public final class FormatSuite {
    private FormatSuite() {}

    public static List<TestCase> cases() {
        return Stream.of(
                        ControlFieldCases.all(),
                        StandardFrameCases.all(),
                        ExtendedFrameCases.all(),
                        PollFrameCases.all(),
                        AcknowledgementFrameCases.all())
                .flatMap(List::stream)
                .toList();
    }
}
