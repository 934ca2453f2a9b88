package dev.busproof.catalog.emi.lower;

import static dev.busproof.codec.emi.EmiService.N_BROADCAST_CON;
import static dev.busproof.codec.emi.EmiService.N_BROADCAST_IND;
import static dev.busproof.codec.emi.EmiService.N_BROADCAST_REQ;
import static dev.busproof.codec.emi.EmiService.N_GROUP_CON;
import static dev.busproof.codec.emi.EmiService.N_GROUP_IND;
import static dev.busproof.codec.emi.EmiService.N_GROUP_REQ;
import static dev.busproof.codec.emi.EmiService.N_INDIVIDUAL_CON;
import static dev.busproof.codec.emi.EmiService.N_INDIVIDUAL_IND;
import static dev.busproof.codec.emi.EmiService.N_INDIVIDUAL_REQ;
import static dev.busproof.codec.emi.EmiService.N_POLL_DATA_CON;
import static dev.busproof.codec.emi.EmiService.N_POLL_DATA_REQ;

import dev.busproof.catalog.emi.EmiSection;
import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.catalog.emi.layers.LayerRig;
import dev.busproof.catalog.emi.layers.Polling;
import dev.busproof.codec.emi.ExitLayer;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.TestCase;
import java.util.List;

/** KNX 8/6/3, 4. */
final class NetworkCases {
    private NetworkCases() {}

    static List<TestCase> cases() {
        return List.of(individual(), group(), broadcast(), polling());
    }

    private static TestCase individual() {
        var service = new HopCounts(N_INDIVIDUAL_REQ, N_INDIVIDUAL_CON, N_INDIVIDUAL_IND, false, "4180 00");
        return service.clause("4.1", "Network point-to-point data and hop count")
                .errata(LowerErrata.INDIVIDUAL_CONFIRMATION, LowerErrata.INDICATED_SOURCE)
                .steps(LayerRig.inEachRound(rig -> {
                    rig.setUp(ExitLayer.NETWORK, "01 1000");
                    service.send(rig, "AFFE", "1000");
                    service.receive(rig, "1000");
                }));
    }

    private static TestCase group() {
        var service = new HopCounts(N_GROUP_REQ, N_GROUP_CON, N_GROUP_IND, true, "0000");
        return service.clause("4.2", "Network group data and hop count")
                .errata(
                        LowerErrata.GROUP_DIGITS,
                        LowerErrata.rebuilt(
                                "4.2", 2, "all three tables", "0C 0000 FFFE 71 0000, sent and confirmed with F1."),
                        LowerErrata.rebuilt(
                                "4.2",
                                3,
                                "the frames and the indications",
                                "BC AFFE FFFE E1 0000 with each hop count. Of the reported control field only the priority is judged."),
                        LowerErrata.INDICATED_SOURCE)
                .steps(LayerRig.inEachRound(rig -> {
                    rig.setUp(ExitLayer.NETWORK, "02 1000 FFFE");
                    service.send(rig, "FFFE", "XXXX");
                    service.receive(rig, "FFFE");
                }));
    }

    private static TestCase broadcast() {
        var service = new HopCounts(N_BROADCAST_REQ, N_BROADCAST_CON, N_BROADCAST_IND, true, "0100");
        return service.clause("4.3", "Network broadcast data and hop count")
                .errata(
                        LowerErrata.rebuilt(
                                "4.3", 2, "all three tables", "0C 0000 0000 71 0100, sent and confirmed with F1."),
                        LowerErrata.rebuilt(
                                "4.3",
                                3,
                                "the frames and the indications",
                                "BC AFFE 0000 E1 0100 with each hop count. Of the reported control field only the priority is judged."))
                .steps(LayerRig.inEachRound(rig -> {
                    rig.setUp(ExitLayer.NETWORK, "01 1000");
                    service.send(rig, "0000", "1000");
                    service.receive(rig, "0000");
                }));
    }

    private static TestCase polling() {
        Clause<EmiBench> clause = LayerRig.clause(
                EmiSection.NETWORK, "4.4", "Network-layer polling as master", N_POLL_DATA_REQ, N_POLL_DATA_CON);
        return Polling.of(clause, N_POLL_DATA_REQ, N_POLL_DATA_CON, 5, 15);
    }
}
