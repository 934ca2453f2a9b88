package dev.busproof.codec.trace;

import static dev.busproof.codec.trace.TestCapture.ETHERNET;
import static dev.busproof.codec.trace.TestCapture.RAW;
import static dev.busproof.codec.trace.TestCapture.START;
import static dev.busproof.codec.trace.TestCapture.frame;
import static dev.busproof.codec.trace.TestCapture.ipv4;
import static dev.busproof.codec.trace.TestCapture.tcp;
import static dev.busproof.codec.trace.TestCapture.udp;
import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaptureTest {
    private static final String CLIENT = "10.0.0.1:50000";
    private static final String SERVER = "10.0.0.2:3671";
    private static final String ELSEWHERE = "10.0.0.2:40000";
    private static final String MACS = "020000000001020000000002";
    private static final String ONE = frame(0x0530, "2900bce010180504010081");
    private static final String TWO = frame(0x0208, "0700");
    private static final String PACKET = udp(CLIENT, SERVER, ONE);
    private static final int SYN = 0x02;
    private static final int ACK = 0x10;

    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true", "false, false"})
    void pcapReadsInBothOrdersAndResolutions(boolean bigEndian, boolean nanos) {
        Read read = Read.of(TestCapture.pcap(bigEndian ? BIG_ENDIAN : LITTLE_ENDIAN, nanos, RAW)
                .packet(1.25, PACKET)
                .bytes());

        assertThat(read.octets()).containsExactly(ONE);
        assertThat(read.times()).containsExactly("2023-11-14T22:13:21.250Z");
        assertThat(read.telegrams().get(0).route())
                .isEqualTo(new Route(Endpoint.parse(CLIENT), Endpoint.parse(SERVER), false));
        assertThat(read.cutOff()).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "1, " + MACS + "0800",
        "1, " + MACS + "88a80001810000020800",
        "113, 00000001000602000000000100000800",
        "276, 0800000000000002000100060200000000010000",
        "0, 02000000",
        "108, 00000002",
        "228, ''"
    })
    void eachLinkTypeGivesTheFrameWithoutPadding(int linkType, String header) {
        Read read = Read.of(TestCapture.pcap(LITTLE_ENDIAN, false, linkType)
                .packet(0, header + PACKET + "00000000")
                .bytes());

        assertThat(read.octets()).containsExactly(ONE);
        assertThat(read.findings()).isEmpty();
    }

    @Test
    void anUnknownLinkTypeIsNamed() {
        assertThat(Read.of(TestCapture.pcap(LITTLE_ENDIAN, false, 127)
                                .packet(0, PACKET)
                                .bytes())
                        .notes())
                .contains("no KNX telegram", "link type 127");
    }

    @Test
    void eachSectionAndInterfaceCountsTimeItsOwnWay() {
        Read read = Read.of(TestCapture.pcapng(LITTLE_ENDIAN)
                .describe(RAW, 9, 0)
                .describe(ETHERNET, 3, 0)
                .enhanced(0, START * 1_000_000_000 + 7, PACKET)
                .block(5, ByteBuffer.allocate(12))
                .enhanced(1, (START - 1) * 1000 + 7, MACS + "0800" + PACKET)
                .section(BIG_ENDIAN)
                .describe(RAW, 0x8A, START)
                .enhanced(0, 512, PACKET)
                .simple(PACKET)
                .bytes());

        assertThat(read.times())
                .containsExactly(
                        "2023-11-14T22:13:20.000000007Z",
                        "2023-11-14T22:13:19.007Z",
                        "2023-11-14T22:13:20.500Z",
                        "none");
        assertThat(read.octets()).containsOnly(ONE);
        assertThat(read.notes()).contains("Time runs backwards");
    }

    @Test
    void knxIsFoundOnAnyPortAndOtherTrafficIsNotTakenForIt() {
        Read read = Read.of(TestCapture.rawPcap()
                .packet(0, udp("10.0.0.1:3671", "10.0.0.9:53", "061001000001000000000000"))
                .packet(0, udp(CLIENT, ELSEWHERE, "0710020800080700"))
                .packet(0, udp(CLIENT, ELSEWHERE, ONE))
                .packet(0, udp(ELSEWHERE, CLIENT, "0710020800080700"))
                .packet(0, tcp(CLIENT, "10.0.0.9:80", 1, 1, ACK, "474554202f20"))
                .bytes());

        assertThat(read.telegrams())
                .extracting(telegram -> telegram.seen().place())
                .containsExactly(3L, 4L);
        assertThat(read.findings()).containsExactly("bad-length 2");
        assertThat(read.notes()).contains("(3, from packet 1 on)");
    }

    @Test
    void tcpIsReadOnceAndInOrderHoweverItIsCut() {
        String stream = ONE + TWO + ONE + TWO;
        int first = -10;
        Read read = Read.of(TestCapture.rawPcap()
                .packet(0, tcp(CLIENT, ELSEWHERE, first - 1, 0, SYN, ""))
                .packet(1, tcp(CLIENT, ELSEWHERE, first, 0, ACK, stream.substring(0, 2)))
                .packet(2, tcp(CLIENT, ELSEWHERE, first + 30, 0, ACK, stream.substring(60)))
                .packet(3, tcp(CLIENT, ELSEWHERE, first + 1, 0, ACK, stream.substring(2, 40)))
                .packet(4, tcp(CLIENT, ELSEWHERE, first + 1, 0, ACK, stream.substring(2, 40)))
                .packet(5, tcp(CLIENT, ELSEWHERE, first + 10, 0, ACK, stream.substring(20, 60)))
                .bytes());

        assertThat(read.octets()).containsExactly(ONE, TWO, ONE, TWO);
        assertThat(read.findings()).isEmpty();
        assertThat(read.notes()).contains("captured again");
    }

    @Test
    void whatTheCaptureLacksOfAStreamIsNoFinding() {
        Read read = Read.of(TestCapture.rawPcap()
                .packet(0, tcp(CLIENT, SERVER, 100, 0, ACK, "010081" + TWO + ONE.substring(0, 14)))
                .packet(1, tcp(CLIENT, SERVER, 200, 0, ACK, "0081" + TWO))
                .packet(2, tcp(SERVER, CLIENT, 1, 210, ACK, ONE))
                .packet(3, tcp(CLIENT, SERVER, 210, 0, ACK, ONE.substring(0, 20)))
                .bytes());

        assertThat(read.octets()).containsExactly(TWO, TWO, ONE);
        assertThat(read.findings()).isEmpty();
        assertThat(read.notes()).contains("Parts of TCP streams");
    }

    @Test
    void octetsInPlaceOfAHeaderInAWholeStreamAreAFinding() {
        Read read = Read.of(TestCapture.rawPcap()
                .packet(0, tcp(CLIENT, SERVER, 1, 0, ACK, TWO + "ffff" + ONE))
                .bytes());

        assertThat(read.octets()).containsExactly(TWO, "ffff", ONE);
        assertThat(read.findings()).contains("bad-length 2");
    }

    @Test
    void fragmentsAreJoinedInAnyOrder() {
        String datagram = TestCapture.udpSegment(CLIENT, SERVER, ONE);
        Read read = Read.of(TestCapture.rawPcap()
                .packet(0, ipv4(CLIENT, SERVER, 17, 2, datagram.substring(32)))
                .packet(0, ipv4(CLIENT, SERVER, 17, 0x2000, datagram.substring(0, 32)))
                .packet(0, ipv4(CLIENT, SERVER, 17, 0x2000, datagram.substring(0, 32)))
                .bytes());

        assertThat(read.octets()).containsExactly(ONE);
        assertThat(read.notes()).contains("fragments are not all in the capture were passed over (packet 3)");
    }

    @Test
    void aSnappedPacketIsShownAndNotBlamed() {
        Read read = Read.of(TestCapture.rawPcap()
                .snapped(0, PACKET, 40)
                .snapped(0, tcp(CLIENT, SERVER, 1, 0, ACK, ONE), 50)
                .snapped(0, tcp(CLIENT, SERVER, 18, 0, ACK, ONE), 50)
                .bytes());

        assertThat(read.telegrams()).hasSize(3).allMatch(TraceTelegram::snapped);
        assertThat(read.findings()).isEmpty();
    }

    @Test
    void aCutOffCaptureGivesWhatItHasAndSaysWhereItEnds() {
        byte[] pcap = TestCapture.rawPcap().packet(0, PACKET).packet(0, PACKET).bytes();
        byte[] pcapng = TestCapture.pcapng(BIG_ENDIAN)
                .describe(RAW, 6, 0)
                .enhanced(0, 1, PACKET)
                .enhanced(0, 2, PACKET)
                .bytes();

        for (byte[] file : List.of(pcap, pcapng)) {
            Read read = Read.of(Arrays.copyOf(file, file.length - 5));
            assertThat(read.octets()).containsExactly(ONE);
            assertThat(read.cutOff()).contains("cut off after packet 1", "octet " + (file.length - 5));
        }
    }

    @Test
    void aRecordThatClaimsGigabytesEndsTheCapture() {
        byte[] file = TestCapture.rawPcap().packet(0, PACKET).bytes();
        file[24 + 11] = 0x7F;

        assertThat(Read.of(file).cutOff()).contains("damaged before its first packet", "the limit is 1048576");
    }

    @Test
    void ourOwnExportReadsBackInEveryLayer() throws IOException {
        var out = new ByteArrayOutputStream();
        var writer = new PcapngWriter(out, "Run");
        Instant at = Instant.ofEpochSecond(START, 123_456_789);
        for (Layer layer : Layer.values()) {
            boolean ip = layer == Layer.KNXIP;
            writer.write(new CapturedFrame(
                    at,
                    layer,
                    ip,
                    ip ? Endpoint.parse(CLIENT) : null,
                    ip ? Endpoint.parse(ELSEWHERE) : null,
                    Octets.of(1, 2, 3),
                    "Telegram"));
        }

        Read read = Read.of(out.toByteArray());

        assertThat(read.telegrams()).extracting(TraceTelegram::layer).containsExactly(Layer.values());
        assertThat(read.octets()).containsOnly("010203");
        assertThat(read.times()).containsOnly(at.toString());
        assertThat(read.telegrams().get(0).route().destination()).hasToString(ELSEWHERE);
        assertThat(read.telegrams().get(0).seen().way()).isEqualTo(Sighting.Way.SENT);
    }

    @Test
    void aPackedFileReadsAndItsLimitsCountWhatIsUnpacked() throws IOException {
        TestCapture capture = TestCapture.rawPcap();
        IntStream.range(0, 30_000).forEach(i -> capture.packet(i, PACKET));
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(capture.bytes());
        }
        byte[] file = packed.toByteArray();

        assertThat(Read.of(file).telegrams()).hasSize(30_000);
        assertThat(Read.of(Arrays.copyOf(file, 500)).cutOff()).contains("packed file is cut off");
        assertThatThrownBy(() -> Read.of(file, new TraceReader(new TraceLimits(1 << 20, 99_999), null)))
                .hasMessageContaining("larger than 1 MiB");
        assertThatThrownBy(() -> Read.of(file, new TraceReader(new TraceLimits(9 << 20, 1000), null)))
                .hasMessageContaining("more than 1,000 telegrams");
    }
}
