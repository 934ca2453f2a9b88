package dev.busproof.catalog.knxip.bench;

import dev.busproof.catalog.knxip.KnxIpDeclaration;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.settings.Parameter;

/** The bus frames that chapters 5 and 6 send, all from 0.0.0 until they are given a source. */
public final class TestFrames {
    public static final Parameter<GroupAddress> GROUP = Parameter.named(
                    "test-group",
                    "Group address for test frames",
                    "Some device on the line must acknowledge it, no load may act on it, and a router's filter must let it pass.")
            .groupAddress("2/2/52")
            .refusing(GroupAddress.BROADCAST::equals, "is the broadcast address");

    private static final int HOP_COUNT = 4;

    private TestFrames() {}

    /** Adds what a case must declare to pass frames between the device and the line. */
    public static Clause<IpBench> usedBy(Clause<IpBench> clause) {
        return clause.needs(Equipment.BUS)
                .onlyIsolated()
                .appliesIf(KnxIpDeclaration.TWISTED_PAIR)
                .parameters(GROUP);
    }

    /** A write of 56 78 9A with hop count 4. */
    public static LinkFrame groupWrite(IpBench bench) {
        return groupWrite(bench, Octets.of(0x56, 0x78, 0x9A));
    }

    public static LinkFrame groupWrite(IpBench bench, Octets value) {
        return LinkFrame.of(
                        Priority.LOW,
                        IndividualAddress.UNSET,
                        bench.parameter(GROUP),
                        new Tpdu.Unnumbered(Apdu.of(ApplicationService.GROUP_VALUE_WRITE, value)))
                .withHopCount(HOP_COUNT);
    }

    /** A broadcast that changes nothing. */
    public static LinkFrame addressRead() {
        return LinkFrame.of(
                Priority.SYSTEM,
                IndividualAddress.UNSET,
                GroupAddress.BROADCAST,
                new Tpdu.Unnumbered(Apdu.of(ApplicationService.INDIVIDUAL_ADDRESS_READ)));
    }

    /** The frame once it has crossed between the line and IP. */
    public static LinkFrame routed(LinkFrame frame) {
        return frame.withHopCount(frame.hopCount() - 1);
    }
}
