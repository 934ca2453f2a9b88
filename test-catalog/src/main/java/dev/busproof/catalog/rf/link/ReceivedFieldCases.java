package dev.busproof.catalog.rf.link;

import dev.busproof.catalog.rf.bench.Heard;
import dev.busproof.catalog.rf.bench.RfBench;
import dev.busproof.catalog.rf.bench.RfDeclaration;
import dev.busproof.catalog.rf.bench.RfErrata;
import dev.busproof.catalog.rf.bench.RfSection;
import dev.busproof.codec.Octets;
import dev.busproof.codec.rf.Blocks;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.Envelope;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfInfo;
import dev.busproof.codec.rf.RfMode;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.operator.RadioAction;
import dev.busproof.engine.result.Check;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The frames that an end device must take, and those that it must ignore: KNX 8/2/5, 3.3.2. */
final class ReceivedFieldCases {
    private static final int C_FIELD = 1;
    private static final int ESCAPE = 2;

    /** Those of meters, beside 0x44. */
    private static final List<Integer> METERS_C_FIELDS = List.of(0x06, 0x08, 0x47, 0x48, 0x53);

    /** The TPDU of the longest standard frame. */
    private static final int LONGEST = 16;

    private static final Erratum LTE = new Erratum(
            "rf-lte-formats",
            "The control values 4 to 7 are allowed for LTE, whose addressing stands in another volume.",
            "They are never sent. For a device that is declared to have LTE, 3.3.2.2 leaves that step open.");
    private static final Erratum NINE_DIGITS = new Erratum(
            "rf-control-80", "The control octet of Multi is printed with nine binary digits.", "It is 0x80.");

    private static final Erratum LENGTHS = new Erratum(
            "rf-lengths",
            "The table does not say which lengths are valid.",
            "Requests have TPDUs of 6 to 16 octets, and the sign of life has 2. Extended frames are not sent.");

    private ReceivedFieldCases() {}

    static List<TestCase> all() {
        return List.of(
                fields("3.3.2.1", "Ready ignores foreign C fields and control octets")
                        .appliesIf(RfDeclaration.READY)
                        .purpose(
                                "A Ready device takes only the C field 0x44 and the control octet 0x00, or those of LTE.")
                        .errata(LTE, LinkErrata.RANGES)
                        .steps(ReceivedFieldCases::ready),
                fields("3.3.2.2", "Multi takes its C fields and control octets, and no others")
                        .appliesIf(RfDeclaration.MULTI)
                        .dependsOn(RfDeclaration.LTE)
                        .dependsOn(RfDeclaration.FAST_ACK)
                        .needs(Equipment.RF_MULTI_SENDER, Equipment.RF_MULTI_SNIFFER)
                        .assisted()
                        .purpose("A Multi device takes the control octets 0x00, 0x80 and 0x90, and ignores the reserved"
                                + " ones and foreign C fields.")
                        .errata(LTE, NINE_DIGITS, LinkErrata.RANGES, RfErrata.FAST_ACK)
                        .steps(ReceivedFieldCases::multi),
                fields("3.3.2.3", "Drops damaged, repeated and wrongly addressed frames")
                        .needs(Equipment.RF_CHIP_SENDER)
                        .assisted()
                        .purpose("The device ignores wrong codings, CRCs, lengths, escape octets, frame numbers and"
                                + " domain bits, and takes standard frames of each length and any RF-info.")
                        .errata(LENGTHS)
                        .steps(ReceivedFieldCases::common));
    }

    private static Clause<LinkBench> fields(String clause, String title) {
        return RfSection.FIELDS
                .clause(clause, title, LinkBench::new)
                .appliesIf(RfDeclaration.END_DEVICE)
                .needs(Equipment.RF_RAW_SENDER)
                .errata(LinkErrata.WITNESS, LinkErrata.SAMPLED_VALUES);
    }

