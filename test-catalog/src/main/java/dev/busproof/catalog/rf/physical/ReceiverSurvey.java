package dev.busproof.catalog.rf.physical;

import dev.busproof.engine.bench.InstrumentPort;
import dev.busproof.engine.measure.Amount;
import dev.busproof.engine.measure.Tuning;
import dev.busproof.engine.measure.Uncertainty;
import dev.busproof.engine.rig.Instruments;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * Reads the quantities of a receiver on one channel. A telegram may also be lost between the device and the count, so
 * a bad figure counts only if as many telegrams at a strong level all get through.
 */
final class ReceiverSurvey {
    /** In dBm. */
    private static final int STRONG = -50;

    private static final int BELOW_NOISE = -120;
    private static final int TRIAL = 10;
    private static final Amount SEARCH_STEP = new Amount(BigDecimal.ONE, "dB");

    private final PhysicalBench bench;
    private final InstrumentPort instruments;
    private final Band band;
    private final TelegramRuns runs;
    private final int count;

    private ReceiverSurvey(PhysicalBench bench, Band band) {
        this.bench = bench;
        this.instruments = bench.instruments();
        this.band = band;
        this.runs = new TelegramRuns(bench, band);
        this.count = bench.parameter(TelegramRuns.COUNT);
    }

    static void read(PhysicalBench bench, List<Reception> all) {
        List<Reception> due = all.stream()
                .filter(each -> bench.instruments().isDue(each.telegrams()))
                .toList();
        if (!due.isEmpty()) {
            TelegramRuns.prepare(bench);
        }
        due.forEach(reception -> new ReceiverSurvey(bench, reception.band()).read(reception));
    }

    private void read(Reception reception) {
        bench.prepare("Try a strong signal on " + band);
        Optional<String> doubt = lossWhenStrong(TRIAL);
        if (doubt.isPresent()) {
            reception.quantities().stream()
                    .filter(instruments::isDue)
                    .forEach(quantity -> instruments.leaveUnread(quantity, doubt.get()));
            return;
        }
        instruments.count(reception.telegrams(), count, "Counted by the case");
        if (reception instanceof Reception.Errors errors) {
            readErrors(errors);
        } else if (reception instanceof Reception.Sensitivity sensitivity) {
            readSensitivity(sensitivity);
        }
    }

    private void readErrors(Reception.Errors errors) {
        boolean first = true;
        for (Reception.Run run : errors.runs()) {
            if (instruments.isDue(run.errors())) {
                bench.step("Count the bit errors on " + band + run.words());
                Tuning tuning = band.tuning().offBy(run.carrierPpm(), run.chipRatePercent());
                TelegramRuns.Tally tally = runs.run(tuning, Reception.LEVEL, count);
                if (first) {
                    instruments.note(errors.level(), tally.level());
                    first = false;
                }
                (tally.kept() ? Optional.<String>empty() : lossWhenStrong(count))
                        .ifPresentOrElse(
                                doubt -> instruments.leaveUnread(run.errors(), tally + ", but " + doubt),
                                () -> instruments.count(run.errors(), tally.errorRate(), tally.toString()));
            }
        }
    }

    /** Halves the stretch between a level that keeps the rate and one that does not, down to 1 dB. */
    private void readSensitivity(Reception.Sensitivity sensitivity) {
        bench.step("Find the weakest signal that keeps the bit error rate on " + band);
        TelegramRuns.Tally best = runs.run(band.tuning(), STRONG, count);
        if (best.missed() > 0) {
            instruments.leaveUnread(sensitivity.errors(), doubtOf(best));
            instruments.leaveUnread(sensitivity.level(), doubtOf(best));
            return;
        }
        int kept = STRONG;
        int lost = BELOW_NOISE;
        while (kept - lost > 1) {
            int dbm = (kept + lost) / 2;
            // Where not one of a few gets through, a whole run would only take its time.
            TelegramRuns.Tally trial = runs.run(band.tuning(), dbm, TRIAL);
            TelegramRuns.Tally tally = trial.missed() == TRIAL ? trial : runs.run(band.tuning(), dbm, count);
            if (tally.kept()) {
                kept = dbm;
                best = tally;
            } else {
                lost = dbm;
            }
        }
        instruments.count(sensitivity.errors(), best.errorRate(), best.toString());
        Instruments.Sample level = best.level();
        var uncertainty = new Uncertainty(List.of(level.uncertainty().of(level.value()), SEARCH_STEP));
        // A device that stopped during the search would look deaf.
        lossWhenStrong(TRIAL)
                .ifPresentOrElse(
                        doubt -> instruments.leaveUnread(sensitivity.level(), doubt),
                        () -> instruments.note(
                                sensitivity.level(),
                                new Instruments.Sample(level.value(), uncertainty, level.source())));
    }

    private Optional<String> lossWhenStrong(int telegrams) {
        return Optional.of(runs.run(band.tuning(), STRONG, telegrams))
                .filter(tally -> tally.missed() > 0)
                .map(ReceiverSurvey::doubtOf);
    }

    private static String doubtOf(TelegramRuns.Tally strong) {
        return "even at " + STRONG + " dBm " + strong.missed() + " of " + strong.sent()
                + " telegrams were not shown as received";
    }
}
