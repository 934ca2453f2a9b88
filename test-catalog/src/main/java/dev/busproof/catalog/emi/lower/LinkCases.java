package dev.busproof.catalog.emi.lower;

import static dev.busproof.codec.emi.EmiService.L_DATA_CON;
import static dev.busproof.codec.emi.EmiService.L_DATA_IND;
import static dev.busproof.codec.emi.EmiService.L_DATA_REQ;
import static dev.busproof.codec.emi.EmiService.L_POLL_DATA_CON;
import static dev.busproof.codec.emi.EmiService.L_POLL_DATA_REQ;

import dev.busproof.catalog.emi.EmiSection;
import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.catalog.emi.layers.LayerRig;
import dev.busproof.catalog.emi.layers.Polling;
import dev.busproof.catalog.emi.layers.Transmission;
import dev.busproof.codec.emi.ExitLayer;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.TestCase;
import java.util.List;

/** KNX 8/6/3, 3. */
final class LinkCases {
    private static final GroupAddress ACKNOWLEDGED = new GroupAddress(0xFFFF);
    private static final String LONGEST_WRITE = "EF 0080 8182 8384 8586 8788 898A 8B8C 8D8E";

    private LinkCases() {}

    static List<TestCase> cases() {
        return List.of(data(), polling());
    }

    private static TestCase data() {
        return LayerRig.clause(
                        EmiSection.LINK, "3.1", "Link data: send, confirm, receive", L_DATA_REQ, L_DATA_CON, L_DATA_IND)
                .purpose(
                        "The device sends what its host asks for, confirms it by the answer on the line, and reports the frames that its address table lets through.")
                .needs(Equipment.BUS_MONITOR, Equipment.RESPONDER, Equipment.RAW_SENDER, Equipment.SOURCE_OVERRIDE)
                .errata(
                        LowerErrata.rebuilt(
                                "3.1",
                                1,
                                "the request and the frame",
                                "0C 0000 FFFF E1 0000, sent as BC 1000 FFFF E1 0000."),
                        LowerErrata.REPEAT_FLAG,
                        LowerErrata.rebuilt(
                                "3.1",
                                8,
                                "the frame and the indication",
                                "both are BC AFFE FFFE EF 0080 with the 14 octets of step 2."),
                        LowerErrata.rebuilt("3.1", 9, "the frame", "BC AFFE FFFD E1 0080, to a group that nobody has."))
                .steps(LayerRig.inEachRound(rig -> {
                    rig.setUp(ExitLayer.LINK, "02 1000 FFFE");
                    rig.bench().peers().responder().acknowledgeOnly(ACKNOWLEDGED);
                    sendAcknowledged(rig);
                    sendInVain(rig);
                    receive(rig);
                }));
    }

    /** Steps 1 to 3. */
    private static void sendAcknowledged(LayerRig rig) {
        rig.step("Request a group read, see it on the line, and receive a positive confirmation");
        sendAcknowledged(rig, "0C", "BC", "FFFF E1 0000");

        rig.step("Do the same with the longest value");
        sendAcknowledged(rig, "0C", "BC", "FFFF " + LONGEST_WRITE);

        rig.step("Do the same with system priority");
        sendAcknowledged(rig, "00", "B0", "FFFF E1 0000");
    }

    private static void sendAcknowledged(LayerRig rig, String requested, String control, String rest) {
        rig.user().send(L_DATA_REQ, requested + " 0000 " + rest);
        Transmission frame = rig.bus().expect(control + " 1000 " + rest).acknowledged();
        rig.user().expectConfirmation(L_DATA_CON, frame, "1000 " + rest);
    }

    /** Steps 4 and 5. */
    private static void sendInVain(LayerRig rig) {
        rig.step("Request a frame that nobody acknowledges, see it repeated, and receive a negative confirmation");
        rig.user().send(L_DATA_REQ, "0C 0000 0001 E1 0000");
        rig.bus().expect("BC 1000 0001 E1 0000").unanswered().expectRepeats();
        rig.user().expect(L_DATA_CON, "9D 1000 0001 E1 0000");

        rig.step("Do the same with a frame that is answered BUSY");
        rig.bench().peers().responder().answerBusy();
        rig.user().send(L_DATA_REQ, "0C 0000 FFFF E1 0000");
        rig.bus().expect("BC 1000 FFFF E1 0000").refusedAsBusy().expectRepeats();
        rig.user().expect(L_DATA_CON, "9D 1000 FFFF E1 0000");
        rig.bench().peers().responder().acknowledgeOnly(ACKNOWLEDGED);
    }

    /** Steps 6 to 9. */
    private static void receive(LayerRig rig) {
        rig.step("Send a frame to the device's group, and receive L_Data.ind");
        rig.bus().send("BC AFFE FFFE E1 0080");
        rig.user().expect(L_DATA_IND, "BC AFFE FFFE E1 0080");

        rig.step("Do the same with a repeated frame of system priority");
        rig.bus().send("90 AFFE FFFE E1 0080");
        rig.user().expect(L_DATA_IND, "B0|90 AFFE FFFE E1 0080");

        rig.step("Do the same with the longest value");
        rig.bus().send("BC AFFE FFFE " + LONGEST_WRITE);
        rig.user().expect(L_DATA_IND, "BC AFFE FFFE " + LONGEST_WRITE);

        rig.step("Send a frame to a group that is not in the table, and receive no L_Data.ind");
        rig.bus().send("BC AFFE FFFD E1 0080");
        rig.user().expectNone(L_DATA_IND, rig.bench().quietWindow());
    }

    private static TestCase polling() {
        Clause<EmiBench> clause = LayerRig.clause(
                        EmiSection.LINK, "3.2", "Link-layer polling as master", L_POLL_DATA_REQ, L_POLL_DATA_CON)
                .errata(
                        LowerErrata.rebuilt(
                                "3.2",
                                1,
                                "all three tables",
                                "the request is F0 0000 FFFE 05. Poll and confirmation have the source 1000 and the slots FE FE 01 FE FE."),
                        LowerErrata.rebuilt("3.2", 2, "all three tables", "as step 1, with 0F slots."));
        return Polling.of(clause, L_POLL_DATA_REQ, L_POLL_DATA_CON, 5, 15);
    }
}
