package dev.busproof.catalog.knxip.tunnelling;

import dev.busproof.catalog.knxip.KnxIpDeclaration;
import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.Section;
import dev.busproof.catalog.knxip.bench.SharedErrata;
import dev.busproof.catalog.knxip.bench.Tunnel;
import dev.busproof.codec.Hex;
import dev.busproof.codec.knxip.ConnectResponse;
import dev.busproof.codec.knxip.ConnectionInfo;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.Status;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.settings.Parameter;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Supplement H, 5.1. */
public final class TunnelConnectionCases {
    private static final Set<Integer> DEFINED_LAYERS =
            Set.of(ConnectionInfo.LINK_LAYER, ConnectionInfo.RAW_LAYER, ConnectionInfo.MONITOR_LAYER);

    private static final Parameter<Integer> LEAST_TUNNELS = Parameter.named(
                    "least-tunnels", "Least number of tunnels", "The device must grant at least this many at once.")
            .integer("1", "1", "255");
    private static final Parameter<Integer> MOST_TUNNELS = Parameter.named(
                    "most-tunnels", "Greatest number of tunnels", "The device must grant at most this many at once.")
            .integer("10", "1", "255");
    private static final Parameter<Integer> LAYER_CODES = Parameter.named(
                    "undefined-layers", "Undefined layers", "How many different undefined tunnel layers are asked for.")
            .integer("3", "1", "253");
    private static final Parameter<Boolean> LATER_EDITIONS = Parameter.named(
                    "later-editions",
                    "Accept what later editions allow",
                    "Status 0x29, E_TUNNELLING_LAYER, then counts as a refusal of a tunnel layer beside 0x23.")
            .flag(false);

    private static final Erratum LAYER_STATUS = new Erratum(
            "knxip-layer-status",
            "This edition refuses a tunnel layer with 0x23. Newer servers use 0x29, which it does not know.",
            "Only 0x23 passes, unless the run sets the parameter later-editions.");
    private static final Erratum RAW_GRANT = new Erratum(
            "knxip-raw-grant",
            "The grant of a raw tunnel is marked as unfinished, and refers to 4.1.1.",
            "It is the response of 5.1.1, with any individual address.");

    private TunnelConnectionCases() {}

    public static List<TestCase> all() {
        return List.of(
                linkLayer(),
                multiplicity(),
                optionalLayer(
                        Section.TUNNEL_CONNECTIONS.clause("5.1.3", "Raw tunnel").errata(RAW_GRANT),
                        "raw",
                        ConnectionInfo.RAW_LAYER,
                        KnxIpDeclaration.RAW_TUNNEL),
                optionalLayer(
                        Section.TUNNEL_CONNECTIONS.clause("5.1.4", "Bus monitor tunnel"),
                        "monitor",
                        ConnectionInfo.MONITOR_LAYER,
                        KnxIpDeclaration.MONITOR_TUNNEL),
                undefinedLayers());
    }

    private static TestCase linkLayer() {
        return Section.TUNNEL_CONNECTIONS
                .clause("5.1.1", "Link layer tunnel")
                .purpose(
                        "The device grants a tunnel with one of its listed addresses, and closes it again. One without tunnelling refuses.")
                .dependsOn(KnxIpDeclaration.TUNNELLING)
                .errata(SharedErrata.TUNNEL_RESPONSES, AddressList.OWN_ADDRESS)
                .steps(bench -> {
                    if (!bench.declared(KnxIpDeclaration.TUNNELLING)) {
                        expectAnyRefusal(bench);
                        return;
                    }
                    AddressList list = AddressList.prepare(bench);

                    bench.step("Ask for a tunnel, and receive a listed address");
                    Tunnel tunnel = Tunnel.connect(bench, ConnectionInfo.LINK_LAYER);
                    list.checkListed(tunnel);

                    bench.step("Disconnect, and receive E_NO_ERROR");
                    tunnel.close();
                });
    }

    private static void expectAnyRefusal(IpBench bench) {
        bench.step("Ask for a tunnel, and be refused");
        bench.client().requestConnection(ConnectionInfo.LINK_TUNNEL);
        Received<KnxIpFrame> answer = bench.client()
                .expect(TunnelSeries.refusal(Status.CONNECTION_TYPE).only("header.service"));
        bench.check(answer.fieldCheck(
                "status", "an error", !answer.as(ConnectResponse.class).status().isSuccess()));
    }

