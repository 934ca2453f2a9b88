package dev.busproof.catalog.emi.cemi;

import dev.busproof.catalog.emi.EmiSection;
import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.catalog.emi.bench.HostMessage;
import dev.busproof.codec.cemi.AdditionalInfo;
import dev.busproof.codec.cemi.CommMode;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.MonitorStatus;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.engine.bench.BusLine;
import dev.busproof.engine.bench.WireLog;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** L_Busmon. */
final class MonitorCase {
    private static final Erratum STATUS = new Erratum(
            "emi-cemi-monitor-status",
            "The status octet is drawn with two bits for the sequence, and in step 2 with the flag for a loss set. The text does not say how to bring about the errors.",
            "Bits 7, 6 and 5 are the frame, bit and parity error, bit 3 is the loss, and bits 2 to 0 count. A frame is sent with each of the three errors. A loss is not provoked, and a gap in the count without its flag fails.");

    private MonitorCase() {}

    static TestCase testCase() {
        return BusAccess.clause(EmiSection.CEMI_MONITOR, "10.1.1", "Monitor frames and their status")
                .purpose(
                        "As a monitor, the device reports each frame and acknowledgement whole, and marks and counts them if it has the status.")
                .appliesIf(CemiDeclaration.MONITOR)
                .needs(Equipment.RAW_SENDER)
                .parameters(EmiBench.BYSTANDER)
                .errata(STATUS)
                .steps(EmiBench.inEachRound(bench -> {
                    BusAccess device = BusAccess.prepare(bench);
                    device.prepareMode(CommMode.MONITOR);
                    var all = new ArrayList<HostMessage>();
                    bench.host().watch(all::add);

                    unacknowledged(bench, device);
                    if (hasStatus(bench)) {
                        damaged(bench, device);
                    }
                    acknowledged(bench, device);
                    if (hasStatus(bench)) {
                        checkSequence(bench, all);
                    }
                }));
    }

    private static void unacknowledged(EmiBench bench, BusAccess device) {
        bench.step("Step 1. Send a frame that nobody acknowledges");
        Tp1Data frame = toNobody("00 80");
        bench.skipHeard();
        bench.peers().rawSender().send(frame);
        checkSound(bench, device.expectOverheard(MessageCode.L_BUSMON_IND, frame));
        device.settle();
        Optional<WireLog.Seen> answer = bench.peers().wire().all().stream()
                .filter(seen -> seen.characters().length() == 1)
                .findFirst();
        answer.ifPresent(seen -> bench.presuppose(
                seen.received()
                        .check("Acknowledgement", "none", seen.characters().toString(), false),
                "Some device on the line answers frames to " + BusAccess.UNKNOWN + "."));
    }

    private static void damaged(EmiBench bench, BusAccess device) {
        damaged(bench, device, "frame error", MonitorStatus.FRAME_ERROR, MonitorStatus::frameError);
        damaged(bench, device, "bit error", MonitorStatus.BIT_ERROR, MonitorStatus::bitError);
        damaged(bench, device, "parity error", MonitorStatus.PARITY_ERROR, MonitorStatus::parityError);
    }

    /** What a monitor makes of the damaged characters is not judged, nor which other flags it sets. */
    private static void damaged(
            EmiBench bench, BusAccess device, String name, MonitorStatus damage, Predicate<MonitorStatus> flag) {
        bench.step("Step 1. Send a frame with a " + name);
        bench.skipHeard();
        bench.peers().rawSender().sendDamaged(toNobody("00 81"), damage);
        HostMessage first = device.await(MessageCode.L_BUSMON_IND);
        device.settle();
        // It may come in pieces.
        HostMessage marked = Stream.concat(Stream.of(first), bench.host().unread().stream())
                .filter(message -> statusOf(message).filter(flag).isPresent())
                .findFirst()
                .orElse(first);
        checkStatus(bench, marked, "a " + name, flag);
    }

    private static void acknowledged(EmiBench bench, BusAccess device) {
        bench.step("Step 2. Send a frame that another device acknowledges");
        BusLine line = bench.peers().line();
        IndividualAddress bystander = bench.parameter(EmiBench.BYSTANDER);
        LinkFrame frame = LinkFrame.of(Priority.SYSTEM, line.address(), bystander, Tpdu.disconnect());
        bench.skipHeard();
        bench.presuppose(
                line.send(frame).acknowledgement(true),
                "No device " + bystander + " is on the line. Name one as " + EmiBench.BYSTANDER.name() + ".");
        checkSound(bench, device.expectOverheard(MessageCode.L_BUSMON_IND, new Tp1Data(frame, false)));
        checkSound(bench, device.expectOverheard(MessageCode.L_BUSMON_IND, Tp1Acknowledgement.ACK));
    }

    private static void checkSound(EmiBench bench, HostMessage message) {
        if (hasStatus(bench)) {
            checkStatus(bench, message, "no error", status -> !status.damaged());
        } else if (bench.declared(CemiDeclaration.MONITOR_INFO).isEmpty()) {
            List<AdditionalInfo> blocks = BusAccess.information(message);
            bench.check(message.check(
                    "Additional information",
                    "none, since none is declared",
                    blocks.isEmpty() ? "none" : blocks.toString(),
                    blocks.isEmpty()));
        }
    }

    private static void checkSequence(EmiBench bench, List<HostMessage> all) {
        bench.step("See that the status counts the frames");
        List<HostMessage> reports =
                all.stream().filter(message -> statusOf(message).isPresent()).toList();
        for (int i = 1; i < reports.size(); i++) {
            int due = (statusOf(reports.get(i - 1)).orElseThrow().sequence() + 1) % MonitorStatus.SEQUENCES;
            checkStatus(
                    bench,
                    reports.get(i),
                    "sequence " + due + ", or a loss",
                    status -> status.sequence() == due || status.lost());
        }
    }

    private static void checkStatus(
            EmiBench bench, HostMessage message, String expected, Predicate<MonitorStatus> holds) {
        Optional<MonitorStatus> status = statusOf(message);
        bench.check(message.check(
                "Status in L_Busmon.ind",
                expected,
                status.map(MonitorStatus::toString).orElse("no status"),
                status.filter(holds).isPresent()));
    }

    private static Optional<MonitorStatus> statusOf(HostMessage message) {
        return MonitorStatus.in(BusAccess.information(message));
    }

    private static boolean hasStatus(EmiBench bench) {
        return bench.declared(CemiDeclaration.MONITOR_INFO).contains(MonitorStatus.TYPE);
    }

    private static Tp1Data toNobody(String tpdu) {
        return new Tp1Data(BusAccess.frame(BusAccess.SENDER, BusAccess.UNKNOWN, tpdu), false);
    }
}
