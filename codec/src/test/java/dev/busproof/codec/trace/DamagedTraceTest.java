package dev.busproof.codec.trace;

import static dev.busproof.codec.trace.TestCapture.frame;
import static dev.busproof.codec.trace.TestCapture.tcp;
import static dev.busproof.codec.trace.TestCapture.udp;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever happens to a file, it is read or refused with a sentence. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedTraceTest {
    private static final int MUTATIONS = Integer.getInteger("mutations", 600);
    private static final String CLIENT = "10.0.0.1:50000";
    private static final String SERVER = "10.0.0.2:3671";
    private static final String REQUEST = frame(0x0420, "040700001100bce000000504010081");
    private static final String ACK = frame(0x0421, "04070000");
    private static final String MONITORED = "2b090301030604bad64193bc1012143de3008000c8c3";

    static Stream<byte[]> soundFiles() throws IOException {
        String datagram = TestCapture.udpSegment(CLIENT, SERVER, REQUEST);
        List<String> packets = List.of(
                udp(CLIENT, SERVER, frame(0x0205, "0801000000000000080100000000000004040200")),
                udp(SERVER, CLIENT, frame(0x0206, "070008010a0000020e57040411fa")),
                TestCapture.ipv4(CLIENT, SERVER, 17, 0x2000, datagram.substring(0, 32)),
                TestCapture.ipv4(CLIENT, SERVER, 17, 2, datagram.substring(32)),
                udp(SERVER, CLIENT, ACK),
                tcp(CLIENT, SERVER, 1, 0, 0x10, REQUEST + REQUEST.substring(0, 8)),
                tcp(CLIENT, SERVER, 26, 0, 0x10, REQUEST.substring(8)));
        TestCapture pcap = TestCapture.rawPcap();
        TestCapture pcapng = TestCapture.pcapng(ByteOrder.LITTLE_ENDIAN).describe(TestCapture.ETHERNET, 9, 0);
        for (String packet : packets) {
            pcap.packet(1, packet);
            pcapng.enhanced(0, 1, "020000000001020000000002810000010800" + packet);
        }
        var exported = new ByteArrayOutputStream();
        var writer = new PcapngWriter(exported, "Run");
        writer.write(new CapturedFrame(
                Instant.EPOCH,
                Layer.KNXIP,
                true,
                Endpoint.parse(CLIENT),
                Endpoint.parse(SERVER),
                Octets.fromHex(REQUEST),
                "First"));
        writer.write(new CapturedFrame(
                Instant.EPOCH, Layer.EMI2, true, null, null, Octets.fromHex("29bc120f230de10080"), "Second"));
        var xml = new ByteArrayOutputStream();
        var monitor = new MonitorXmlWriter(xml, "timezone offset +01:00 hour");
        monitor.write(Instant.ofEpochSecond(9999), "bus", Layer.CEMI, Octets.fromHex(MONITORED));
        monitor.write(Instant.ofEpochSecond(9000), "bus", Layer.TP1, Octets.of(0xCC));
        monitor.finish();
        String hex = "Title\n2026-03-01T10:00:00.25Z TX " + REQUEST + "\n2;01.03.2026 10:00:01,5;" + ACK + "\n0.5 "
                + MONITORED
                + " # bus\n680909687311000000110150c6ac16\n0113130008000b0101000049bc120f230de3008006d8\n0xCC\n";
        return Stream.of(
                pcap.bytes(),
                pcapng.simple("00").bytes(),
                exported.toByteArray(),
                xml.toByteArray(),
                hex.getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @MethodSource("soundFiles")
    void everyTruncationIsReadOrRefused(byte[] file) {
        List<String> whole = Read.of(file).octets();
        assertThat(whole).hasSizeGreaterThan(1);

        for (int length = 0; length < file.length; length++) {
            Optional<Read> read = readOrRefused(Arrays.copyOf(file, length));
            // Text cannot tell a short frame from a cut in its only line.
            if (read.isPresent() && read.get().analysis().reading().format() != TraceFormat.HEX) {
                assertThat(read.get().findings()).isEmpty();
                assertThat(whole).containsAll(read.get().octets());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("soundFiles")
    void everyMutationIsReadOrRefused(byte[] file) {
        var random = new Random(file.length);
        int read = 0;
        for (int round = 0; round < MUTATIONS; round++) {
            byte[] mutated = file.clone();
            for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
                int[] values = {0, 0xFF, random.nextInt(), file[random.nextInt(file.length)]};
                mutated[random.nextInt(file.length)] = (byte) values[random.nextInt(values.length)];
            }
            read += readOrRefused(mutated).isPresent() ? 1 : 0;
        }
        assertThat(read).isPositive();
    }

    private static Optional<Read> readOrRefused(byte[] file) {
        try {
            Read read = Read.of(file);
            assertThat(read.analysis().findings())
                    .allMatch(finding -> finding.telegram() >= 1
                            && finding.telegram() <= read.telegrams().size());
            return Optional.of(read);
        } catch (TraceException refusal) {
            assertThat(refusal.getMessage()).isNotBlank();
            return Optional.empty();
        } catch (RuntimeException crash) {
            throw new AssertionError(HexFormat.of().formatHex(file), crash);
        }
    }
}
