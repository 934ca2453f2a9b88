package dev.busproof.orchestrator.compare.traces;

import dev.busproof.orchestrator.runs.Run;
import dev.busproof.orchestrator.runs.evidence.Steps;
import dev.busproof.orchestrator.runs.evidence.StoredCheck;
import dev.busproof.orchestrator.runs.evidence.StoredTelegram;
import dev.busproof.orchestrator.runs.evidence.TelegramStore;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Collectors;

/** The traces of a run's cases, each of the attempt that judges it. They are read from the database slice by slice. */
public final class StoredTraces {
    private static final int SLICE = 1000;
    private static final String SPANS = """
            select t.case_id, min(t.number), max(t.number), count(*)
            from telegram t join run_case c using (run_id, case_id, attempt)
            where t.run_id = ?1 group by t.case_id
            """;

    record Span(String caseId, Long first, Long last, Long telegrams) {}

    private final Run run;
    private final TelegramStore store;
    private final Steps steps;
    private final Map<String, Span> spans;

    public StoredTraces(Run run, TelegramStore store, Steps steps) {
        this.run = run;
        this.store = store;
        this.steps = steps;
        List<?> rows = steps.getEntityManager()
                .createNativeQuery(SPANS, Span.class)
                .setParameter(1, run.id())
                .getResultList();
        spans = rows.stream().map(Span.class::cast).collect(Collectors.toMap(Span::caseId, span -> span));
    }

    public long size(String caseId) {
        return Optional.ofNullable(spans.get(caseId)).map(Span::telegrams).orElse(0L);
    }

    public CaseTrace of(String caseId) {
        List<StoredCheck> checks = steps.byCase(run, List.of(caseId)).getOrDefault(caseId, List.of()).stream()
                .flatMap(step -> step.checks().stream())
                .toList();
        Span span = spans.get(caseId);
        return CaseTrace.of(span == null ? List.of() : () -> new Cursor(span), checks, run.seed());
    }

    private final class Cursor implements Iterator<StoredTelegram> {
        private final Span span;
        private final Deque<StoredTelegram> fetched = new ArrayDeque<>();
        private long lastFetched;

        Cursor(Span span) {
            this.span = span;
            this.lastFetched = span.first() - 1;
        }

        @Override
        public boolean hasNext() {
            while (fetched.isEmpty() && lastFetched < span.last()) {
                TelegramStore.Slice slice =
                        store.after(run, lastFetched, (int) Math.min(SLICE, span.last() - lastFetched));
                slice.telegrams().stream()
                        .filter(telegram -> telegram.number() <= span.last()
                                && telegram.caseId().equals(span.caseId()))
                        .forEach(fetched::add);
                lastFetched = slice.lastNumber();
            }
            return !fetched.isEmpty();
        }

        @Override
        public StoredTelegram next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return fetched.remove();
        }
    }
}
