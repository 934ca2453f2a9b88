package dev.busproof.catalog.knxip.tunnelling;

import dev.busproof.catalog.knxip.KnxIpDeclaration;
import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.Section;
import dev.busproof.catalog.knxip.bench.Tunnel;
import dev.busproof.codec.knxip.ConnectResponse;
import dev.busproof.codec.knxip.ConnectionInfo;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.Status;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.settings.Parameter;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;

/** Supplement H, 5.3. */
public final class TunnelAddressCases {
    private static final Parameter<IndividualAddress> FIRST_ADDRESS = Parameter.named(
                    "first-tunnel-address",
                    "First tunnel address",
                    "The additional addresses are numbered from here for the length of a case.")
            .individualAddress("1.1.111");
    private static final Parameter<IndividualAddress> SAME_ADDRESS = Parameter.named(
                    "tunnel-address",
                    "Tunnel address",
                    "Every additional address is set to this for the length of a case.")
            .individualAddress("1.1.111");

    private static final Erratum RESTORED_LIST = new Erratum(
            "knxip-restored-tunnel-addresses",
            "The clean-up leaves the addresses that the test wrote.",
            "The list is read first and written back.");
    private static final Erratum COUPLER_ADDRESS = new Erratum(
            "knxip-coupler-address",
            "An address of the form x.y.0 must not be handed out, but with the default parameter the list holds none.",
            "A second round puts one in first place. The device may refuse that write.");
    private static final Erratum EITHER_STATUS = new Erratum(
            "knxip-duplicate-status",
            "For the same list of equal addresses, 5.3.2 shows the status 0x24 and 5.3.5 demands 0x25.",
            "5.3.5 is the newer rule. 5.3.2 accepts either.");
    private static final Erratum FRAMES = new Erratum(
            "knxip-tunnel-address-frames",
            "CRI and CRD are printed with length 8, the grants lack channel and status, and 5.3.6 shows a grant of an address that it does not define.",
            "The length is 4 and a grant is that of 5.1.1. In 5.3.6 only the device's own address can be granted, and by no router.");

    private TunnelAddressCases() {}

    public static List<TestCase> all() {
        return List.of(fromList(), unique(), firstFree(), exhausted(), allEqual(), allOwn());
    }

    private static Clause<IpBench> changingList(String number, String title) {
        return Section.TUNNEL_ADDRESSES
                .clause(number, title)
                .appliesIf(KnxIpDeclaration.TUNNELLING)
                .onlyIsolated()
                .errata(RESTORED_LIST, AddressList.OWN_ADDRESS);
    }

    private static TestCase fromList() {
        return changingList("5.3.1", "Tunnel addresses from the list")
                .purpose(
                        "The device gives one tunnel for each listed address, and none with an address that ends in 0.")
                .parameters(FIRST_ADDRESS)
                .errata(COUPLER_ADDRESS)
                .steps(bench -> {
                    AddressList list = prepareConsecutive(bench);
                    TunnelSeries series = openAsManyAsListed(bench, list);
                    series.checkRefusal(bench, Status.NO_MORE_CONNECTIONS);
                    if (list.additional().isEmpty()) {
                        return;
                    }
                    bench.prepare("Close the tunnels");
                    series.tunnels().forEach(Tunnel::close);
                    list.prepareFirst(couplerAddress(bench.parameter(FIRST_ADDRESS), list.own()));
                    openAsManyAsListed(bench, list)
                            .checkRefusal(bench, Status.NO_MORE_CONNECTIONS, Status.NO_MORE_UNIQUE_CONNECTIONS);
                });
    }

    /** Not the device's own, which it would hold back for another reason. */
    private static IndividualAddress couplerAddress(IndividualAddress near, IndividualAddress own) {
        var coupler = new IndividualAddress(near.subnet() << 8);
        return coupler.equals(own) ? new IndividualAddress(coupler.raw() ^ 0x0200) : coupler;
    }

    private static TestCase unique() {
        return changingList("5.3.2", "An address that is listed many times")
                .purpose("The device gives an address to one tunnel only, however often it is listed.")
                .parameters(SAME_ADDRESS)
                .errata(EITHER_STATUS)
                .steps(bench -> {
                    AddressList list = AddressList.prepare(bench);
                    prepareEqual(list, bench.parameter(SAME_ADDRESS));
                    openAll(bench, list)
                            .checkRefusal(bench, Status.NO_MORE_CONNECTIONS, Status.NO_MORE_UNIQUE_CONNECTIONS);
                });
    }

    private static TestCase firstFree() {
        return Section.TUNNEL_ADDRESSES
                .clause("5.3.3", "The first free tunnel address")
                .purpose("A new tunnel gets the first address that is free, even if that was in use a moment ago.")
                .appliesIf(KnxIpDeclaration.TUNNELLING)
                .steps(bench -> {
                    bench.step("Open a first tunnel");
                    Tunnel first = Tunnel.connect(bench, ConnectionInfo.LINK_LAYER);

                    bench.step("Open a second, if the device has one");
                    Optional<Received<KnxIpFrame>> answer = bench.client().connect(ConnectionInfo.LINK_TUNNEL);
                    if (answer.flatMap(received -> received.ifIs(ConnectResponse.class))
                            .filter(response -> !response.status().isSuccess())
                            .isEmpty()) {
                        Tunnel.accept(bench, answer);
                    }

                    bench.step("Close the first, open a third, and receive the address of the first");
                    first.close();
                    Tunnel third = Tunnel.connect(bench, ConnectionInfo.LINK_LAYER);
                    boolean same = third.address().equals(first.address());
                    if (!same && !bench.isolated()) {
                        bench.presuppose(
                                new Check(
                                        "Third tunnel",
                                        first.address().toString(),
                                        third.address().toString(),
                                        false,
                                        null,
                                        null),
                                "Other clients may have come or gone, since the rig is not isolated.");
                    }
                    third.checkAddress(first.address().toString(), same);
                });
    }

