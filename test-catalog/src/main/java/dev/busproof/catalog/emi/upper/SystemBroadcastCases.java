package dev.busproof.catalog.emi.upper;

import static dev.busproof.codec.emi.EmiService.L_SYSTEM_BROADCAST_CON;
import static dev.busproof.codec.emi.EmiService.L_SYSTEM_BROADCAST_IND;
import static dev.busproof.codec.emi.EmiService.L_SYSTEM_BROADCAST_REQ;
import static dev.busproof.codec.emi.EmiService.N_SYSTEM_BROADCAST_CON;
import static dev.busproof.codec.emi.EmiService.N_SYSTEM_BROADCAST_IND;
import static dev.busproof.codec.emi.EmiService.N_SYSTEM_BROADCAST_REQ;
import static dev.busproof.codec.emi.EmiService.T_SYSTEM_BROADCAST_CON;
import static dev.busproof.codec.emi.EmiService.T_SYSTEM_BROADCAST_IND;
import static dev.busproof.codec.emi.EmiService.T_SYSTEM_BROADCAST_REQ;

import dev.busproof.catalog.emi.EmiDeclaration;
import dev.busproof.catalog.emi.EmiSection;
import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.catalog.emi.layers.BusSide;
import dev.busproof.catalog.emi.layers.LayerRig;
import dev.busproof.catalog.emi.layers.Transmission;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.AdditionalInfo;
import dev.busproof.codec.cemi.BusMonitorIndication;
import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.cemi.Domain;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.emi.ExitLayer;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.bench.WireLog;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.Check;
import java.util.Optional;

/** KNX 8/6/3, 7. Every frame is an A_DomainAddress_Read. */
final class SystemBroadcastCases {
    private static final String ORDINARY = "BC 7FFE 0000 E1 03E1";

    private SystemBroadcastCases() {}

    static TestCase link() {
        return clause(
                        "7.1",
                        "System broadcast at link layer",
                        L_SYSTEM_BROADCAST_REQ,
                        L_SYSTEM_BROADCAST_CON,
                        L_SYSTEM_BROADCAST_IND)
                .purpose(
                        "The link layer sends and reports frames of the domain 0000, with their priority and their repeat flag.")
                .errata(UpperErrata.SYSTEM_BROADCAST_SOURCE)
                .steps(LayerRig.inEachRound(rig -> {
                    setUp(rig, ExitLayer.LINK);

                    rig.step("Request a system broadcast, see it with its repeats, and receive its confirmation");
                    rig.user().send(L_SYSTEM_BROADCAST_REQ, "0C 0000 0000 E1 03E1");
                    expectOnLine(rig, "BC 1101 0000 E1 03E1");
                    rig.user().expect(L_SYSTEM_BROADCAST_CON, "9C 1101 0000 E1 03E1");

                    rig.step("Do the same with system priority");
                    rig.user().send(L_SYSTEM_BROADCAST_REQ, "00 0000 0000 E1 03E1");
                    expectOnLine(rig, "B0 1101 0000 E1 03E1");
                    rig.user().expect(L_SYSTEM_BROADCAST_CON, "90 1101 0000 E1 03E1");

                    rig.step("Send a system broadcast, and receive L_Data_SystemBroadcast.ind");
                    expectReported(rig, L_SYSTEM_BROADCAST_IND, ORDINARY);

                    rig.step("Do the same with a repeated frame of system priority");
                    expectReported(rig, L_SYSTEM_BROADCAST_IND, "90 7FFE 0000 E1 03E1");
                }));
    }

    static TestCase network() {
        return clause(
                        "7.2",
                        "System broadcast at network layer",
                        N_SYSTEM_BROADCAST_REQ,
                        N_SYSTEM_BROADCAST_CON,
                        N_SYSTEM_BROADCAST_IND)
                .purpose(
                        "The network layer sends a system broadcast with its own hop count, or with 7 if the host asks for that, and reports the hop count that it receives.")
                .errata(UpperErrata.SYSTEM_BROADCAST_NAMES)
                .steps(LayerRig.inEachRound(rig -> {
                    setUp(rig, ExitLayer.NETWORK);

                    rig.step(
                            "Request system broadcasts with the hop counts 6 to 0, and find 6 in each frame and confirmation");
                    for (int hopCount = 6; hopCount >= 0; hopCount--) {
                        sendWithHopCount(rig, hopCount, "E1");
                    }

                    rig.step("Request one with the hop count 7, and find that kept");
                    sendWithHopCount(rig, 7, "F1");

                    rig.step("Send system broadcasts with the hop counts 7 to 0, and receive each with its own");
                    for (int hopCount = 7; hopCount >= 0; hopCount--) {
                        expectReported(
                                rig,
                                N_SYSTEM_BROADCAST_IND,
                                "BC 7FFE 0000 " + Octets.of(0x81 | hopCount << 4) + " 03E1");
                    }
                }));
    }

