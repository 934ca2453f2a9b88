package dev.busproof.catalog.emi.cemi;

import dev.busproof.catalog.emi.EmiSection;
import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.catalog.emi.bench.HostMessage;
import dev.busproof.catalog.emi.layers.MessageCodes;
import dev.busproof.codec.cemi.AdditionalInfo;
import dev.busproof.codec.cemi.CommMode;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.RawMessage;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.engine.bench.WireLog;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import java.util.List;

/** L_Raw, and the additional information of raw and monitor frames. */
final class RawCases {
    private static final Erratum CHECK_OCTET = new Erratum(
            "emi-cemi-raw-check-octet",
            "The raw frame BC AF FE 00 00 60 C2 is said to hold its check octet, but C2 is its TPDU. Once it is printed with a digit missing.",
            "The check octet B0 is added to the request, and expected on the line and in the confirmation.");

    private static final Tp1Data RAW_FRAME =
            new Tp1Data(LinkFrame.of(Priority.LOW, BusAccess.SENDER, IndividualAddress.UNSET, Tpdu.ack(0)), false);

    private RawCases() {}

    static List<TestCase> all() {
        return List.of(frames(), information());
    }

    private static TestCase frames() {
        return clause("10.1.2", "Raw frames, sending and receiving")
                .purpose(
                        "The device puts a raw frame on the line as it is, confirms it, and reports the frames of others whole.")
                .appliesIf(CemiDeclaration.RAW)
                .steps(EmiBench.inEachRound(bench -> {
                    BusAccess device = BusAccess.prepare(bench);
                    device.prepareRawMode();

                    bench.step("Step 1. Send L_Raw.req, and see the frame and L_Raw.con");
                    send(bench, device);

                    bench.step("Step 2. Send a frame, and receive L_Raw.ind");
                    report(bench, device, MessageCode.L_RAW_IND);
                    // Last, because it reads the counter from L_Raw.ind.
                    expectDelay(bench, device, "Step 1. Send L_Raw.req with a delay, and see the frame come on time");
                }));
    }

    private static TestCase information() {
        return clause("10.1.3", "Additional information in monitor and raw frames")
                .purpose(
                        "Monitor and raw frames carry the declared information. In a raw request the device obeys what it knows, and passes over the rest.")
                .appliesIf(CemiDeclaration.MONITOR)
                .dependsOn(CemiDeclaration.RAW)
                .errata(CemiErrata.INFORMATION)
                .steps(EmiBench.inEachRound(bench -> {
                    BusAccess device = BusAccess.prepare(bench);
                    device.prepareMode(CommMode.MONITOR);
                    expectDeclared(bench, device, MessageCode.L_BUSMON_IND);
                    if (bench.declared(CemiDeclaration.RAW)) {
                        informationInRawFrames(bench, device);
                    }
                }));
    }

    private static void informationInRawFrames(EmiBench bench, BusAccess device) {
        device.prepareRawMode();
        expectDeclared(bench, device, MessageCode.L_RAW_IND);
        expectDelay(bench, device, "Step 2. Send L_Raw.req with a delay, and see the frame come on time");
        for (AdditionalInfo unsupported : Information.unsupported(bench)) {
            bench.step("Step 3. Send L_Raw.req with " + AdditionalInfo.describe(unsupported.type())
                    + ", which the device does not know");
            send(bench, device, unsupported);
        }
    }

    private static Clause<EmiBench> clause(String number, String title) {
        return BusAccess.clause(EmiSection.CEMI_MONITOR, number, title)
                .needs(Equipment.LINE_MONITOR)
                .dependsOn(CemiDeclaration.DELAY)
                .dependsOn(MessageCodes.CONFIRMED)
                .errata(CemiErrata.CODES, CemiErrata.RAW_MODE, CemiErrata.DELAY, CHECK_OCTET);
    }

    private static void expectDeclared(EmiBench bench, BusAccess device, MessageCode code) {
        bench.step("Step 1. Send three frames, and receive " + code.name() + " with the declared information");
        Information.expectDeclared(
                bench, bench.declared(CemiDeclaration.MONITOR_INFO), () -> report(bench, device, code));
    }

    private static void expectDelay(EmiBench bench, BusAccess device, String title) {
        Information.expectDelay(
                bench,
                title,
                bench.declared(CemiDeclaration.MONITOR_INFO),
                () -> report(bench, device, MessageCode.L_RAW_IND),
                delay -> send(bench, device, delay));
    }

    private static WireLog.Seen send(EmiBench bench, BusAccess device, AdditionalInfo... information) {
        device.request(RawMessage.request(RAW_FRAME.encode(), information));
        WireLog.Seen sent = device.expectOnLine(
                RAW_FRAME,
                BusAccess.resembling(RAW_FRAME.frame()),
                bench.frameTimeout().plus(Information.longestDelay()));
        device.expectMessage(RawMessage.confirmation(RAW_FRAME.encode()));
        return sent;
    }

    private static HostMessage report(EmiBench bench, BusAccess device, MessageCode code) {
        device.settle();
        return device.expectOverheard(
                code, BusAccess.frame(bench.peers().line().address(), BusAccess.IN_TABLE, "00 80"));
    }
}