    private static TestCase exhausted() {
        return changingList("5.3.4", "All tunnel addresses in use")
                .purpose(
                        "When each of its different addresses is in use, the device refuses with E_NO_MORE_CONNECTIONS.")
                .parameters(FIRST_ADDRESS)
                .errata(FRAMES)
                .steps(bench -> {
                    AddressList list = prepareConsecutive(bench);
                    TunnelSeries series = openAll(bench, list);
                    series.tunnels().stream()
                            .filter(tunnel -> !tunnel.address().equals(list.own()))
                            .findFirst()
                            .ifPresent(tunnel -> tunnel.checkAddress(
                                    list.usable().get(0) + ", the first of the list",
                                    tunnel.address().equals(list.usable().get(0))));
                    series.checkRefusal(bench, Status.NO_MORE_CONNECTIONS);
                });
    }

    private static TestCase allEqual() {
        return changingList("5.3.5", "Tunnel addresses that are all equal")
                .purpose(
                        "A device that has tunnels left but no address of their own for them refuses with E_NO_MORE_UNIQUE_CONNECTIONS.")
                .parameters(SAME_ADDRESS)
                .errata(FRAMES, EITHER_STATUS)
                .steps(bench -> {
                    IndividualAddress address = bench.parameter(SAME_ADDRESS);
                    AddressList list = AddressList.prepare(bench);
                    bench.presuppose(
                            new Check(
                                    "Parameter tunnel-address",
                                    "one that is fit for a tunnel",
                                    address.toString(),
                                    address.equals(list.own()) ? list.mayLendOwn() : address.device() != 0,
                                    null,
                                    null),
                            "The clause has no expectation for this address.");
                    prepareEqual(list, address);
                    int count = list.additional().size();
                    boolean clash = count > 1 || (count == 1 && address.equals(list.own()));
                    openAll(bench, list)
                            .checkRefusal(
                                    bench, clash ? Status.NO_MORE_UNIQUE_CONNECTIONS : Status.NO_MORE_CONNECTIONS);
                });
    }

    private static TestCase allOwn() {
        return changingList("5.3.6", "Tunnel addresses that are all the device's own")
                .purpose(
                        "With only its own address in the list, a router grants no tunnel and another device at most one. The refusal is E_NO_MORE_UNIQUE_CONNECTIONS.")
                .errata(FRAMES)
                .steps(bench -> {
                    AddressList list = AddressList.prepare(bench);
                    prepareEqual(list, list.own());
                    boolean onlyOwn = list.additional().isEmpty() && list.mayLendOwn();
                    openAll(bench, list)
                            .checkRefusal(
                                    bench, onlyOwn ? Status.NO_MORE_CONNECTIONS : Status.NO_MORE_UNIQUE_CONNECTIONS);
                });
    }

    private static AddressList prepareConsecutive(IpBench bench) {
        IndividualAddress first = bench.parameter(FIRST_ADDRESS);
        AddressList list = AddressList.prepare(bench);
        int count = list.additional().size();
        boolean fits = first.device() != 0
                && first.device() + count <= 0x100
                && (list.own().raw() < first.raw() || list.own().raw() >= first.raw() + count);
        bench.presuppose(
                new Check(
                        "Parameter first-tunnel-address",
                        "room for " + count + " addresses on its line, clear of " + list.own(),
                        first.toString(),
                        fits,
                        null,
                        null),
                "The list cannot be numbered from this address.");
        list.prepareAs(
                "additional addresses from " + first + " upwards", place -> new IndividualAddress(first.raw() + place));
        return list;
    }

    private static void prepareEqual(AddressList list, IndividualAddress address) {
        list.prepareAs(address + " to all additional addresses", place -> address);
    }

    /** Each usable address must give a tunnel. */
    private static TunnelSeries openAll(IpBench bench, AddressList list) {
        TunnelSeries series = openAsManyAsListed(bench, list);
        bench.check(series.check(
                "Tunnels granted",
                "one for each of " + list.usable(),
                series.addresses().toString(),
                series.addresses().containsAll(list.usable())));
        return series;
    }

    /** Each tunnel must have a listed address of its own. A lent address may take the place of an additional one. */
    private static TunnelSeries openAsManyAsListed(IpBench bench, AddressList list) {
        bench.step("Ask for tunnels until one is refused, and check their addresses and the status");
        var inUse = new HashSet<IndividualAddress>();
        TunnelSeries series = TunnelSeries.open(bench, list.limit(), tunnel -> {
            list.checkListed(tunnel);
            tunnel.checkAddress("one that no open tunnel has", inUse.add(tunnel.address()));
        });
        bench.check(series.check(
                "Tunnels granted",
                "at least " + list.usable().size(),
                series.addresses().toString(),
                inUse.size() >= list.usable().size()));
        return series;
    }
}
