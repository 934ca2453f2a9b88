package dev.busproof.catalog.knxip;

import dev.busproof.catalog.knxip.core.ConnectCases;
import dev.busproof.catalog.knxip.core.DescriptionCases;
import dev.busproof.catalog.knxip.core.DisconnectCases;
import dev.busproof.catalog.knxip.core.HeartbeatCases;
import dev.busproof.catalog.knxip.core.SearchCases;
import dev.busproof.catalog.knxip.core.UndefinedServiceCases;
import dev.busproof.catalog.knxip.management.AddressCases;
import dev.busproof.catalog.knxip.management.DeliveryCases;
import dev.busproof.catalog.knxip.management.MultiplicityCases;
import dev.busproof.catalog.knxip.management.ProgrammingModeCases;
import dev.busproof.catalog.knxip.management.PropertyCases;
import dev.busproof.engine.cases.TestCase;
import java.util.List;
import java.util.stream.Stream;

/** The KNXnet/IP tests of KNX Volume 8, Supplement H. */
public final class KnxIpSuite {
    private KnxIpSuite() {}

    public static List<TestCase> cases() {
        return Stream.of(
                        UndefinedServiceCases.all(),
                        SearchCases.all(),
                        DescriptionCases.all(),
                        ConnectCases.all(),
                        HeartbeatCases.all(),
                        DisconnectCases.all(),
                        MultiplicityCases.all(),
                        PropertyCases.all(),
                        ProgrammingModeCases.all(),
                        AddressCases.all(),
                        DeliveryCases.all())
                .flatMap(List::stream)
                .toList();
    }
}
