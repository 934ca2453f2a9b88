package dev.busproof.orchestrator.compare.traces;

import dev.busproof.codec.Field;
import dev.busproof.engine.Ids;
import dev.busproof.orchestrator.runs.evidence.StoredTelegram;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Ignores nothing but the time. */
final class ExactReader implements TraceReader {
    /** A frame may have bits that no field names, so its octets count as a whole too. */
    static final String ALL_OCTETS = "All octets";

    @Override
    public Optional<Gist> read(Opened opened) {
        StoredTelegram telegram = opened.telegram();
        List<Field> fields = new ArrayList<>(List.of(
                Part.outsideOctets("Direction", Ids.of(telegram.direction())),
                Part.outsideOctets("Tester's port", telegram.port()),
                Part.outsideOctets("From", Objects.requireNonNullElse(telegram.source(), "")),
                Part.outsideOctets("To", Objects.requireNonNullElse(telegram.destination(), ""))));
        fields.addAll(opened.leaves());
        fields.add(Part.outsideOctets(ALL_OCTETS, telegram.octets().toString()));
        return Optional.of(
                new Gist("", opened.kind(), fields.stream().map(Part::literal).toList()));
    }

    @Override
    public Set<Allowance> allowances() {
        return Set.of();
    }
}
