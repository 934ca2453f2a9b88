package dev.busproof.catalog.knxip.tunnelling;

import dev.busproof.catalog.knxip.KnxIpDeclaration;
import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.ManagementConnection;
import dev.busproof.catalog.knxip.bench.Tunnel;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.cases.Erratum;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The addresses that a device may give to tunnels: its additional ones, and its own unless it routes. */
final class AddressList {
    static final Erratum OWN_ADDRESS = new Erratum(
            "knxip-tunnel-own-address",
            "Some clauses allow a tunnel only the additional addresses and expect as many tunnels as there are of them. Others let a device that does not route lend its own address too.",
            "A device that is not declared to route may lend its own address, and may then have one tunnel more. The channel in a refusal is left open, as in 5.1.2.");

    private final IpBench bench;
    private final IndividualAddress own;
    private List<IndividualAddress> additional;

    private AddressList(IpBench bench, IndividualAddress own, List<IndividualAddress> additional) {
        this.bench = bench;
        this.own = own;
        this.additional = additional;
    }

    static AddressList prepare(IpBench bench) {
        IndividualAddress own = bench.prepareDeviceInfo().address();
        ManagementConnection connection = bench.prepareManagement();
        bench.prepare("Read the additional addresses");
        var list = new AddressList(bench, own, connection.readTunnelAddresses());
        connection.close();
        return list;
    }

    IndividualAddress own() {
        return own;
    }

    List<IndividualAddress> additional() {
        return additional;
    }

    boolean mayLendOwn() {
        return !bench.declared(KnxIpDeclaration.ROUTING) && own.device() != 0;
    }

    /** One more than the device can rightly grant. */
    int limit() {
        return additional.size() + 2;
    }

    /** Those of the additional addresses that each must give one tunnel. */
    List<IndividualAddress> usable() {
        return additional.stream()
                .filter(address -> address.device() != 0 && !address.equals(own))
                .distinct()
                .toList();
    }

    void checkListed(Tunnel tunnel) {
        List<IndividualAddress> allowed = Stream.concat(
                        usable().stream(), Stream.of(own).filter(it -> mayLendOwn()))
                .toList();
        tunnel.checkAddress(
                allowed.isEmpty() ? "no tunnel, as no listed address is fit for one" : "one of " + allowed,
                allowed.contains(tunnel.address()));
    }

    /** Writes the list, and owes the step that puts the present one back. */
    void prepareAs(String what, IntFunction<IndividualAddress> byPlace) {
        List<IndividualAddress> original = additional;
        List<IndividualAddress> wanted =
                IntStream.range(0, original.size()).mapToObj(byPlace).toList();
        bench.restoreAfterwards("Put the additional addresses back", () -> restore(original));
        ManagementConnection connection = bench.prepareManagement();
        bench.prepare("Write " + what + ", and read them back");
        write(connection, original, wanted);
        connection.close();
        additional = wanted;
    }

    /** A device may refuse an address that it would never use. */
    void prepareFirst(IndividualAddress address) {
        ManagementConnection connection = bench.prepareManagement();
        bench.prepare("Write " + address + " in first place");
        connection.tryWrite(Property.ADDITIONAL_INDIVIDUAL_ADDRESSES, 1, address.octets());
        additional = connection.readTunnelAddresses();
        connection.close();
    }

    private void restore(List<IndividualAddress> original) {
        ManagementConnection connection = bench.reopenManagement();
        write(connection, connection.readTunnelAddresses(), original);
    }

    private static void write(
            ManagementConnection connection, List<IndividualAddress> present, List<IndividualAddress> wanted) {
        for (int place = 0; place < wanted.size(); place++) {
            if (place >= present.size() || !present.get(place).equals(wanted.get(place))) {
                connection.write(
                        Property.ADDITIONAL_INDIVIDUAL_ADDRESSES,
                        place + 1,
                        wanted.get(place).octets());
                connection.read(
                        Property.ADDITIONAL_INDIVIDUAL_ADDRESSES,
                        place + 1,
                        wanted.get(place).octets());
                connection.keepAlive();
            }
        }
    }
}
