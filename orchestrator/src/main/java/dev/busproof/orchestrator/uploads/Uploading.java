package dev.busproof.orchestrator.uploads;

import dev.busproof.codec.Layer;
import dev.busproof.codec.analysis.Analysis;
import dev.busproof.codec.analysis.Analyzer;
import dev.busproof.codec.trace.TraceException;
import dev.busproof.codec.trace.TraceLimits;
import dev.busproof.codec.trace.TraceReader;
import dev.busproof.codec.trace.TraceSink;
import dev.busproof.codec.trace.TraceTelegram;
import dev.busproof.orchestrator.accounts.Account;
import dev.busproof.orchestrator.accounts.Caller;
import dev.busproof.orchestrator.audit.Audit;
import dev.busproof.orchestrator.files.Upload;
import dev.busproof.orchestrator.labs.Labs;
import dev.busproof.orchestrator.web.ProblemException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** Adds and deletes uploads. A file is read twice: to judge it, and only then, within a transaction, to store it. */
@ApplicationScoped
class Uploading {
    static final int MAX_PER_LAB = 100;

    /** The page holds all telegrams, so that its filters are instant. */
    private static final TraceLimits LIMITS = new TraceLimits(64 << 20, 250_000);

    private static final int FINDINGS_PER_KIND = 1000;
    private static final int AT_ONCE = 2;
    private static final int BATCH_ROWS = 5000;
    private static final int BATCH_OCTETS = 1 << 20;

    private final UploadedTraces traces;
    private final UploadedTelegrams telegrams;
    private final Labs labs;
    private final Audit audit;
    private final EntityManager database;
    private final Semaphore turns = new Semaphore(AT_ONCE);

    Uploading(UploadedTraces traces, UploadedTelegrams telegrams, Labs labs, Audit audit, EntityManager database) {
        this.traces = traces;
        this.telegrams = telegrams;
        this.labs = labs;
        this.audit = audit;
        this.database = database;
    }

    UploadedTraceView add(Caller caller, @Nullable String namedLab, Upload file, @Nullable Layer layer) {
        String lab = labWithRoom(caller, namedLab);
        if (!turns.tryAcquire()) {
            throw ProblemException.tooManyRequests(
                    "The server is reading " + AT_ONCE + " other traces. Try again in a moment.",
                    Duration.ofSeconds(5));
        }
        try {
            var reader = new TraceReader(LIMITS, layer);
            Analysis analysis = Analyzer.analyze(
                    reader, new ByteArrayInputStream(file.content()), FINDINGS_PER_KIND, telegram -> {});
            return store(caller, lab, file, reader, analysis);
        } catch (TraceException refusal) {
            throw ProblemException.invalid("body", file.name() + ": " + refusal.getMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            turns.release();
        }
    }

    @Transactional
    String labWithRoom(Caller caller, @Nullable String named) {
        String lab = labs.chosen(caller.scope(), named);
        if (traces.count("labId", lab) >= MAX_PER_LAB) {
            throw ProblemException.conflict(
                    "The lab has " + MAX_PER_LAB + " uploaded traces, which is the limit. Delete one first.");
        }
        return lab;
    }

    @Transactional(rollbackOn = IOException.class)
    UploadedTraceView store(Caller caller, String lab, Upload file, TraceReader reader, Analysis analysis)
            throws IOException {
        // One at a time, so that two uploads cannot both take the last place.
        database.createNativeQuery("select 1 from pg_advisory_xact_lock(hashtextextended(?1, 0))")
                .setParameter(1, "traces/" + lab)
                .getSingleResult();
        var trace = new UploadedTrace(
                labWithRoom(caller, lab),
                file,
                TraceSummary.of(analysis),
                database.find(Account.class, caller.account()));
        traces.persistAndFlush(trace);
        database.persist(new UploadedContent(
                trace.id(),
                file.content(),
                new TraceFindingList(
                        analysis.findings().stream().map(TraceFindingView::of).toList())));
        var batch = new Batch(trace.id());
        reader.read(new ByteArrayInputStream(file.content()), batch);
        batch.flush();
        audit.record(caller, lab, "trace.upload", "Uploaded the trace " + file.name() + ".");
        return trace.view();
    }

    @Transactional
    void delete(Caller caller, UUID id) {
        UploadedTrace trace = traces.visible(caller.scope(), id);
        if (database.createNativeQuery("delete from uploaded_trace where id = ?1")
                        .setParameter(1, id)
                        .executeUpdate()
                > 0) {
            audit.record(caller, trace.lab(), "trace.delete", "Deleted the trace " + trace.name() + ".");
        }
    }

    private final class Batch implements TraceSink {
        private final UUID trace;
        private final List<UploadedTelegram> rows = new ArrayList<>();
        private int octets;

        Batch(UUID trace) {
            this.trace = trace;
        }

        @Override
        public void telegram(TraceTelegram telegram) {
            rows.add(UploadedTelegram.of(telegram));
            octets += telegram.octets().length();
            if (rows.size() == BATCH_ROWS || octets > BATCH_OCTETS) {
                flush();
            }
        }

        void flush() {
            telegrams.append(trace, rows);
            rows.clear();
            octets = 0;
        }
    }
}
