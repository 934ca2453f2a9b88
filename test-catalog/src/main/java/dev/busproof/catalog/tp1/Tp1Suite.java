package dev.busproof.catalog.tp1;

import dev.busproof.catalog.tp1.coupling.CouplingCases;
import dev.busproof.catalog.tp1.formats.FormatSuite;
import dev.busproof.catalog.tp1.link.LinkSuite;
import dev.busproof.catalog.tp1.physical.PhysicalSuite;
import dev.busproof.catalog.tp1.services.ServiceSuite;
import dev.busproof.engine.cases.TestCase;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The requirements of KNX Chapter 3/2/2. The text gives no procedures, so every method is Busproof's own. */
public final class Tp1Suite {
    private Tp1Suite() {}

    public static List<TestCase> cases() {
        return Stream.of(
                        DirectCurrentCases.all(),
                        DeviceChecklists.all(),
                        PhysicalSuite.cases(),
                        InstallationChecklists.all(),
                        LinkSuite.cases(),
                        FormatSuite.cases(),
                        ServiceSuite.cases(),
                        CouplingCases.all())
                .flatMap(List::stream)
                .sorted(Comparator.comparing(testCase -> testCase.id().clause()))
                .toList();
    }
}
