package dev.busproof.codec.tp1.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The rules of KNX 3/2/2 that can be judged by listening alone. Cases and the analysis of traces share them. */
public enum Tp1Rule {
    CONTROL_FIELD("2.2.2"),
    REPEAT_FLAG("2.2.2"),
    STANDARD_LENGTH("2.2.4.5"),
    /** Of standard and extended frames. */
    CHECK_OCTET("2.2.4.6"),
    SHORT_IS_STANDARD("2.2.5.1"),
    EXTENDED_CONTROL("2.2.5.3"),
    EXTENDED_LENGTH("2.2.5.6"),
    POLL_LENGTH("2.2.6.1"),
    POLL_SLOTS("2.2.6.4"),
    POLL_CHECK_OCTET("2.2.6.5"),
    ACKNOWLEDGEMENT_CODE("2.2.7"),
    /** Before the first transmission of a frame of low or normal priority. */
    IDLE_53("2.3.1"),
    /** Before any other request. */
    IDLE_50("2.3.1"),
    CHARACTER_SPACING("2.3.1"),
    ACKNOWLEDGEMENT_TIME("2.3.1"),
    POLL_ANSWER_TIME("2.3.1"),
    FILL_TIME("2.3.1"),
    POLL_NOT_REPEATED("2.3.2"),
    WAIT_AFTER_BUSY("2.4.1");

    private final String clause;

    Tp1Rule(String clause) {
        this.clause = clause;
    }

    public String clause() {
        return "KNX 3/2/2, " + clause;
    }

    /** Empty if the rule does not apply to it. */
    public Optional<Judgement> judge(Turn turn) {
        return switch (this) {
            case CONTROL_FIELD -> Layouts.control(turn);
            case REPEAT_FLAG -> Layouts.repeatFlag(turn);
            case STANDARD_LENGTH -> Layouts.standardLength(turn);
            case CHECK_OCTET -> Layouts.checkOctet(turn);
            case SHORT_IS_STANDARD -> Layouts.shortIsStandard(turn);
            case EXTENDED_CONTROL -> Layouts.extendedControl(turn);
            case EXTENDED_LENGTH -> Layouts.extendedLength(turn);
            case POLL_LENGTH -> Layouts.pollLength(turn);
            case POLL_SLOTS -> Layouts.pollSlots(turn);
            case POLL_CHECK_OCTET -> Layouts.pollCheckOctet(turn);
            case ACKNOWLEDGEMENT_CODE -> Layouts.acknowledgementCode(turn);
            case IDLE_53 -> Timings.longIdle(turn);
            case IDLE_50 -> Timings.shortIdle(turn);
            case CHARACTER_SPACING -> Timings.spacing(turn);
            case ACKNOWLEDGEMENT_TIME -> Timings.acknowledgement(turn);
            case POLL_ANSWER_TIME -> Timings.pollAnswer(turn);
            case FILL_TIME -> Timings.fill(turn);
            case POLL_NOT_REPEATED -> Layouts.pollNotRepeated(turn);
            case WAIT_AFTER_BUSY -> Timings.afterBusy(turn);
        };
    }

    /**
     * Judges a recording that began on a quiet line.
     *
     * @param line all that was on the line, in order
     * @param judged picks what the device sent; the rest only gives it its place
     */
    public Ruling over(List<Heard> line, Predicate<Heard> judged) {
        Watch watch = Watch.ofQuietLine();
        List<Ruling.Entry> entries = new ArrayList<>();
        for (Heard heard : line) {
            Turn turn = watch.hear(heard);
            if (judged.test(heard)) {
                judge(turn).ifPresent(judgement -> entries.add(new Ruling.Entry(heard, judgement)));
            }
        }
        return new Ruling(this, entries);
    }
}
