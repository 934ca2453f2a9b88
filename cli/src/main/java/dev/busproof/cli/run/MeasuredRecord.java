package dev.busproof.cli.run;

import dev.busproof.engine.Ids;
import dev.busproof.engine.measure.JudgedReading;
import dev.busproof.engine.measure.Judgement;
import dev.busproof.engine.measure.Measuring;
import dev.busproof.engine.measure.Quantity;
import dev.busproof.engine.measure.Reading;
import dev.busproof.engine.measure.Spot;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a {@code measure} case read, in the shape of {@code run --json}. Decimals are text, so that they keep their digits. */
record MeasuredRecord(String decisionRule, String statement, List<Entry> readings, List<Said> dialogue) {
    record Entry(
            String quantity,
            String title,
            String limits,
            String unit,
            @Nullable String value,
            @Nullable String uncertainty,
            @Nullable String source,
            String outcome,
            @Nullable Spot spot) {}

    record Said(
            String at,
            String instrument,
            String sent,
            @Nullable String received) {}

    static MeasuredRecord of(Measuring measuring) {
        Judgement judgement = measuring.judgement();
        return new MeasuredRecord(
                Ids.of(judgement.rule()),
                judgement.rule().statement(),
                judgement.readings().stream().map(MeasuredRecord::entry).toList(),
                measuring.dialogue().stream()
                        .map(said -> new Said(said.at().toString(), said.instrument(), said.sent(), said.received()))
                        .toList());
    }

    private static Entry entry(JudgedReading judged) {
        Quantity quantity = judged.quantity();
        Optional<Reading> taken = Optional.ofNullable(judged.reading());
        return new Entry(
                quantity.id(),
                quantity.title(),
                quantity.limits(),
                quantity.unit(),
                taken.map(reading -> reading.value().toPlainString()).orElse(null),
                taken.map(reading -> reading.uncertainty().toPlainString()).orElse(null),
                taken.map(Reading::source).orElse(null),
                Ids.of(judged.standing()),
                taken.map(Reading::spot).orElse(null));
    }
}
