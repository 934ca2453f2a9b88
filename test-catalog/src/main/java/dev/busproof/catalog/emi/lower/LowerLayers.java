package dev.busproof.catalog.emi.lower;

import dev.busproof.engine.cases.TestCase;
import java.util.List;
import java.util.stream.Stream;

/** Chapters 2 to 5: from the bus monitor to the transport layer. */
public final class LowerLayers {
    private LowerLayers() {}

    public static List<TestCase> cases() {
        return Stream.of(
                        MonitorCases.cases(),
                        LinkCases.cases(),
                        NetworkCases.cases(),
                        ConnectionCases.cases(),
                        List.of(ConnectedDataCase.build()),
                        ConnectionlessCases.cases())
                .flatMap(List::stream)
                .toList();
    }
}
