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
import dev.busproof.catalog.knxip.management.TransportCases;
import dev.busproof.catalog.knxip.remote.ConfigurationCases;
import dev.busproof.catalog.knxip.remote.DiagnosisCases;
import dev.busproof.catalog.knxip.remote.GeneralRemoteCases;
import dev.busproof.catalog.knxip.remote.ResetCases;
import dev.busproof.catalog.knxip.routing.OverflowCases;
import dev.busproof.catalog.knxip.routing.RoutingCases;
import dev.busproof.catalog.knxip.tunnelling.NatCases;
import dev.busproof.catalog.knxip.tunnelling.TunnelAddressCases;
import dev.busproof.catalog.knxip.tunnelling.TunnelConnectionCases;
import dev.busproof.catalog.knxip.tunnelling.TunnelRequestCases;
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
                        DeliveryCases.all(),
                        TransportCases.all(),
                        TunnelConnectionCases.all(),
                        TunnelRequestCases.all(),
                        TunnelAddressCases.all(),
                        NatCases.all(),
                        RoutingCases.all(),
                        OverflowCases.all(),
                        GeneralRemoteCases.all(),
                        DiagnosisCases.all(),
                        ConfigurationCases.all(),
                        ResetCases.all())
                .flatMap(List::stream)
                .toList();
    }
}
