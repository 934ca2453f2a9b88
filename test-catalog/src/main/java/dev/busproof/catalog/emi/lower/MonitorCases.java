package dev.busproof.catalog.emi.lower;

import static dev.busproof.codec.emi.EmiService.L_BUSMON_IND;
import static dev.busproof.codec.emi.EmiService.L_PLAIN_DATA_REQ;

import dev.busproof.catalog.emi.EmiSection;
import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.catalog.emi.bench.HostMessage;
import dev.busproof.catalog.emi.layers.BusSide;
import dev.busproof.catalog.emi.layers.LayerRig;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.ExitLayer;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.engine.bench.WireLog;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.Check;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** KNX 8/6/3, 2. */
final class MonitorCases {
    private static final IndividualAddress NOBODY = new IndividualAddress(0xAFFE);

    /** Flags and time. */
    private static final String ANY_HEAD = "XX XXXX ";

    /** Code, flags, time and one character. */
    private static final int ANSWER_LENGTH = 5;

    private static final String NO_DELAY = "00 00000000 ";
    private static final String PLAIN_DATA = "BC AFFE 0000 60 C2";

    private MonitorCases() {}

    static List<TestCase> cases() {
        return List.of(monitor(), plainData());
    }

    private static TestCase monitor() {
        return LayerRig.clause(
                        EmiSection.MONITOR, "2.2", "Monitor mode reports frames and acknowledgements", L_BUSMON_IND)
                .purpose(
                        "In monitor mode the device reports each frame with its check octet, and an acknowledgement as a message of its own.")
                .parameters(EmiBench.BYSTANDER)
                .errata(LowerErrata.MONITORED_FRAMES)
                .steps(LayerRig.inEachRound(rig -> {
                    rig.prepare("Select the bus monitor");
                    rig.select(ExitLayer.MONITOR);
                    monitorUnacknowledged(rig);
                    monitorAcknowledged(rig);
                }));
    }

    private static void monitorUnacknowledged(LayerRig rig) {
        rig.step("Send a frame that nobody acknowledges, and receive L_Busmon.ind for it and for no answer");
        LinkFrame frame = frameTo(rig, NOBODY);
        rig.bench()
                .presuppose(
                        rig.bus().send(frame).acknowledgement(false), "No device may have the address " + NOBODY + ".");
        rig.user().expect(L_BUSMON_IND, ANY_HEAD + new Tp1Data(frame, false).encode());

        Predicate<HostMessage> answer =
                rig.user().is(L_BUSMON_IND).and(message -> message.octets().length() == ANSWER_LENGTH);
        rig.user()
                .expectNone("L_Busmon.ind of one character", answer, rig.bench().quietWindow());
    }

    private static void monitorAcknowledged(LayerRig rig) {
        rig.step("Send a frame that is acknowledged, and receive one L_Busmon.ind for it and one for the ACK");
        IndividualAddress bystander = rig.bench().parameter(EmiBench.BYSTANDER);
        LinkFrame frame = frameTo(rig, bystander);
        rig.bench()
                .presuppose(
                        rig.bus().send(frame).acknowledgement(true),
                        "No device " + bystander + " is on the line. Name one as " + EmiBench.BYSTANDER.name() + ".");
        rig.user().expect(L_BUSMON_IND, ANY_HEAD + new Tp1Data(frame, false).encode());

        HostMessage next = rig.user().await(L_BUSMON_IND, rig.bench().frameTimeout());
        boolean repeated = next.octets()
                .toString()
                .endsWith(new Tp1Data(frame, true).encode().toString());
        rig.bench()
                .presuppose(
                        next.check("Transmissions of the frame", "1", repeated ? "more" : "1", !repeated),
                        "The device " + bystander + " did not acknowledge the frame at once.");
        rig.user().check(L_BUSMON_IND, ANY_HEAD + Tp1Acknowledgement.ACK.encode(), next);
    }

    /** A device without a connection does nothing on it. */
    private static LinkFrame frameTo(LayerRig rig, IndividualAddress destination) {
        return LinkFrame.of(Priority.SYSTEM, rig.bench().peers().line().address(), destination, Tpdu.disconnect());
    }

    private static TestCase plainData() {
        return LayerRig.clause(EmiSection.MONITOR, "2.3", "Plain octets are put on the bus", L_PLAIN_DATA_REQ)
                .purpose("The device puts the octets of L_PlainData.req on the line, and changes or adds none.")
                .needs(Equipment.BUS_MONITOR)
                .errata(LowerErrata.PLAIN_DATA)
                .steps(LayerRig.inEachRound(rig -> {
                    rig.prepare("Select the bus monitor");
                    rig.select(ExitLayer.MONITOR);

                    rig.step("Request plain data that has a check octet, and see it on the line");
                    Octets completed = BusSide.frame(PLAIN_DATA).encode();
                    rig.user().send(L_PLAIN_DATA_REQ, NO_DELAY + completed);
                    rig.bus()
                            .check(
                                    completed.toString(),
                                    rig.bus()
                                            .await(
                                                    completed.toString(),
                                                    MonitorCases::isNoAnswer,
                                                    rig.bench().frameTimeout()));

                    sendAsPrinted(rig);
                }));
    }

    private static void sendAsPrinted(LayerRig rig) {
        rig.step("Request the octets of the text, which lack it, and see just those on the line");
        rig.user().send(L_PLAIN_DATA_REQ, NO_DELAY + PLAIN_DATA);
        Optional<WireLog.Seen> seen = rig.bench()
                .peers()
                .wire()
                .take(MonitorCases::isNoAnswer, rig.bench().frameTimeout());
        if (seen.isEmpty()) {
            rig.bench()
                    .presuppose(
                            new Check(
                                    "Characters on the line",
                                    PLAIN_DATA,
                                    "nothing",
                                    false,
                                    rig.bench().lastSentNumber(),
                                    null),
                            "The monitor may hold back characters that make no whole frame.");
        }
        rig.bus().check(PLAIN_DATA, seen.orElseThrow());
    }

    private static boolean isNoAnswer(WireLog.Seen seen) {
        return seen.characters().length() > 1;
    }
}