    private static TestCase multiplicity() {
        return Section.TUNNEL_CONNECTIONS
                .clause("5.1.2", "One tunnel too many")
                .purpose("The device grants tunnels with listed addresses until it has none left, and then says so.")
                .appliesIf(KnxIpDeclaration.TUNNELLING)
                .parameters(LEAST_TUNNELS, MOST_TUNNELS)
                .errata(SharedErrata.TUNNEL_RESPONSES, AddressList.OWN_ADDRESS)
                .steps(bench -> {
                    int least = bench.parameter(LEAST_TUNNELS);
                    int most = bench.parameter(MOST_TUNNELS);
                    AddressList list = AddressList.prepare(bench);
                    bench.presuppose(
                            new Check(
                                    "Additional addresses",
                                    "all different, and fit for a tunnel",
                                    list.additional().toString(),
                                    list.usable().equals(list.additional()),
                                    null,
                                    null),
                            "With such a list the device runs out of addresses before it runs out of tunnels, which is the subject of 5.3.");
                    int needed = Math.max(least, list.usable().size() + (list.mayLendOwn() ? 1 : 0));
                    bench.presuppose(
                            new Check(
                                    "Parameter most-tunnels",
                                    "at least " + needed,
                                    Integer.toString(most),
                                    most >= needed,
                                    null,
                                    null),
                            "The parameter allows fewer tunnels than least-tunnels or the device's list of addresses.");

                    bench.step("Ask for tunnels until E_NO_MORE_CONNECTIONS comes");
                    TunnelSeries series = TunnelSeries.open(bench, most + 1, list::checkListed);
                    int count = series.tunnels().size();
                    bench.measure("Tunnels", Integer.toString(count), "");
                    Check inRange = series.check(
                            "Tunnels granted",
                            least + " to " + most,
                            Integer.toString(count),
                            count >= least && count <= most);
                    if (count < least && !bench.isolated()) {
                        bench.presuppose(inRange, "Other clients may hold tunnels, since the rig is not isolated.");
                    }
                    bench.check(inRange);
                    series.checkRefusal(bench, Status.NO_MORE_CONNECTIONS);
                });
    }

    private static TestCase optionalLayer(Clause<IpBench> clause, String kind, int layer, Parameter<Boolean> offered) {
        return clause.purpose("The device grants a " + kind
                        + " tunnel if it is declared to, and otherwise refuses the option.")
                .appliesIf(KnxIpDeclaration.TUNNELLING)
                .dependsOn(offered)
                .parameters(LATER_EDITIONS)
                .errata(SharedErrata.TUNNEL_RESPONSES, LAYER_STATUS)
                .steps(bench -> {
                    if (bench.declared(offered)) {
                        bench.step("Ask for a " + kind + " tunnel, and receive it");
                        Tunnel.connect(bench, layer);
                    } else {
                        expectLayerRefused(bench, "a " + kind + " tunnel", layer);
                    }
                });
    }

    private static TestCase undefinedLayers() {
        return Section.TUNNEL_CONNECTIONS
                .clause("5.1.5", "Tunnel on an undefined layer")
                .purpose("The device refuses random tunnel layers that do not exist, and says why.")
                .appliesIf(KnxIpDeclaration.TUNNELLING)
                .parameters(LAYER_CODES, LATER_EDITIONS)
                .errata(SharedErrata.TUNNEL_RESPONSES, LAYER_STATUS)
                .steps(bench -> bench.random()
                        .ints(0, 0x100)
                        .filter(layer -> !DEFINED_LAYERS.contains(layer))
                        .distinct()
                        .limit(bench.parameter(LAYER_CODES))
                        .forEachOrdered(
                                layer -> expectLayerRefused(bench, "a tunnel on layer " + Hex.u8(layer), layer)));
    }

    private static void expectLayerRefused(IpBench bench, String what, int layer) {
        bench.step("Ask for " + what + ", and receive E_CONNECTION_OPTION");
        Optional<Received<KnxIpFrame>> answer = bench.client().connect(ConnectionInfo.tunnel(layer));
        answer.filter(refusal -> isFull(refusal) && mayBeFull(bench)).ifPresent(bench.client()::ruleOutOtherClients);
        bench.client()
                .check(
                        bench.parameter(LATER_EDITIONS)
                                ? TunnelSeries.refusal(Status.CONNECTION_OPTION, Status.TUNNELLING_LAYER)
                                : TunnelSeries.refusal(Status.CONNECTION_OPTION),
                        answer,
                        bench.answerTimeout());
    }

    /** On an isolated rig, a link layer tunnel shows whether it is true. */
    private static boolean mayBeFull(IpBench bench) {
        return !bench.isolated()
                || bench.client()
                        .connect(ConnectionInfo.LINK_TUNNEL)
                        .map(TunnelConnectionCases::isFull)
                        .orElse(true);
    }

    private static boolean isFull(Received<KnxIpFrame> answer) {
        return answer.ifIs(ConnectResponse.class)
                .filter(response -> response.status().equals(Status.NO_MORE_CONNECTIONS))
                .isPresent();
    }
}
