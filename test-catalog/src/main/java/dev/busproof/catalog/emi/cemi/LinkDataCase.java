package dev.busproof.catalog.emi.cemi;

import dev.busproof.catalog.emi.EmiSection;
import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.Check;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** L_Data. */
final class LinkDataCase {
    private static final Erratum LOST_STEPS = new Erratum(
            "emi-cemi-data-steps-1-2",
            "Step 1, the start of step 2 and the tables of step 2 are lost. The USB example of step 2 has a digit too few, and goes to FFFE, which nobody acknowledges.",
            "Rebuilt from steps 1 and 2 of 3.1: a group read and a write of 81 to 8E, both to FFFF. A device with extended frames also sends its longest, which counts on from 81.");
    private static final Erratum LOST_PRIORITY = new Erratum(
            "emi-cemi-data-step-3",
            "The request and the frame of step 3 are lost. Its USB example has the control field 90, and its confirmation B0.",
            "Rebuilt from step 3 of 3.1, with B0 in the request.");
    private static final Erratum SLIPS = new Erratum(
            "emi-cemi-data-slips",
            "The USB examples of steps 5 and 7 confirm with the code 11. That of step 6 goes to FFFE, and its table to FFFF. Steps 5 and 7 send an extended frame, which not every device has.",
            "The code is 2E, and the destination FFFF. A device without extended frames is given a group read to 1234 that must not be repeated.");
    private static final Erratum LOST_LONG = new Erratum(
            "emi-cemi-data-step-10",
            "The tables of step 10 are lost, and its USB examples are miscounted.",
            "Rebuilt as writes from AFFE to FFFE: one of 81 to 8E, and for a device with extended frames also its longest.");
    private static final Erratum OWN_ADDRESS = new Erratum(
            "emi-cemi-own-address",
            "The set-up gives the device the address 1000 through its table, and the frames leave the address open.",
            "The device keeps its address, and the table is loaded with it.");

    private static final int REPEATS = 3;

    private LinkDataCase() {}

    static TestCase testCase() {
        return BusAccess.clause(EmiSection.CEMI_LINK, "10.2.1", "Link data: sending, confirming and receiving")
                .purpose(
                        "The device sends frames as they are requested, repeats and confirms them truly, and reports those that are meant for it.")
                .dependsOn(CemiDeclaration.ADDRESS_TABLE)
                .needs(
                        Equipment.BUS_MONITOR,
                        Equipment.RESPONDER,
                        Equipment.RAW_SENDER,
                        Equipment.SOURCE_OVERRIDE,
                        Equipment.EXTENDED_FRAMES)
                .errata(LOST_STEPS, LOST_PRIORITY, SLIPS, LOST_LONG, OWN_ADDRESS)
                .steps(EmiBench.inEachRound(bench -> {
                    BusAccess device = BusAccess.prepare(bench);
                    device.prepareAddressTable(BusAccess.IN_TABLE);
                    var transmissions = new Transmissions(bench, device);
                    bench.peers().responder().acknowledgeOnly(BusAccess.ACKNOWLEDGED);
                    sendAcknowledged(bench, transmissions);
                    sendInVain(bench, transmissions);
                    receive(bench, device);
                    receiveNothing(bench, device);
                }));
    }

    private static void sendAcknowledged(EmiBench bench, Transmissions transmissions) {
        LinkFrame read = BusAccess.groupRead(BusAccess.ACKNOWLEDGED);
        bench.step("Step 1. Request a group read, and see the frame and a positive confirmation");
        transmissions.expectAcknowledged(read);

        bench.step("Step 2. The same with the longest frames");
        longest(bench, IndividualAddress.UNSET, BusAccess.ACKNOWLEDGED).forEach(transmissions::expectAcknowledged);

        bench.step("Step 3. The same at system priority");
        transmissions.expectAcknowledged(atSystemPriority(read));
    }

