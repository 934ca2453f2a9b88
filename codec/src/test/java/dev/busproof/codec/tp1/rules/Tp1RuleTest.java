package dev.busproof.codec.tp1.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.codec.Octets;
import dev.busproof.codec.tp1.Tp1;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class Tp1RuleTest {
    private static final double BIT = 1e9 / 9600;
    private static final String FRAME = "BC 1012 143D E1 0080 ++";
    private static final String REPEAT = "9C 1012 143D E1 0080 ++";

    /** A trailing ++ stands for the right check octet. */
    private static Octets octets(String hex) {
        Octets given = Octets.fromHex(hex.replace("++", ""));
        return hex.contains("++") ? given.plus(Octets.of(Tp1.checkOctet(given))) : given;
    }

    private static List<Heard> untimed(String frames) {
        List<Heard> line = new ArrayList<>();
        for (String frame : frames.split("/", -1)) {
            line.add(Heard.untimed(line.size(), octets(frame)));
        }
        return line;
    }

    /** Frames with the same pause between them all, as a monitor of each character hears them. */
    private static List<Heard> timed(String frames, int bits, double micros, long resolution) {
        Octets all = Octets.EMPTY;
        List<Long> starts = new ArrayList<>();
        double next = 0;
        for (Heard frame : untimed(frames)) {
            all = all.plus(frame.octets());
            for (int i = 0; i < frame.octets().length(); i++) {
                starts.add(Math.round(next));
                next += 13 * BIT;
            }
            next += (bits - 2) * BIT + micros * 1000;
        }
        return Heard.split(all, starts, resolution);
    }

    private static Ruling ofLast(Tp1Rule rule, List<Heard> line) {
        return rule.over(line, heard -> heard.equals(line.get(line.size() - 1)));
    }

    @ParameterizedTest
    @CsvSource({
        "CONTROL_FIELD, BC 1012 143D E3 0080 00C8 C3, KEPT",
        "CONTROL_FIELD, BD 1012 143D E1 0080 ++, BROKEN",
        "CONTROL_FIELD, 7C E0 1012 143D 01 0080 ++, BROKEN",
        "CONTROL_FIELD, CC, NOT_SEEN",
        "STANDARD_LENGTH, BC 1012 1001 60 80 ++, KEPT",
        "STANDARD_LENGTH, BC 1012 143D E2 0080 ++, BROKEN",
        "STANDARD_LENGTH, BC 1012 143D E0 0080 ++, BROKEN",
        "STANDARD_LENGTH, BC 1012, BROKEN",
        "CHECK_OCTET, BC 1012 143D E3 0080 00C8 C3, KEPT",
        "CHECK_OCTET, BC 1012 143D E3 0080 00C8 3C, BROKEN",
        "CHECK_OCTET, BC 1012 143D E3 0080 00, NOT_SEEN",
        "SHORT_IS_STANDARD, " + FRAME + ", KEPT",
        "SHORT_IS_STANDARD, 3C E0 1012 143D 0F 0080 0102030405060708090A0B0C0D0E ++, BROKEN",
        "SHORT_IS_STANDARD, 3C E0 1012 143D 10 0080 0102030405060708090A0B0C0D0E0F ++, NOT_SEEN",
        "SHORT_IS_STANDARD, 3C E4 1012 143D 01 0480 ++, NOT_SEEN",
        "EXTENDED_CONTROL, 3C E3 1012 143D 01 0480 ++, BROKEN",
        "EXTENDED_CONTROL, 3C E4 1012 143D 01 0480 ++, KEPT",
        "EXTENDED_CONTROL, 3C E7 1012 143D 01 0480 ++, KEPT",
        "EXTENDED_CONTROL, 3C E8 1012 143D 01 0480 ++, BROKEN",
        "EXTENDED_CONTROL, 3C 64 1012 143D 01 0480 ++, BROKEN",
        "EXTENDED_CONTROL, 3C E8 1012 143D 01 0480 00, NOT_SEEN",
        "EXTENDED_LENGTH, 3C E4 1012 143D 01 0480 ++, KEPT",
        "EXTENDED_LENGTH, 3C E4 1012 143D 02 0480 ++, BROKEN",
        "POLL_LENGTH, F0 1012 0001 02 0E 11 FE, KEPT",
        "POLL_LENGTH, F0 1012 0001 02 0E 11 FE FE, BROKEN",
        "POLL_LENGTH, F0 1012 0001 ++, BROKEN",
        "POLL_SLOTS, F0 1012 0001 00 ++, BROKEN",
        "POLL_SLOTS, F0 1012 0001 01 ++, KEPT",
        "POLL_SLOTS, F0 1012 0001 0F ++, KEPT",
        "POLL_SLOTS, F0 1012 0001 10 ++, BROKEN",
        "POLL_CHECK_OCTET, F0 1012 0001 02 0E 11 FE, KEPT",
        "POLL_CHECK_OCTET, F0 1012 0001 02 0F, BROKEN",
        "POLL_NOT_REPEATED, F0 1012 0001 02 ++, KEPT",
        "POLL_NOT_REPEATED, D0 1012 0001 02 ++, BROKEN",
        "ACKNOWLEDGEMENT_CODE, " + FRAME + "/0C, KEPT",
        "ACKNOWLEDGEMENT_CODE, " + FRAME + "/33, BROKEN",
        "ACKNOWLEDGEMENT_CODE, F0 1012 0001 02 ++/33, NOT_SEEN",
        "REPEAT_FLAG, " + FRAME + "/0C/" + REPEAT + ", KEPT",
        "REPEAT_FLAG, " + FRAME + "/BC 1013 143D E1 0081 ++/CC/" + REPEAT + ", KEPT",
        "REPEAT_FLAG, " + REPEAT + ", BROKEN",
        "REPEAT_FLAG, BC 1012 143D E1 0081 ++/CC/" + REPEAT + ", BROKEN",
        "REPEAT_FLAG, BC 1012 143D E1 0081 00/0C/" + REPEAT + ", NOT_SEEN",
        "REPEAT_FLAG, " + FRAME + "/" + FRAME + ", NOT_SEEN",
    })
    void judgesOctets(Tp1Rule rule, String frames, Outcome outcome) {
        assertThat(ofLast(rule, untimed(frames)).outcome()).isEqualTo(outcome);
    }

    @ParameterizedTest
    @CsvSource({"254, KEPT", "255, BROKEN"})
    void theLongestFrameHasALengthOf254(int length, Outcome outcome) {
        String frame = "3C E0 1012 143D %02X 00%s ++".formatted(length, "80".repeat(length));
        assertThat(ofLast(Tp1Rule.EXTENDED_LENGTH, untimed(frame)).outcome()).isEqualTo(outcome);
    }

    @ParameterizedTest
    @CsvSource({
        "IDLE_53, CC/" + FRAME + ", 53, -50,",
        "IDLE_53, CC/B4 1012 143D E1 0080 ++, 53, -50,",
        "IDLE_50, CC/B8 1012 143D E1 0080 ++, 50, -50,",
        "IDLE_50, CC/" + REPEAT + ", 50, -50,",
        "IDLE_50, CC/F0 1012 0001 02 ++, 50, -50,",
        "ACKNOWLEDGEMENT_TIME, " + FRAME + "/CC, 15, -5, 20",
        "POLL_ANSWER_TIME, F0 1012 0001 02 ++/11/22, 5, -30, 30",
        "FILL_TIME, F0 1012 0001 02 ++/FE, 6, -30, 30",
        "WAIT_AFTER_BUSY, " + FRAME + "/C0/" + REPEAT + ", 150, 0,",
        "WAIT_AFTER_BUSY, " + FRAME + "/00/" + REPEAT + ", 150, 0,",
    })
    void judgesAPauseNoMoreFinelyThanItsSource(Tp1Rule rule, String frames, int bits, int early, Integer late) {
        assertLimit(rule, frames, bits, early, -1);
        if (late != null) {
            assertLimit(rule, frames, bits, late, 1);
        }
        assertThat(ofLast(rule, untimed(frames)).outcome()).isEqualTo(Outcome.UNRESOLVED);
    }

    private static void assertLimit(Tp1Rule rule, String frames, int bits, int limit, int outwards) {
        List<Outcome> outcomes = new ArrayList<>();
        for (double beyond : new double[] {-1.1, -0.9, 0.9, 1.1}) {
            outcomes.add(ofLast(rule, timed(frames, bits, limit + beyond * outwards, 1000))
                    .outcome());
        }
        assertThat(outcomes).containsExactly(Outcome.KEPT, Outcome.UNRESOLVED, Outcome.UNRESOLVED, Outcome.BROKEN);
    }

    @ParameterizedTest
    @CsvSource({"-2200, BROKEN", "-1800, KEPT", "4800, KEPT", "5200, BROKEN"})
    void oneCharacterOffItsPlaceBreaksTheSpacing(long nanos, Outcome outcome) {
        Heard even = timed(FRAME, 50, 0, 100).get(0);
        List<Long> starts = new ArrayList<>(even.starts());
        starts.set(8, starts.get(8) + nanos);

        Ruling ruling = ofLast(Tp1Rule.CHARACTER_SPACING, List.of(new Heard(0, even.octets(), starts, 100)));

        assertThat(ruling.outcome()).isEqualTo(outcome);
        assertThat(ruling.decisive().orElseThrow().judgement().field()).isEqualTo("Spacing before character 8");
    }

    @ParameterizedTest
    @CsvSource({"0, UNRESOLVED", "200, UNRESOLVED", "300, BROKEN"})
    void theEndOfAFrameIsInDoubtWhereOnlyItsStartIsStamped(double micros, Outcome outcome) {
        List<Heard> line = timed(FRAME + "/CC", 15, micros, 1000).stream()
                .map(heard ->
                        new Heard(heard.number(), heard.octets(), heard.starts().subList(0, 1), 1000))
                .toList();
        assertThat(ofLast(Tp1Rule.ACKNOWLEDGEMENT_TIME, line).outcome()).isEqualTo(outcome);
    }

    @Test
    void aBreachSaysWhatWasExpectedAndWhatCame() {
        Ruling ruling = ofLast(Tp1Rule.ACKNOWLEDGEMENT_TIME, timed(FRAME + "/CC", 15, 42, 1000));
        assertThat(ruling.decisive().orElseThrow().judgement())
                .hasToString("Time before the acknowledgement: expected 15 bit times -5/+20 µs,"
                        + " received 15 bit times + 42 µs, known to 1 µs");
    }

    @ParameterizedTest
    @EnumSource
    void aRuleThatSawNothingOfTheDeviceHasNotPassed(Tp1Rule rule) {
        assertThat(rule.over(timed(FRAME + "/CC", 15, 0, 0), heard -> false).outcome())
                .isEqualTo(Outcome.NOT_SEEN);
    }
}