    private static void sendWithHopCount(LayerRig rig, int hopCount, String routing) {
        rig.bench().skipHeard();
        rig.user().send(N_SYSTEM_BROADCAST_REQ, "0C 0000 0000 " + hopCount + "1 03E1");
        expectOnLine(rig, "BC 1101 0000 " + routing + " 03E1");
        rig.user().expect(N_SYSTEM_BROADCAST_CON, "9C 1101 0000 " + routing + " 03E1");
    }

    static TestCase transport() {
        return clause(
                        "7.3",
                        "System broadcast at transport layer",
                        T_SYSTEM_BROADCAST_REQ,
                        T_SYSTEM_BROADCAST_CON,
                        T_SYSTEM_BROADCAST_IND)
                .purpose("The transport layer sends, confirms and reports system broadcasts.")
                .errata(UpperErrata.TRANSPORT_FORMATS)
                .steps(LayerRig.inEachRound(rig -> {
                    if (!rig.user().has(T_SYSTEM_BROADCAST_REQ)
                            && rig.bench().declared(EmiDeclaration.speaks(EmiType.EMI1))) {
                        rig.bench()
                                .remark(
                                        "T_Data_SystemBroadcast was tested in EMI1 alone, as the declaration has no code for it in EMI2.");
                        return;
                    }
                    setUp(rig, ExitLayer.TRANSPORT);

                    rig.step("Request a system broadcast, see it with its repeats, and receive its confirmation");
                    rig.user().send(T_SYSTEM_BROADCAST_REQ, "0C 0000 0000 01 03E1");
                    expectOnLine(rig, "BC 1101 0000 E1 03E1");
                    rig.user().expect(T_SYSTEM_BROADCAST_CON, "9C 1101 0000 E1 03E1");

                    rig.step("Send a system broadcast, and receive T_Data_SystemBroadcast.ind");
                    expectReported(rig, T_SYSTEM_BROADCAST_IND, ORDINARY);
                }));
    }

    private static Clause<EmiBench> clause(String number, String title, EmiService... services) {
        return LayerRig.clause(EmiSection.SYSTEM_BROADCAST, number, title, services)
                .appliesIf(UpperDeclaration.DOMAIN_MEDIUM)
                .needs(Equipment.DOMAIN_MEDIUM, Equipment.BUS_MONITOR, Equipment.RESPONDER, Equipment.RAW_SENDER)
                .errata(UpperErrata.SYSTEM_BROADCAST_MEDIUM);
    }

    private static void setUp(LayerRig rig, ExitLayer layer) {
        rig.prepare("See that the monitor shows the domain of a system broadcast");
        rig.bench().peers().responder().acknowledgeOnly();
        Tp1Data probe = BusSide.frame(ORDINARY);
        rig.bench().peers().rawSender().sendSystemBroadcast(probe);
        WireLog.Seen echo = rig.bus()
                .await(
                        ORDINARY,
                        seen -> seen.characters().equals(probe.encode()),
                        rig.bench().frameTimeout());
        rig.bench().check(domain(echo.received()));

        rig.setUp(layer, "01 1101");
    }

    private static void expectOnLine(LayerRig rig, String frame) {
        Transmission transmission = rig.bus().expect(frame);
        rig.bench().check(domain(transmission.received()));
        transmission.unanswered().expectRepeats();
    }

    private static void expectReported(LayerRig rig, EmiService indication, String frame) {
        rig.bus().sendSystemBroadcast(frame);
        rig.user().expect(indication, frame);
    }

    private static Check domain(Received<CemiMessage> monitored) {
        Optional<AdditionalInfo> domain = monitored.as(BusMonitorIndication.class).additionalInfo().stream()
                .filter(info -> info.type() == Domain.SYSTEM.type())
                .findFirst();
        return monitored.check(
                "Domain address of the frame",
                Domain.SYSTEM.data().toString(),
                domain.map(info -> info.data().toString()).orElse("none"),
                domain.equals(Optional.of(Domain.SYSTEM)));
    }
}
