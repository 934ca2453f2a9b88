package dev.busproof.codec.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.codec.trace.Read;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Connections between the devices 1.1.250 and 1.1.1, as a group monitor shows them. */
class TransportFindingsTest {

    private static final String TOOL = "11fa1101";
    private static final String DEVICE = "110111fa";

    private final List<String> rows = new ArrayList<>();
    private int second;

    private TransportFindingsTest add(String addresses, String tpdu) {
        String code = addresses.equals(TOOL) ? "2e" : "29";
        rows.add("%d.000 %s00b060%s%02x%s\n".formatted(second, code, addresses, tpdu.length() / 2 - 1, tpdu));
        return this;
    }

    private TransportFindingsTest connect() {
        return add(TOOL, "80");
    }

    private TransportFindingsTest read(int sequence) {
        return add(TOOL, "%02x00".formatted(0x43 | (sequence & 15) << 2));
    }

    private TransportFindingsTest ack(String addresses, int sequence) {
        return add(addresses, "%02x".formatted(0xC2 | (sequence & 15) << 2));
    }

    private TransportFindingsTest exchange(int sequence) {
        return read(sequence)
                .ack(DEVICE, sequence)
                .add(DEVICE, "%02x4007b0".formatted(0x43 | (sequence & 15) << 2))
                .ack(TOOL, sequence);
    }

    private TransportFindingsTest after(int seconds) {
        second += seconds;
        return this;
    }

    private List<String> findings() {
        return findingsIn(rows);
    }

    private static List<String> findingsIn(List<String> lines) {
        return Read.of(String.join("", lines)).findings();
    }

    @Test
    void aSoundConnectionHasNoFindingWhicheverFrameOrDirectionTheTraceLacks() {
        connect();
        IntStream.range(0, 18).forEach(sequence -> exchange(sequence).after(3));
        read(18).read(18).ack(DEVICE, 18).add(TOOL, "81").connect().exchange(0).exchange(1);

        assertThat(findings()).isEmpty();
        for (int lost = 0; lost < rows.size(); lost++) {
            var rest = new ArrayList<>(rows);
            rest.remove(lost);
            assertThat(findingsIn(rest)).as("without row %d", lost).isEmpty();
            assertThat(findingsIn(rows.subList(lost, rows.size()))).isEmpty();
        }
        assertThat(findingsIn(rows.stream().filter(row -> row.contains(TOOL)).toList()))
                .isEmpty();
    }

    @Test
    void aSkippedNumberIsOneFinding() {
        assertThat(connect().exchange(0).exchange(2).exchange(3).findings()).containsExactly("sequence-gap 6");
    }

    @Test
    void aRepeatAfterSecondsShowsThatTheAckIsMissing() {
        connect().exchange(0).read(1).after(3).read(1).ack(DEVICE, 1);

        assertThat(findings()).containsExactly("missing-ack 6");
        assertThat(findingsIn(rows.stream().filter(row -> row.contains(TOOL)).toList()))
                .as("the trace would not hold the device's acknowledgements")
                .isEmpty();
    }

    @Test
    void nothingIsConcludedAcrossAMalformedFrame() {
        assertThat(connect().exchange(0).add(TOOL, "47").exchange(2).findings()).containsExactly("bad-length 6");
    }
}
