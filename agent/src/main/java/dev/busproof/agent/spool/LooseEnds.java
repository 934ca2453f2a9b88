package dev.busproof.agent.spool;

import dev.busproof.protocol.Ending;
import dev.busproof.protocol.Progress;
import dev.busproof.protocol.Verdict;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows an attempt's events, to be able to end it properly from wherever it was cut off. */
public final class LooseEnds {
    private boolean simulated;
    private @Nullable String caseId;
    private int openStep;
    private Instant rigTime = Instant.EPOCH;

    public void note(Progress progress) {
        if (progress instanceof Progress.RunStarted started) {
            simulated = started.rig().simulated();
        } else if (progress instanceof Progress.CaseStarted started) {
            caseId = started.caseId();
            rigTime = started.at();
        } else if (progress instanceof Progress.StepStarted started) {
            openStep = started.step();
            rigTime = started.at();
        } else if (progress instanceof Progress.Telegrams batch) {
            batch.telegrams().forEach(telegram -> rigTime = telegram.at());
        } else if (progress instanceof Progress.StepEnded ended) {
            openStep = 0;
            rigTime = ended.at();
        } else if (progress instanceof Progress.CaseEnded) {
            caseId = null;
            openStep = 0;
        }
    }

    /** The events that end the open step, give the open case an {@code error}, and interrupt the run. */
    public List<Progress> tieUp(String reason) {
        List<Progress> events = new ArrayList<>();
        if (caseId != null) {
            if (openStep > 0) {
                events.add(new Progress.StepEnded(caseId, openStep, List.of(), reason, rigTime));
            }
            // A simulated rig starts afresh, but a real device keeps what the case changed.
            String attention = simulated ? null : "The case was cut off, so its clean-up may not have run.";
            events.add(new Progress.CaseEnded(
                    caseId, Verdict.ERROR, "The case was cut off. " + reason, null, List.of(), attention, rigTime));
        }
        events.add(new Progress.RunEnded(Ending.INTERRUPTED, reason));
        return events;
    }
}
