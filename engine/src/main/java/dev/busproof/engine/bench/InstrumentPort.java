package dev.busproof.engine.bench;

import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.cases.CaseDescription;
import dev.busproof.engine.cases.Equipment;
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
import dev.busproof.engine.measure.Tuning;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.result.Phase;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.rig.Instruments;
import dev.busproof.engine.rig.Oscilloscope;
import dev.busproof.engine.rig.RfGenerator;
import dev.busproof.engine.wave.Capture;
import dev.busproof.engine.wave.Evaluation;
import dev.busproof.engine.wave.Probing;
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
    private final List<Capture> captures = new ArrayList<>();

    InstrumentPort(CaseDescription description, RunState run, Journal journal) {
        this.description = description;
        this.run = run;
        this.journal = journal;
    }

    /** Takes the one reading of a quantity that the case declares. */
    public void read(Quantity quantity, Signal signal) {
        requireUnread(quantity);
        note(quantity, sample(signal));
    }

    /** Reads an instrument, for a quantity that the case works out itself. */
    public Instruments.Sample sample(Signal signal) {
        requireDeclared(signal.equipment());
        return run.rig().instruments().read(signal, dialogue::add);
    }

    /** Reads an RF instrument. */
    public Instruments.Sample sample(Signal signal, Tuning tuning) {
        requireDeclared(signal.equipment());
        return run.rig().instruments().read(signal, tuning, dialogue::add);
    }

    /** Whether the declaration makes it one of this device's quantities. */
    public boolean isDue(Quantity quantity) {
        return quantity.proviso().holds(run.plan().declaration().values());
    }

    /** @param why a clause for the user, without a full stop */
    public void leaveUnread(Quantity quantity, String why) {
        requireUnread(quantity);
        readings.add(Reading.unread(quantity, "", why));
    }

    /** Its telegrams fill a channel, so the rig must be shielded. */
    public RfGenerator startGenerator(Tuning tuning, int dbm) {
        requireDeclared(Equipment.RF_GENERATOR);
        requireDeclared(Equipment.RF_SHIELDING);
        return run.rig().instruments().startGenerator(tuning, dbm, dialogue::add);
    }

    /** Only for a rig with {@link Equipment#RF_COUNTER}. */
    public long receptions() {
        return run.rig().instruments().receptions(dialogue::add);
    }

    /** Notes a quantity that the case has worked out itself. */
    public void note(Quantity quantity, Instruments.Sample sample) {
        requireUnread(quantity);
        readings.add(Reading.of(quantity, sample.value(), sample.uncertainty(), sample.source()));
    }

    public void startRecording() {
        run.rig().instruments().oscilloscope().start(dialogue::add);
    }

    public Oscilloscope.Recording fetch(Oscilloscope.Sweep sweep) {
        sweep.probes().forEach(probe -> requireDeclared(probe.equipment()));
        return run.rig().instruments().oscilloscope().fetch(sweep, dialogue::add);
    }

    /**
     * Reads quantities that the case declares from a recording, which is kept with them.
     *
     * @param quantities each with the feature that it is read as
     * @param sender whose frames are judged; null if the recording has those of one device at most
     */
    public void read(List<Quantity> quantities, Oscilloscope.Recording recording, @Nullable IndividualAddress sender) {
        quantities.forEach(quantity -> requireUnread(ReadingJudge.find(description.quantities(), quantity.id())));
        captures.add(recording.capture());
        readings.addAll(evaluate(quantities, recording, sender));
    }

    /** Judges a recording of the rig by itself, and notes nothing. */
    public Judgement tryOut(List<Quantity> quantities, Oscilloscope.Recording recording) {
        return ReadingJudge.judge(quantities, evaluate(quantities, recording, null), rule());
    }

    private static List<Reading> evaluate(
            List<Quantity> quantities, Oscilloscope.Recording recording, @Nullable IndividualAddress sender) {
        var probing = new Probing(List.of(), sender, recording.vertical());
        return new Evaluation(recording.capture(), probing, recording.source()).readings(quantities);
    }

    private void requireDeclared(Equipment instrument) {
        if (!description.equipment().contains(instrument)) {
            throw new IllegalStateException("The case must declare the instrument: " + instrument.label() + ".");
        }
    }

    /** Notes a quantity that the case has counted itself. */
    public void count(Quantity quantity, int count, String source) {
        count(quantity, BigDecimal.valueOf(count), source);
    }

    /** The same for a ratio of counts. */
    public void count(Quantity quantity, BigDecimal ratio, String source) {
        requireUnread(quantity);
        readings.add(new Reading(quantity.id(), ratio, BigDecimal.ZERO, ratio.toPlainString(), source));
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
        return description.quantities().isEmpty()
                ? null
                : new Measuring(judgement(), List.copyOf(dialogue), List.copyOf(captures));
    }

    private Judgement judgement() {
        return ReadingJudge.judge(
                description.quantities(),
                readings,
                rule(),
                run.plan().declaration().values());
    }

    private DecisionRule rule() {
        return run.plan().parameters().get(DecisionRule.PARAMETER);
    }
}
