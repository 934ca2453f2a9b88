package dev.busproof.catalog.emi.lower;

import static dev.busproof.codec.emi.EmiService.T_BROADCAST_CON;
import static dev.busproof.codec.emi.EmiService.T_BROADCAST_IND;
import static dev.busproof.codec.emi.EmiService.T_BROADCAST_REQ;
import static dev.busproof.codec.emi.EmiService.T_GROUP_CON;
import static dev.busproof.codec.emi.EmiService.T_GROUP_IND;
import static dev.busproof.codec.emi.EmiService.T_GROUP_REQ;
import static dev.busproof.codec.emi.EmiService.T_INDIVIDUAL_CON;
import static dev.busproof.codec.emi.EmiService.T_INDIVIDUAL_IND;
import static dev.busproof.codec.emi.EmiService.T_INDIVIDUAL_REQ;
import static dev.busproof.codec.emi.EmiService.T_POLL_DATA_CON;
import static dev.busproof.codec.emi.EmiService.T_POLL_DATA_REQ;

import dev.busproof.catalog.emi.EmiSection;
import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.catalog.emi.layers.LayerRig;
import dev.busproof.catalog.emi.layers.Polling;
import dev.busproof.catalog.emi.layers.Transmission;
import dev.busproof.codec.emi.ExitLayer;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.TestCase;
import java.util.List;

/** KNX 8/6/3, 5.4 to 5.7. */
final class ConnectionlessCases {
    private static final String PROPERTY_READ = "03D5 0000 0000";

    private ConnectionlessCases() {}

    static List<TestCase> cases() {
        return List.of(group(), broadcast(), individual(), polling());
    }

    private static TestCase group() {
        return LayerRig.clause(
                        EmiSection.TRANSPORT,
                        "5.4",
                        "Transport group data by table index",
                        T_GROUP_REQ,
                        T_GROUP_CON,
                        T_GROUP_IND)
                .purpose(
                        "The device turns a connection number into the group at that place of its address table and back, and refuses a number beyond the table.")
                .needs(Equipment.LINE_MONITOR, Equipment.RESPONDER, Equipment.SOURCE_OVERRIDE)
                .errata(
                        LowerErrata.rebuilt(
                                "5.4",
                                1,
                                "the request and the frame",
                                "0C 0000 00 01 01 0000, sent as BC 1000 FFFF E1 0000."),
                        LowerErrata.rebuilt(
                                "5.4",
                                3,
                                "the indication",
                                "that of 9.4, step 3. Its priority, connection number, length and data are judged."))
                .steps(LayerRig.inEachRound(rig -> {
                    rig.setUp(ExitLayer.TRANSPORT, "02 1000 FFFF");
                    rig.bench()
                            .peers()
                            .responder()
                            .acknowledgeOnly(new IndividualAddress(0x0001), new GroupAddress(0xFFFF));

                    rig.step("Send T_Data_Group.req for the connection number 1, see the frame, and have it confirmed");
                    rig.user().send(T_GROUP_REQ, "0C 0000 00 01 01 0000");
                    Transmission frame =
                            rig.bus().expect("BC 1000 FFFF E1 0000").acknowledged();
                    rig.user().expectConfirmation(T_GROUP_CON, frame, "XXXX XX 01 E1 0000");

                    rig.step("Send it for the number 3, see no frame, and receive a negative confirmation");
                    rig.user().send(T_GROUP_REQ, "0C 0000 00 03 01 0000");
                    rig.bus().expectSilence(rig.bench().quietWindow());
                    rig.user().expect(T_GROUP_CON, "BD XXXX XX 03 01 0000");

                    rig.step("Send a frame to the group, and receive T_Data_Group.ind with its connection number");
                    rig.bus().send("BC 0001 FFFF E1 0000");
                    rig.user().expect(T_GROUP_IND, "%XXXX11XX XXXX XX 01 X1 0000");
                }));
    }

    private static TestCase broadcast() {
        return LayerRig.clause(
                        EmiSection.TRANSPORT,
                        "5.5",
                        "Transport broadcast, sending and receiving",
                        T_BROADCAST_REQ,
                        T_BROADCAST_CON,
                        T_BROADCAST_IND)
                .purpose("The device sends and confirms a broadcast for its host, and reports one from the line.")
                .needs(Equipment.LINE_MONITOR, Equipment.SOURCE_OVERRIDE)
                .errata(
                        LowerErrata.rebuilt(
                                "5.5",
                                1,
                                "all three tables",
                                "0C 0000 0000 01 0100, sent as BC 1000 0000 E1 0100. Of the confirmation, the control field, the length and the data are judged."))
                .steps(LayerRig.inEachRound(rig -> {
                    rig.setUp(ExitLayer.TRANSPORT, "01 1000");

                    rig.step("Send T_Data_Broadcast.req, see the frame, and have it confirmed");
                    rig.user().send(T_BROADCAST_REQ, "0C 0000 0000 01 0100");
                    Transmission frame = rig.bus().expect("BC 1000 0000 E1 0100");
                    rig.user().expectConfirmation(T_BROADCAST_CON, frame, "XXXX XXXX X1 0100");

                    rig.step("Send a broadcast on the line, and receive T_Data_Broadcast.ind");
                    rig.bus().send("BC 0001 0000 E1 0100");
                    rig.user().expect(T_BROADCAST_IND, "BC 0001 0000 E1 0100");
                }));
    }

    private static TestCase individual() {
        return LayerRig.clause(
                        EmiSection.TRANSPORT,
                        "5.6",
                        "Connectionless transport data, sending and receiving",
                        T_INDIVIDUAL_REQ,
                        T_INDIVIDUAL_CON,
                        T_INDIVIDUAL_IND)
                .purpose(
                        "Without a connection, the device sends and confirms data for one other device, and reports such data for itself.")
                .needs(Equipment.LINE_MONITOR, Equipment.RESPONDER, Equipment.SOURCE_OVERRIDE)
                .errata(LowerErrata.PROPERTY_READ)
                .steps(LayerRig.inEachRound(rig -> {
                    rig.setUp(ExitLayer.TRANSPORT, "01 1000");
                    rig.bench().peers().responder().acknowledgeOnly(new IndividualAddress(0xAFFE));

                    rig.step("Send T_Data_Individual.req, see the frame, and have it confirmed");
                    rig.user().send(T_INDIVIDUAL_REQ, "0C 0000 AFFE 05 " + PROPERTY_READ);
                    Transmission frame =
                            rig.bus().expect("BC 1000 AFFE 65 " + PROPERTY_READ).acknowledged();
                    rig.user().expectConfirmation(T_INDIVIDUAL_CON, frame, "1000 AFFE 65 " + PROPERTY_READ);

                    rig.step("Send unnumbered data to the device, and receive T_Data_Individual.ind");
                    rig.bus().send("BC AFFE 1000 65 " + PROPERTY_READ);
                    rig.user().expect(T_INDIVIDUAL_IND, "BC AFFE 1000 65 " + PROPERTY_READ);
                }));
    }

    private static TestCase polling() {
        Clause<EmiBench> clause = LayerRig.clause(
                EmiSection.TRANSPORT, "5.7", "Transport-layer polling as master", T_POLL_DATA_REQ, T_POLL_DATA_CON);
        return Polling.of(clause, T_POLL_DATA_REQ, T_POLL_DATA_CON, 5);
    }
}
