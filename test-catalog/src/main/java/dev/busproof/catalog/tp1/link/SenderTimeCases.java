package dev.busproof.catalog.tp1.link;

import dev.busproof.codec.link.Priority;
import dev.busproof.codec.tp1.rules.Tp1Rule;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.TestCase;
import java.util.List;

/** The times that Figure 39 of KNX 3/2/2 gives a sender. */
final class SenderTimeCases {
    private SenderTimeCases() {}

    static List<TestCase> all() {
        return List.of(characterSpacing());
    }

    private static TestCase characterSpacing() {
        return LinkSection.ACCESS
                .onWire("2.3.1-char-spacing", "Characters 13 bits apart, -2/+5 µs")
                .purpose(LinkSection.method(
                        "The start bits of a frame follow each other after 13 bit times, at most 2 µs less and 5 µs more.",
                        "read requests make the device send, and every pair of its characters is measured."))
                .needs(Equipment.CHARACTER_MONITOR)
                .steps(bench -> {
                    bench.begin();
                    bench.step("Make the device send, and measure from start bit to start bit");
                    bench.provoke();
                    bench.send(bench.descriptorRead(Priority.SYSTEM));
                    bench.apply(Tp1Rule.CHARACTER_SPACING);
                });
    }
}
