package dev.busproof.catalog.knxip.tunnelling;

import dev.busproof.catalog.knxip.KnxIpDeclaration;
import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.Nat;
import dev.busproof.catalog.knxip.bench.Section;
import dev.busproof.catalog.knxip.bench.SharedErrata;
import dev.busproof.catalog.knxip.bench.TestFrames;
import dev.busproof.catalog.knxip.bench.Tunnel;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.knxip.ConnectionInfo;
import dev.busproof.engine.Ids;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import java.util.List;
import java.util.function.BiConsumer;

/** Supplement H, 5.4: a tunnel whose client leaves its address, its ports or both at zero. */
public final class NatCases {
    private static final Erratum REAL_VALUES = new Erratum(
            "knxip-nat-values",
            "The frames hold the IP address and the ports of one recording, and the data frames are shown with no ports at all.",
            "The tester names its own. Each zero is filled in by itself, so data must come to the data port where one is named.");
    private static final Erratum WHICH_ZERO = new Erratum(
            "knxip-nat-which-zero",
            "The description of 5.4.5 leaves the address at zero, while its title and its frames leave the port.",
            "The port is zero and the address is set.");

    private NatCases() {}

    public static List<TestCase> all() {
        return List.of(
                toLine("5.4.1", Nat.ADDRESS_AND_PORT),
                toLine("5.4.2", Nat.PORT),
                toLine("5.4.3", Nat.ADDRESS),
                fromLine("5.4.4", Nat.ADDRESS_AND_PORT),
                fromLine("5.4.5", Nat.PORT),
                fromLine("5.4.6", Nat.ADDRESS));
    }

    private static TestCase toLine(String number, Nat nat) {
        return behind(
                number,
                nat,
                "to the line",
                (bench, tunnel) ->
                        TunnelRequestCases.passToLine(bench, tunnel, LData.request(TestFrames.groupWrite(bench))));
    }

    private static TestCase fromLine(String number, Nat nat) {
        return behind(
                number,
                nat,
                "from the line",
                (bench, tunnel) -> TunnelRequestCases.passFromLine(bench, tunnel, TestFrames.groupWrite(bench)));
    }

    private static TestCase behind(String number, Nat nat, String direction, BiConsumer<IpBench, Tunnel> passFrame) {
        String zeros = Ids.of(nat).replace('-', ' ');
        Clause<IpBench> clause = TestFrames.usedBy(Section.NAT
                        .clause(number, "Tunnel " + direction + ", " + zeros + " zero")
                        .appliesIf(KnxIpDeclaration.TUNNELLING))
                .errata(SharedErrata.LINK_FRAMES)
                .purpose("Where a client leaves the " + zeros
                        + " of its endpoints at zero, the device takes the datagram's, names zeros itself, and passes a frame "
                        + direction + ".");
        if (nat != Nat.ADDRESS_AND_PORT) {
            clause.errata(REAL_VALUES);
        }
        if (number.equals("5.4.5")) {
            clause.errata(WHICH_ZERO);
        }
        return clause.steps(bench -> {
            bench.prepareLine();
            bench.goBehind(nat);

            bench.step("Ask for a tunnel with the " + zeros + " at zero, and receive a data endpoint of zeros");
            Tunnel tunnel = Tunnel.open(bench, ConnectionInfo.LINK_LAYER);
            passFrame.accept(bench, tunnel);

            bench.step("Disconnect in the same way, and receive E_NO_ERROR");
            tunnel.close();
        });
    }
}
