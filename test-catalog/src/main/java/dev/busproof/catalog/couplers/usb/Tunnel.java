package dev.busproof.catalog.couplers.usb;

import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Cemi;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.emi.Emi;
import dev.busproof.codec.emi.EmiData;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.usb.HidReport;
import dev.busproof.codec.usb.UsbTransfer;
import dev.busproof.engine.Durations;
import dev.busproof.engine.Ids;
import dev.busproof.engine.bench.BusLine;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.sequence.SequenceBench;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Bus frames on their way through the interface under test, in one EMI type.
 *
 * @param device the interface's individual address
 */
record Tunnel(UsbBench bench, EmiType type, IndividualAddress device) {
    private static final int WHOLE = 3;
    private static final int MIDDLE = 4;
    private static final int FIRST = 5;
    private static final int LAST = 6;
    private static final int MAX_DATA = 61;
    private static final int HEADER = 8;
    private static final Duration SECOND_COPY_TIME = Duration.ofMillis(300);

    static Tunnel prepare(UsbBench bench, EmiType type) {
        return new Tunnel(bench, type, bench.prepareLinkLayer(type));
    }

    /** The reports with which a host has the frame sent. */
    List<Octets> request(LinkFrame frame) {
        Octets message = type == EmiType.CEMI
                ? LData.request(frame).encode()
                : EmiData.request(type, frame).encode();
        return UsbTransfer.tunnel(type, message).reports().stream()
                .map(HidReport::encode)
                .toList();
    }

    void send(List<Octets> reports) {
        bench.skipHeard();
        reports.forEach(bench.usb()::send);
    }

    /** Checks that the frame appears on the line, from the interface's address. */
    void expectOnLine(LinkFrame requested) {
        LinkFrame frame = requested.withSource(device);
        BusLine line = bench.line();
        Optional<BusLine.Heard> heard = line.take(
                seen -> seen.source().equals(device) || seen.destination().equals(frame.destination()),
                bench.frameTimeout());
        if (heard.isEmpty()) {
            ruleOutWiring();
            bench.check(missing(line.subject(), frame));
        }
        bench.check(line.expected(frame), heard.orElseThrow().received());
    }

    void expectNothingOnLine() {
        bench.line()
                .expectSilence(
                        bench,
                        frame -> true,
                        "none",
                        bench.parameter(SequenceBench.QUIET_WINDOW),
                        bench.signOfLife(),
                        bench.frameTimeout());
    }

    /** Checks the reports of the next transfer, and that it holds this frame under this message code. */
    void expectMessage(MessageCode code, LinkFrame frame) {
        String subject = code.equals(MessageCode.L_DATA_CON) ? "L_Data.con" : "L_Data.ind";
        Received<HidReport> first = nextReport(subject, frame, true);
        Octets message = join(first, subject, frame);
        Optional<LData> data = type == EmiType.CEMI
                ? Cemi.DECODER
                        .decode(message)
                        .valid()
                        .filter(LData.class::isInstance)
                        .map(LData.class::cast)
                : Emi.decoder(type)
                        .decode(message)
                        .valid()
                        .filter(EmiData.class::isInstance)
                        .map(it -> ((EmiData) it).toCemi());
        boolean confirmation = code.equals(MessageCode.L_DATA_CON);
        boolean fits = data.filter(it -> it.code().equals(code)
                        && (it.frame().equals(frame)
                                || (confirmation
                                        && type != EmiType.EMI1
                                        && it.frame().equals(frame.withSource(IndividualAddress.UNSET)))))
                .isPresent();
        if (fits && confirmation) {
            boolean failed = data.orElseThrow().flags().failed();
            bench.presuppose(
                    first.check(subject, "a positive one", failed ? "a negative one" : "a positive one", !failed),
                    "Nobody on the line may have acknowledged the frame.");
        }
        bench.check(first.check(
                subject + " in " + type,
                describe(frame),
                data.map(it -> it.summary() + details(it.frame())).orElse(message.toString()),
                fits));
    }

