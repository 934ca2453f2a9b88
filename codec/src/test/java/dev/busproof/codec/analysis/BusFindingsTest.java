package dev.busproof.codec.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.codec.trace.Read;
import java.util.List;
import org.junit.jupiter.api.Test;

class BusFindingsTest {
    private static final String FRAME = "bc1012143de3008000c8c3";
    private static final String REPEAT = "9c1012143de3008000c8e3";
    private static final String ACK = "cc";

    private static String monitored(int status, String raw) {
        return "<Telegram RawData=\"2b030301%02x%s\"/>\n".formatted(status, raw);
    }

    private static List<String> findings(String... rows) {
        return Read.of("<CommunicationLog>\n" + String.join("", rows) + "</CommunicationLog>")
                .findings();
    }

    @Test
    void aFrameThatNobodyAcknowledgesIsFoundButNotTheLastOfTheTrace() {
        assertThat(findings(monitored(6, FRAME), monitored(7, REPEAT), monitored(0, ACK), monitored(1, FRAME)))
                .containsExactly("missing-ack 1");
        assertThat(Read.of(FRAME + "\n" + REPEAT + ACK + "\n").findings()).containsExactly("missing-ack 1");
    }

    @Test
    void aMonitorThatShowsNoAcksLacksNone() {
        assertThat(findings(monitored(0, FRAME), monitored(1, REPEAT), monitored(2, FRAME)))
                .isEmpty();
        assertThat(Read.of("2900bce010180504010081\n2900bce010180504010080\n").findings())
                .isEmpty();
    }

    @Test
    void whatTheMonitorLostOrWasNotRecordingIsNotMissing() {
        String start = monitored(0, ACK) + monitored(1, FRAME);

        assertThat(findings(start, monitored(2, REPEAT))).containsExactly("missing-ack 2");
        assertThat(findings(start, monitored(3, REPEAT))).isEmpty();
        assertThat(findings(start, monitored(0x0A, REPEAT))).isEmpty();
        assertThat(findings(start, "<RecordStop/><RecordStart/>", monitored(2, REPEAT)))
                .isEmpty();
        assertThat(findings(start, "<Telegram RawData=\"?\"/>", monitored(2, REPEAT)))
                .isEmpty();
    }

    @Test
    void aBadFrameIsFoundForItsDefectAlone() {
        assertThat(findings(
                        monitored(0, ACK),
                        monitored(1, FRAME.replace("c3", "c4")),
                        monitored(2, REPEAT.substring(0, 16)),
                        monitored(3, FRAME)))
                .containsExactly("bad-check-octet 2", "bad-length 3");
    }

    @Test
    void aRepeatFlagIsFalseOnlyIfTheMonitorWouldHaveShownTheOriginal() {
        String other = "bc1012143de3008000c9c2";
        String start = monitored(0, other) + monitored(1, ACK);

        assertThat(findings(start, monitored(2, REPEAT))).containsExactly("false-repeat 3");
        assertThat(findings(start, monitored(4, REPEAT))).isEmpty();
        assertThat(findings(start, monitored(0x82, FRAME), monitored(3, REPEAT)))
                .isEmpty();
        assertThat(findings(monitored(1, ACK), monitored(2, REPEAT))).isEmpty();
        assertThat(findings(monitored(0, other), monitored(1, REPEAT))).isEmpty();
    }

    @Test
    void extendedFramesThatAreShortOrOfAReservedFormatAreFound() {
        assertThat(Read.of("3ce01012143d01008089\n3ce11012143d01008088\n3ce41012143d01048089\n")
                        .findings())
                .containsExactly("wrong-format 1", "wrong-format 2");
    }

    @Test
    void aLoneCharacterIsJudgedByWhatWentBeforeIt() {
        assertThat(findings(monitored(0, "f010120001020e"), monitored(1, "bc"), monitored(2, "fe")))
                .isEmpty();
        assertThat(findings(monitored(0, FRAME), monitored(1, "bc"))).containsExactly("illegal-value 2");
    }

    @Test
    void aWrongLengthIsNotAlsoAWrongCheckOctet() {
        assertThat(findings(monitored(0, "bc1012143de2008000c8c2"))).containsExactly("bad-length 1");
    }

    @Test
    void otherMediaAreNotHeldToTheRulesOfTp1() {
        assertThat(findings("<RecordStart MediumType=\"RF\"/>", monitored(0, "1144ff03")))
                .isEmpty();
        assertThat(findings("<Telegram RawData=\"290a02080100010203040500bce010180504000081\"/>"))
                .isEmpty();
    }
}
