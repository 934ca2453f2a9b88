package dev.busproof.codec.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MonitorXmlTest {
    private static final String WRITE = "2900bce010180504010081";
    private static final String READ = "2900bce011010a03010000";
    private static final String FIRST = row("2026-03-01T10:00:00.1234567Z", WRITE.toUpperCase(Locale.ROOT));
    private static final String SECOND = row("2026-03-01T10:00:02Z", READ);
    private static final String LOG = "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n"
            + log("<RecordStart ConnectionName=\"Hall\" Mode=\"LinkLayer\" />\n" + FIRST + SECOND);

    private static String row(String time, String hex) {
        return "<Telegram Timestamp=\"" + time + "\" Service=\"L_Data.ind\" FrameFormat=\"CommonEmi\" RawData=\"" + hex
                + "\" />\n";
    }

    private static String log(String rows) {
        return "<CommunicationLog xmlns=\"http://knx.org/xml/telegrams/01\">\n" + rows + "</CommunicationLog>\n";
    }

    static Stream<byte[]> spellings() {
        Stream<String> texts = Stream.of(
                LOG,
                "\uFEFF" + LOG.replace("\n", "\r\n"),
                "Export of Monday & Tuesday\n\n" + LOG,
                LOG.toUpperCase(Locale.ROOT),
                LOG.toLowerCase(Locale.ROOT),
                LOG.replace(".1234567", ",1234567"),
                LOG.replace("<Telegram", "<knx:Telegram"),
                log(SECOND + FIRST),
                FIRST + SECOND,
                log("<!-- timezone offset +01:00 hour -->" + (FIRST + SECOND).replace("T10", "T11")),
                LOG.replace("T10", "T08").replace("Z\"", "-02:00\""));
        return Stream.concat(
                texts.map(text -> text.getBytes(StandardCharsets.UTF_8)),
                Stream.of(LOG.getBytes(StandardCharsets.UTF_16), LOG.getBytes(StandardCharsets.UTF_16LE)));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void allSpellingsGiveTheSameTelegrams(byte[] file) {
        Read read = Read.of(file);

        assertThat(read.octets()).containsExactly(WRITE, READ);
        assertThat(read.times()).containsExactly("2026-03-01T10:00:00.123456700Z", "2026-03-01T10:00:02Z");
        assertThat(read.cutOff()).isNull();
        assertThat(read.findings()).isEmpty();
    }

    @Test
    void aLongFileThatIsNewestFirstIsTurnedRoundAndKeepsItsLines() {
        int count = 10_000;
        Read read = Read.of(log(IntStream.range(0, count)
                .mapToObj(i -> row(Instant.ofEpochSecond(count - i).toString(), WRITE))
                .collect(Collectors.joining())));

        assertThat(read.telegrams())
                .hasSize(count)
                .allMatch(telegram -> telegram.seen().place() == count + 2 - telegram.number()
                        && telegram.seen().stamp().instant().getEpochSecond() == telegram.number());
        assertThat(read.notes()).contains("newest first").doesNotContain("backwards");
    }

    @Test
    void aCutOffOrBrokenFileGivesWhatItHas() {
        Read cut = Read.of(LOG.substring(0, LOG.indexOf(READ) + 6));
        Read broken = Read.of(log(FIRST + "<Telegram RawData=29 />\n" + SECOND));

        assertThat(cut.octets()).containsExactly(WRITE);
        assertThat(cut.cutOff()).isEqualTo("The file is cut off in line 5, after 1 telegram.");
        assertThat(broken.octets()).containsExactly(WRITE);
        assertThat(broken.cutOff()).contains("not well-formed in line 3");
    }

    @Test
    void aRowThatIsNotHexIsNamed() {
        Read read = Read.of(log(FIRST + row("2026-03-01T10:00:01Z", "29G0") + SECOND));

        assertThat(read.octets()).containsExactly(WRITE, READ);
        assertThat(read.notes()).contains("(line 3)", "not hex");
    }

    @Test
    void whatIsDangerousOrForeignIsRefusedWithItsCause() {
        String names = IntStream.range(0, 300).mapToObj(i -> "<e" + i + "/>").collect(Collectors.joining());
        Map.of(
                        "<!DOCTYPE a [<!ENTITY b \"29\">]>\n" + log(row("", "&b;")),
                        "DOCTYPE",
                        log("<a>".repeat(9)),
                        "nested more than 8",
                        log("<!--" + "a".repeat(100_000)),
                        "longer than 64 KiB",
                        log(names),
                        "different names",
                        "<KNX><Project/></KNX>",
                        "starts with <KNX>")
                .forEach((file, cause) -> assertThatThrownBy(() -> Read.of(file))
                        .isInstanceOf(TraceException.class)
                        .hasMessageContaining(cause));
    }

    @Test
    void theExportHoldsTheLinkLayerAndReadsBack() throws IOException {
        var out = new ByteArrayOutputStream();
        Instant at = Instant.parse("2026-03-01T10:00:00.123456789Z");
        var writer = new MonitorXmlWriter(out, "Run --> <1>");
        writer.write(at, "bus \"1\" <\u0001", Layer.CEMI, Octets.fromHex(WRITE));
        writer.write(at, "data", Layer.KNXIP, Octets.fromHex(TestCapture.frame(0x0420, "04010000" + READ)));
        writer.write(at, "data", Layer.KNXIP, Octets.fromHex(TestCapture.frame(0x0421, "04010000")));
        writer.write(at, "line", Layer.TP1, Octets.of(0xCC));
        writer.finish();

        Read read = Read.of(out.toByteArray());

        assertThat(read.octets()).containsExactly(WRITE, READ, "2b00cc");
        assertThat(read.times()).containsOnly("2026-03-01T10:00:00.123456700Z");
        assertThat(read.telegrams().get(0).seen().tap().name()).isEqualTo("bus \"1\" <");
        assertThat(read.cutOff()).isNull();
        assertThat(out.toString(StandardCharsets.UTF_8)).contains("Service=\"L_Busmon.ind\"", "link layer: 1.");
    }
}