    private static void sendInVain(EmiBench bench, Transmissions transmissions) {
        bench.step(
                "Step 4. Request a frame that nobody acknowledges, and see three repeats and a negative confirmation");
        checkRepeats(
                bench,
                transmissions.expectFailure(BusAccess.groupRead(BusAccess.UNKNOWN), true),
                "3",
                count -> count == REPEATS);

        bench.step("Step 5. The same with repeats forbidden");
        checkRepeats(bench, transmissions.expectFailure(sentOnce(bench), false), "none", count -> count == 0);

        bench.step("Step 6. Request a frame that is answered with BUSY, and see repeats and a negative confirmation");
        bench.peers().responder().answerBusy();
        checkRepeats(
                bench,
                transmissions.expectFailure(BusAccess.groupRead(BusAccess.ACKNOWLEDGED), true),
                "some",
                count -> count > 0);
        transmissions.presupposeBusy();

        bench.step("Step 7. The same with repeats forbidden");
        checkRepeats(bench, transmissions.expectFailure(sentOnce(bench), false), "none", count -> count == 0);
        transmissions.presupposeBusy();
        bench.peers().responder().acknowledgeOnly(BusAccess.ACKNOWLEDGED);
    }

    private static void receive(EmiBench bench, BusAccess device) {
        LinkFrame write = BusAccess.frame(BusAccess.SENDER, BusAccess.IN_TABLE, "00 80");
        bench.step("Step 8. Send a frame to the device, and receive L_Data.ind");
        expectIndication(bench, device, write);

        bench.step("Step 9. Send a repeated frame at system priority, and see both in L_Data.ind");
        LinkFrame urgent = atSystemPriority(write);
        bench.skipHeard();
        bench.peers().rawSender().send(new Tp1Data(urgent, true));
        device.expectMessage(
                new LData(MessageCode.L_DATA_IND, List.of(), new LData.Flags(false, false, false, false), urgent));

        bench.step("Step 10. Send the longest frames, and receive L_Data.ind");
        longest(bench, BusAccess.SENDER, BusAccess.IN_TABLE).forEach(frame -> expectIndication(bench, device, frame));
    }

    private static void receiveNothing(EmiBench bench, BusAccess device) {
        bench.step("Step 11. Send frames that are not meant for the device, and receive no L_Data.ind");
        bench.skipHeard();
        if (bench.declared(CemiDeclaration.ADDRESS_TABLE)) {
            bench.peers().line().send(BusAccess.frame(BusAccess.SENDER, new GroupAddress(0x0001), "00 80"));
        }
        // On another line, so that it is not one of the device's further addresses.
        var other = new IndividualAddress(device.address().raw() ^ 0x0155);
        bench.peers().line().send(LinkFrame.of(Priority.LOW, BusAccess.SENDER, other, Tpdu.disconnect()));
        bench.host()
                .expectSilence(
                        "L_Data.ind", message -> message.code() == MessageCode.L_DATA_IND.code(), bench.quietWindow());
    }

    private static void expectIndication(EmiBench bench, BusAccess device, LinkFrame frame) {
        bench.skipHeard();
        bench.check(bench.peers().line().send(frame).acknowledgement(true));
        device.expectMessage(LData.indication(frame));
    }

    private static void checkRepeats(EmiBench bench, int repeats, String expected, IntPredicate holds) {
        bench.check(new Check(
                "Repeats on the line",
                expected,
                Integer.toString(repeats),
                holds.test(repeats),
                bench.lastSentNumber(),
                null));
    }

    /** The longest standard frame, and the longest extended one if the device has any. */
    private static List<LinkFrame> longest(EmiBench bench, IndividualAddress source, GroupAddress group) {
        return IntStream.of(LinkFrame.STANDARD_LENGTH, bench.declared(CemiDeclaration.MAX_APDU))
                .distinct()
                .mapToObj(length -> Octets.of(
                        IntStream.range(1, length).map(i -> (0x80 + i) & 0xFF).toArray()))
                .map(value -> BusAccess.frame(source, group, "0080" + value.toHex()))
                .toList();
    }

    /** The text's LTE frame, 14 E4 0000 0411 07 07 EB 00 64 01 33 02 00. */
    private static LinkFrame sentOnce(EmiBench bench) {
        if (bench.declared(CemiDeclaration.MAX_APDU) == LinkFrame.STANDARD_LENGTH) {
            return BusAccess.groupRead(BusAccess.UNKNOWN);
        }
        var report = new Tpdu.Unnumbered(true, new Apdu(0x3EB, Octets.fromHex("00 64 01 33 02 00")));
        return new LinkFrame(true, Priority.NORMAL, IndividualAddress.UNSET, new GroupAddress(0x0411), 6, 4, report);
    }

    private static LinkFrame atSystemPriority(LinkFrame frame) {
        return LinkFrame.of(Priority.SYSTEM, frame.source(), frame.destination(), frame.tpdu());
    }
}
