package dev.busproof.catalog.couplers.usb;

import dev.busproof.engine.cases.TestCase;
import java.util.List;
import java.util.stream.Stream;

/** The tests of KNX 9/3, 3.6 that a rig runs. */
public final class UsbCases {
    private UsbCases() {}

    public static List<TestCase> all() {
        return Stream.of(ShortFrameCases.all(), LongFrameCases.all(), FeatureCases.all())
                .flatMap(List::stream)
                .toList();
    }
}