    private static void begin(LinkBench bench) {
        bench.findReceiver();
        bench.prepare("Send a plain request, and receive the answer");
        bench.expectReceived(() -> bench.plain(bench.request()));
    }

    private static void ready(LinkBench bench) {
        begin(bench);
        bench.presupposeReadyAlone();
        bench.step("Send requests with other C fields than 0x44, and receive nothing");
        ignored(bench, C_FIELD, IntStream.concat(wrongCFields(), IntStream.of(0x00)));
        bench.step("Send requests with reserved control octets, and receive nothing");
        ignored(bench, Blocks.FIRST, reservedControls(Set.of(RfFrame.READY)));
    }

    private static void multi(LinkBench bench) {
        begin(bench);
        bench.requireSpeed(bench.multiModesHeard());
        bench.step("Send requests with other C fields than 0x44 and 0x00, and receive nothing");
        ignored(bench, C_FIELD, wrongCFields());

        bench.step("Send a request with the control octet 0x00, and receive the answer");
        bench.expectReceived(() -> bench.emission(bench.request(), RfMode.READY)
                .on(bench.surestMode().channels().get(0)));
        for (RfMode mode : bench.multiModesHeard()) {
            bench.step("Send a request with 0x80 as " + mode + ", and receive the answer");
            bench.expectReceived(() -> bench.emission(bench.request(), mode));
            withFastAck(bench, mode);
        }
        if (bench.declared(RfDeclaration.LTE)) {
            bench.leaveOpen("Send LTE frames", "Busproof cannot address the device by LTE.");
        }

        bench.step("Send requests with reserved control octets, and receive nothing");
        ignored(bench, Blocks.FIRST, reservedControls(Set.of(RfFrame.READY, RfFrame.MULTI, RfFrame.MULTI_WITH_ACK)));
    }

    private static void withFastAck(LinkBench bench, RfMode mode) {
        if (bench.declared(RfDeclaration.FAST_ACK)) {
            bench.linkWithAck(0);
            bench.step("Send a telegram with 0x90 as " + mode + ", and receive a Fast Ack");
            bench.expectAck(mode, 0);
        } else {
            bench.step("Send a request with 0x90 as " + mode + ", and receive the answer");
            bench.expectReceived(
                    () -> bench.emission(bench.request(), mode, mode.channels().get(0), 1));
        }
    }

    private static IntStream wrongCFields() {
        return IntStream.concat(
                oneBitOff(RfFrame.SEND_NO_REPLY), METERS_C_FIELDS.stream().mapToInt(Integer::intValue));
    }

    private static IntStream oneBitOff(int value) {
        return IntStream.range(0, Byte.SIZE).map(bit -> value ^ 1 << bit);
    }

    /** Every other upper half, and behind each allowed one the lower halves that are neither 0 nor LTE. */
    private static IntStream reservedControls(Set<Integer> kinds) {
        IntStream otherKinds = IntStream.range(0, 16).map(kind -> kind << 4).filter(kind -> !kinds.contains(kind));
        IntStream formats = kinds.stream()
                .mapToInt(Integer::intValue)
                .sorted()
                .flatMap(kind -> IntStream.of(0x1, 0x2, 0x8, 0xC, 0xF).map(format -> kind | format));
        return IntStream.concat(otherKinds, formats);
    }

    /** @param offset of the octet, not counting CRCs */
    private static void ignored(LinkBench bench, int offset, IntStream values) {
        bench.expectIgnored(
                bench.request(),
                values.<Function<RfFrame, Emission>>mapToObj(value ->
                                frame -> onF1(Blocks.withCrcs(frame.content().with(offset, value))))
                        .toList());
    }

    private static Emission onF1(Octets octets) {
        return Emission.of(RfChannel.F1, octets);
    }