    /** Checks that the frame, which has just crossed, does not come a second time on either side. */
    void expectOnce(LinkFrame frame) {
        bench.pause(SECOND_COPY_TIME);
        Optional<Received<?>> copy = bench.line()
                .find(seen -> seen.source().equals(device) && seen.tpdu().equals(frame.tpdu()))
                .<Received<?>>map(BusLine.Heard::received)
                .or(() -> bench.usb().unread().stream()
                        .filter(report -> !Reports.isFeature(report))
                        .findFirst());
        bench.check(
                copy.map(it -> it.check("A second copy", "none", it.dissect().summary(), false))
                        .orElseGet(() -> new Check("A second copy", "none", "none", true, null, null)));
    }

    /** An interface that is still sending might drop the next report just for that. Nothing is judged. */
    void awaitConfirmation() {
        var unused = bench.usb().next(report -> !Reports.isFeature(report), bench.frameTimeout());
    }

    private Octets join(Received<HidReport> first, String subject, LinkFrame frame) {
        Octets data = checked(first).data();
        bench.check(first.fieldCheck(
                "protocol", "0x01 KNX tunnel", data.length() > HEADER && data.u8(4) == Reports.TUNNEL));
        bench.check(first.fieldCheck("emi-type", Hex.u8(type.number()) + " " + type, data.u8(5) == type.number()));
        bench.check(first.fieldCheck("manufacturer", "0x0000", data.u16(6) == 0));
        int total = HEADER + data.u16(2);
        checkPlace(first, 1, total <= MAX_DATA ? WHOLE : FIRST, Math.min(total, MAX_DATA));
        for (int sequence = 2; data.length() < total; sequence++) {
            int left = total - data.length();
            Received<HidReport> next = nextReport("Report " + sequence + " of " + subject, frame, false);
            checkPlace(next, sequence, left <= MAX_DATA ? LAST : MIDDLE, Math.min(left, MAX_DATA));
            data = data.plus(checked(next).data());
        }
        return data.from(HEADER);
    }

    private Received<HidReport> nextReport(String subject, LinkFrame frame, boolean first) {
        Optional<Received<HidReport>> report =
                bench.usb().next(received -> !Reports.isFeature(received), bench.frameTimeout());
        if (report.isEmpty()) {
            Check missing = missing(subject, frame);
            if (first) {
                ruleOutWiring();
            }
            bench.check(missing);
        }
        return report.orElseThrow();
    }

    private HidReport checked(Received<HidReport> report) {
        report.dissect().defects().stream()
                .findFirst()
                .ifPresent(defect -> bench.check(new Check(
                        "HID report",
                        "a well-formed report",
                        "a malformed one (" + defect.message().replaceFirst("\\.$", "") + ")",
                        false,
                        report.telegram().number(),
                        defect.field().isEmpty() ? null : defect.field())));
        return report.as(HidReport.class);
    }

    private void checkPlace(Received<HidReport> received, int sequence, int packetType, int length) {
        Octets octets = received.telegram().octets().plus(Octets.of(0, 0));
        bench.check(received.fieldCheck(
                "sequence-number", Integer.toString(sequence), octets.u8(Reports.SEQUENCE_AND_TYPE) >> 4 == sequence));
        bench.check(received.fieldCheck(
                "packet-type",
                Integer.toString(packetType),
                (octets.u8(Reports.SEQUENCE_AND_TYPE) & 0x0F) == packetType));
        bench.check(
                received.fieldCheck("data-length", Integer.toString(length), octets.u8(Reports.DATA_LENGTH) == length));
    }

    /** An interface that is on the tester's line acknowledges a frame to its address. */
    private void ruleOutWiring() {
        BusLine line = bench.line();
        bench.presuppose(
                line.send(LinkFrame.of(Priority.SYSTEM, line.address(), device, Tpdu.disconnect()))
                        .acknowledgement(true),
                "The interface " + device + " does not seem to be on the tester's line.");
    }

    private Check missing(String subject, LinkFrame frame) {
        return new Check(
                subject,
                frame + " within " + Durations.format(bench.frameTimeout()),
                "nothing",
                false,
                bench.lastSentNumber(),
                null);
    }

    private static String describe(LinkFrame frame) {
        return frame + details(frame);
    }

    private static String details(LinkFrame frame) {
        return ", priority " + Ids.of(frame.priority()) + ", hop count " + frame.hopCount()
                + (frame.extended() ? ", extended" : "");
    }
}
