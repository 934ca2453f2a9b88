package dev.busproof.catalog.tp1.link;

import dev.busproof.engine.cases.TestCase;
import java.util.List;
import java.util.stream.Stream;

/** The cases that exchange characters with the device. */
public final class LinkSuite {
    private LinkSuite() {}

    public static List<TestCase> cases() {
        return Stream.of(SenderTimeCases.all()).flatMap(List::stream).toList();
    }
}