    private static void common(LinkBench bench) {
        begin(bench);
        bench.step("Coding: send a request in NRZ, and receive nothing");
        Envelope nrz = Envelope.usual(bench.surestMode().preamble()).withoutManchester();
        bench.expectIgnored(
                bench.request(), List.of(frame -> onF1(frame.encode()).in(nrz)));

        bench.step("Length: send requests of each length, and receive each answer");
        for (int length = 6; length <= LONGEST; length++) {
            RfFrame request = bench.request(length);
            bench.expectReceived(() -> bench.plain(request));
        }
        bench.step("Length: send requests whose length octet is one too small and one too great, and receive nothing");
        bench.expectIgnored(bench.request(8), List.of(frame -> withLength(frame, -1), frame -> withLength(frame, 1)));

        crcs(bench);
        bench.step("Escape: send requests with other values than 0xFF, and receive nothing");
        ignored(bench, ESCAPE, IntStream.concat(oneBitOff(RfFrame.ESCAPE), IntStream.of(0x00)));
        frameNumbers(bench);

        bench.step("RF-info: send requests with different values, and receive each answer");
        for (int info : List.of(0x00, 0x01, 0x02, 0x03, 0x04, 0x08, 0x0F, 0x10, 0x20, 0x40, 0x80, 0xFF)) {
            bench.expectReceived(() -> bench.plain(bench.request().withInfo(new RfInfo(info))));
        }
        domainBit(bench);
    }

    private static Emission withLength(RfFrame frame, int offBy) {
        Octets content = frame.content();
        return onF1(Blocks.withCrcs(content.with(0, content.u8(0) + offBy)));
    }

    private static void crcs(LinkBench bench) {
        RfFrame request = bench.request(LONGEST);
        List<Integer> offsets = Blocks.crcOffsets(request.encode().length());
        for (int offset : offsets) {
            bench.step("CRC: spoil each octet of that of block " + (offsets.indexOf(offset) + 1)
                    + ", and receive nothing");
            bench.expectIgnored(request, List.of(frame -> flipped(frame, offset), frame -> flipped(frame, offset + 1)));
        }
    }

    private static Emission flipped(RfFrame frame, int offset) {
        Octets octets = frame.encode();
        return onF1(octets.with(offset, octets.u8(offset) ^ 0x01));
    }

    private static void frameNumbers(LinkBench bench) {
        bench.step("Frame number: send a request, and receive the answer");
        Emission request = bench.plain(bench.request());
        bench.radio().send(request);
        bench.expect(bench.answer(), RfBench::isAnswer);

        bench.step("Frame number: send it twice more with the same number, and receive nothing");
        bench.radio().send(request);
        bench.radio().send(request);
        bench.expectSilence();
    }

    private static void domainBit(LinkBench bench) {
        bench.step("Domain bit: send a request without it, and receive nothing");
        RfFrame request = bench.request();
        bench.expectIgnored(request.withId(request.id(), false), List.of(frame -> onF1(frame.encode())));

        bench.prepare("Link an input whose changes the device reports, and see that it does");
        bench.link(new RadioAction.ReportInput(bench.tester().serial(), LinkBench.GROUP));
        bench.tell(bench.plain(bench.groupWrite(true)));
        bench.awaitQuiet(bench.parameter(RfBench.SILENCE_TIME));
        bench.tell(bench.plain(bench.groupWrite(false)));
        boolean reported = bench.next(Heard::isGroupTelegram).isPresent();
        bench.check(new Check(
                "Report of the change", "it", reported ? "it" : "nothing", reported, bench.lastSentNumber(), null));
        bench.awaitQuiet(bench.parameter(RfBench.SILENCE_TIME));

        bench.step("Domain bit: send a GroupValueWrite with it, and receive no report");
        RfFrame write = bench.groupWrite(true);
        bench.tell(bench.plain(write.withId(write.id(), true)));
        bench.expectNone("Report of a change", Heard::isGroupTelegram, bench.parameter(RfBench.SILENCE_TIME));
    }
}
