package dev.busproof.catalog.rf.link;

import dev.busproof.engine.cases.TestCase;
import java.util.List;
import java.util.stream.Stream;

/** The tests from the chips up to the management, and those of retransmitters: KNX 8/2/5, 3.2 to 3.6.2 and 4. */
public final class LinkSuite {
    private LinkSuite() {}

    public static List<TestCase> cases() {
        return Stream.of(SentChipCases.all(), List.of(HoppingCase.create(), SentFieldsCase.create()), ReceivedChipCases.all(), ReceivedFieldCases.all(), ManagementCases.all(), RetransmitterCases.all(), AckRepCases.all(), EchoCases.all()).flatMap(List::stream).toList();
    }
}
