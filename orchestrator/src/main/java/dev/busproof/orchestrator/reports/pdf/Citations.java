package dev.busproof.orchestrator.reports.pdf;

import dev.busproof.orchestrator.campaigns.snapshot.CampaignRun;
import dev.busproof.orchestrator.campaigns.snapshot.CaseAttempt;
import dev.busproof.orchestrator.campaigns.snapshot.FlagKind;
import dev.busproof.orchestrator.documents.Words;
import dev.busproof.orchestrator.reports.content.Records;
import dev.busproof.orchestrator.reports.content.ReportContent;
import dev.busproof.orchestrator.sheets.SheetView;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** How the sections name runs, sheets, errata and times. */
final class Citations {
    private final ReportContent report;

    Citations(ReportContent report) {
        this.report = report;
    }

    String of(CampaignRun run) {
        return "Run " + numbered(run.lab(), run.number());
    }

    String of(SheetView sheet) {
        return "Sheet " + numbered(sheet.lab(), sheet.number());
    }

    String of(CaseAttempt attempt) {
        return sourceOf(attempt) + (attempt.has(FlagKind.SIMULATED) ? ", simulated" : "") + " · " + when(attempt);
    }

    private String sourceOf(CaseAttempt attempt) {
        return report.records()
                .sheet(attempt.sheet())
                .map(this::of)
                .orElseGet(() -> report.dossier().runs().stream()
                        .filter(run -> run.id().equals(attempt.run()))
                        .map(this::of)
                        .findFirst()
                        .orElseThrow());
    }

    /** For a sheet, the day of the work, which may be before that of its submission. */
    private String when(CaseAttempt attempt) {
        return report.records()
                .sheet(attempt.sheet())
                .map(sheet -> sheet.performedOn().toString())
                .orElseGet(() -> time(attempt.at()));
    }

    String of(Records.AppliedErratum erratum) {
        return "E" + (report.records().errata().indexOf(erratum) + 1);
    }

    String time(@Nullable Instant time) {
        return time == null ? "–" : Words.minute(time, report.zone());
    }

    /** Each lab counts for itself. */
    private String numbered(String lab, long number) {
        return (report.dossier().labs().size() > 1 ? lab + "/" : "") + number;
    }
}
