package dev.busproof.engine.bench;

import dev.busproof.engine.cases.CaseDescription;
import dev.busproof.engine.measure.DecisionRule;
import dev.busproof.engine.measure.Exchange;
import dev.busproof.engine.measure.JudgedReading;
import dev.busproof.engine.measure.Judgement;
import dev.busproof.engine.measure.Measuring;
import dev.busproof.engine.measure.Quantity;
import dev.busproof.engine.measure.Reading;
import dev.busproof.engine.measure.ReadingJudge;
import dev.busproof.engine.measure.Signal;
import dev.busproof.engine.measure.Standing;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.result.Phase;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.rig.Instruments;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A case's way to the instruments. It keeps what is read; the engine judges that when the steps are over. */
public final class InstrumentPort {
    private final CaseDescription description;
    private final RunState run;
    private final Journal journal;
    private final List<Reading> readings = new ArrayList<>();
    private final List<Exchange> dialogue = new ArrayList<>();

    InstrumentPort(CaseDescription description, RunState run, Journal journal) {
        this.description = description;
        this.run = run;
        this.journal = journal;
    }

    /** Takes the one reading of a quantity that the case declares. */
    public void read(Quantity quantity, Signal signal) {
        requireUnread(quantity);
        if (!description.equipment().contains(signal.equipment())) {
            throw new IllegalStateException("The case must declare the instrument for " + quantity.id() + ".");
        }
        Instruments.Sample sample = run.rig().instruments().read(signal, dialogue::add);
        readings.add(Reading.of(quantity, sample.value(), sample.uncertainty(), sample.source()));
    }

    /** Notes a quantity that the case has counted itself. */
    public void count(Quantity quantity, int count, String source) {
        requireUnread(quantity);
        readings.add(new Reading(
                quantity.id(), BigDecimal.valueOf(count), BigDecimal.ZERO, Integer.toString(count), source));
    }

    private void requireUnread(Quantity quantity) {
        if (!description.quantities().contains(quantity)
                || readings.stream().anyMatch(earlier -> earlier.quantity().equals(quantity.id()))) {
            throw new IllegalStateException("The case must declare " + quantity.id() + ", and read it once.");
        }
    }

    /** In volts. Only for a rig with {@link Equipment#SUPPLY}. */
    public BigDecimal supplySetting() {
        return run.rig().instruments().supplySetting(dialogue::add);
    }

    public void setSupply(BigDecimal volts) {
        if (!description.needsIsolation()) {
            throw new IllegalStateException("A case that changes the bus supply must ask for an isolated rig.");
        }
        run.rig().instruments().setSupply(volts, dialogue::add);
    }

    /** The last step of a {@code measure} case. It ends the case unless the readings pass. */
    void judge() {
        if (description.quantities().isEmpty()) {
            return;
        }
        journal.begin(Phase.TEST, "Hold the readings against their limits");
        Judgement judgement = judgement();
        for (JudgedReading entry : judgement.readings()) {
            Quantity quantity = entry.quantity();
            boolean within = entry.standing() == Standing.WITHIN;
            journal.add(new Check(quantity.title(), quantity.limits(), entry.shown(), within, null, null), true);
        }
        if (judgement.verdict() != Verdict.PASS) {
            boolean failed = judgement.verdict() == Verdict.FAIL;
            throw new CaseEnd(
                    failed ? CaseEnd.Cause.CHECK_FAILED : CaseEnd.Cause.NOT_PUT_TO_THE_TEST, judgement.reason(), null);
        }
    }

    /** All that was read and said, however the case ended. Null for a case that measures nothing. */
    @Nullable
    Measuring record() {
        return description.quantities().isEmpty() ? null : new Measuring(judgement(), List.copyOf(dialogue));
    }

    private Judgement judgement() {
        return ReadingJudge.judge(
                description.quantities(), readings, run.plan().parameters().get(DecisionRule.PARAMETER));
    }
}
