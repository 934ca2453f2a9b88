package dev.busproof.catalog.couplers.usb;

import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;

/** KNX 9/3, 3.6.3.3. Only cEMI carries frames of this length. */
final class LongFrameCases {
    private static final Erratum VECTORS = new Erratum(
            "couplers-usb-long-vectors",
            "Two start packets are printed with an odd number of digits, the report with data length 62 has 65 octets, and the wrong values of five header fields are left open.",
            "The destination in both is FFFE. That report is cut to 64 octets. The wrong values are drawn from the run's seed. The repeat flag is not compared.");

    private static final String FILLING =
            "8182838485868788898A8B8C8D8E8F909192939495969798999A9B9C9D9E9F101112131415161718191A";
    private static final String FILLING_END = "1B1C1D1E1F20212223242526";
    private static final String COUNTING =
            "0102030405060700090A0B0C0D0E0F101112131415161718191A1B1C1D1E1F202122232425262728282A";
    private static final String COUNTING_END = "2B2C2D2E2F30313233343536";

    private static final Octets READ = Octets.fromHex("011313 0008000B01030000 11009CE00000FFFF010000");

    private LongFrameCases() {}

    static List<TestCase> all() {
        return List.of(
                clause("3.6.3.3.2", "Long frame from the line")
                        .purpose("A frame that is too long for one report reaches the host as two correct ones.")
                        .steps(bench -> receive(Tunnel.prepare(bench, EmiType.CEMI))),
                clause("3.6.3.3.3", "Long frame from the host")
                        .purpose("Two reports from the host appear on the line as one frame.")
                        .steps(bench -> send(Tunnel.prepare(bench, EmiType.CEMI))),
                clause("3.6.3.3.4", "Broken sequences of reports")
                        .purpose(
                                "Reports out of turn or with a wrong header bring nothing onto the line, and a new start packet begins anew.")
                        .waits(Duration.ofSeconds(17))
                        .steps(bench -> sendBroken(Tunnel.prepare(bench, EmiType.CEMI))));
    }

    private static Clause<UsbBench> clause(String number, String title) {
        return UsbBench.onLine(UsbBench.clause(number, title))
                .appliesIf(UsbFeatures.LONG_FRAMES)
                .appliesIf(Objects.requireNonNull(UsbFeatures.TYPES.get(EmiType.CEMI)))
                .needs(Equipment.EXTENDED_FRAMES)
                .errata(ShortFrameCases.FRAMES, VECTORS);
    }

    private static void receive(Tunnel tunnel) {
        UsbBench bench = tunnel.bench();
        LinkFrame frame = write(FILLING + FILLING_END).withSource(bench.line().address());
        bench.step("Send a group write with 54 octets on the line, and receive it in two reports");
        bench.skipHeard();
        bench.line().send(frame);
        tunnel.expectMessage(MessageCode.L_DATA_IND, frame);
        tunnel.expectOnce(frame);
    }

    private static void send(Tunnel tunnel) {
        tunnel.bench().step("Send a group write with 54 octets in two reports, and see it on the line");
        tunnel.send(List.of(start("3C", FILLING), Octets.fromHex("01260C" + FILLING_END)));
        tunnel.expectOnLine(write(FILLING + FILLING_END));
        tunnel.expectNothingOnLine();
    }

    private static void sendBroken(Tunnel tunnel) {
        UsbBench bench = tunnel.bench();
        Random random = bench.random();
        BadReport.expectAllIgnored(
                tunnel,
                List.of(
                        BadReport.of("sequence number 0", READ.with(Reports.SEQUENCE_AND_TYPE, 0x03)),
                        BadReport.of(
                                "a start packet with sequence number 2", READ.with(Reports.SEQUENCE_AND_TYPE, 0x23)),
                        BadReport.of(
                                "reports 1 and 3 of a transfer",
                                start("1C", COUNTING),
                                Octets.fromHex("01360C" + COUNTING_END)),
                        BadReport.of("packet type 0", READ.with(Reports.SEQUENCE_AND_TYPE, 0x10)),
                        BadReport.of("a partial packet without a start", READ.with(Reports.SEQUENCE_AND_TYPE, 0x14)),
                        BadReport.of("an end packet without a start", READ.with(Reports.SEQUENCE_AND_TYPE, 0x16)),
                        BadReport.of("a start packet and no more", start("1C", FILLING)),
                        BadReport.of("packet type 7", READ.with(Reports.SEQUENCE_AND_TYPE, 0x17)),
                        BadReport.of(
                                "a data length of 62",
                                Octets.fromHex("01133E 0008003601030000 11001CE00000FFFE2C0080" + COUNTING)),
                        spoilt("protocol version", Reports.VERSION, otherThan(random, 0)),
                        spoilt("header length", Reports.HEADER_LENGTH, otherThan(random, 8)),
                        spoilt("protocol", Reports.PROTOCOL, otherThan(random, Reports.TUNNEL, Reports.FEATURES)),
                        spoilt("EMI type", Reports.SELECTOR, otherThan(random, EmiType.CEMI.number())),
                        BadReport.of(
                                "a manufacturer code",
                                READ.with(Reports.MANUFACTURER, random.nextInt(256))
                                        .with(Reports.MANUFACTURER + 1, otherThan(random, 0)))),
                // To another group, or a vector that got through could pass for its repeat.
                read(0xFFFD));
        expectOnly(
                tunnel, "a start packet and then a whole transfer", List.of(start("1C", FILLING), READ), read(0xFFFF));
        expectOnly(
                tunnel,
                "two start packets and then an end packet",
                List.of(start("1C", FILLING), start("1C", COUNTING), Octets.fromHex("01260C" + COUNTING_END)),
                write(COUNTING + COUNTING_END));
        expectOnly(
                tunnel,
                "a report with a data length of 61",
                List.of(Octets.fromHex("01133D 0008003501030000 11001CE00000FFFE2B0080" + COUNTING)),
                write(COUNTING));
    }

    private static void expectOnly(Tunnel tunnel, String what, List<Octets> reports, LinkFrame frame) {
        tunnel.bench().step("Send " + what + ", and see one frame on the line");
        tunnel.send(reports);
        tunnel.expectOnLine(frame);
        tunnel.expectNothingOnLine();
    }

    private static BadReport spoilt(String field, int offset, int value) {
        return BadReport.of(field + " " + Hex.u8(value), READ.with(offset, value));
    }

    private static int otherThan(Random random, int... valid) {
        return IntStream.generate(() -> random.nextInt(256))
                .filter(value -> IntStream.of(valid).noneMatch(it -> it == value))
                .findFirst()
                .orElseThrow();
    }

    private static Octets start(String control, String data) {
        return Octets.fromHex("01153D 0008004101030000 1100" + control + "E00000FFFE370080" + data);
    }

    private static LinkFrame read(int group) {
        return LinkFrame.of(
                Priority.LOW,
                IndividualAddress.UNSET,
                new GroupAddress(group),
                new Tpdu.Unnumbered(Apdu.of(ApplicationService.GROUP_VALUE_READ)));
    }

    private static LinkFrame write(String data) {
        return LinkFrame.of(
                Priority.LOW,
                IndividualAddress.UNSET,
                new GroupAddress(0xFFFE),
                new Tpdu.Unnumbered(Apdu.of(ApplicationService.GROUP_VALUE_WRITE, Octets.fromHex(data))));
    }
}
