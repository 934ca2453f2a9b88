package dev.busproof.orchestrator.exports;

import dev.busproof.orchestrator.campaigns.CampaignView;
import dev.busproof.orchestrator.campaigns.snapshot.AttemptFlag;
import dev.busproof.orchestrator.campaigns.snapshot.CampaignCase;
import dev.busproof.orchestrator.campaigns.snapshot.CaseAttempt;
import dev.busproof.orchestrator.campaigns.snapshot.CaseDecision;
import dev.busproof.orchestrator.campaigns.snapshot.Dossier;
import dev.busproof.orchestrator.campaigns.snapshot.Signoff;
import dev.busproof.orchestrator.documents.DeviceWords;
import dev.busproof.orchestrator.documents.Words;
import dev.busproof.orchestrator.reports.content.Outcomes;
import dev.busproof.protocol.Verdict;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A campaign with all of its attempts and decisions. */
record CampaignExport(boolean simulated, CampaignView campaign) {
    static Export of(CampaignView campaign) {
        Dossier dossier = campaign.dossier();
        List<Export.Fact> facts = List.of(
                new Export.Fact("Device", DeviceWords.label(dossier.device())),
                new Export.Fact("State", Words.id(campaign.state())),
                new Export.Fact("Conclusion", Words.id(dossier.conclusion())),
                new Export.Fact("Catalog version", dossier.catalogVersion()),
                new Export.Fact("Campaign", campaign.id().toString()));
        return new Export(
                "campaign-" + dossier.lab() + "-" + dossier.number(),
                "Campaign " + dossier.number() + " of " + dossier.lab(),
                dossier.simulated(),
                facts,
                campaign.obstacles(),
                dossier.cases().stream().map(CampaignExport::row).toList(),
                new CampaignExport(dossier.simulated(), campaign));
    }

    private static Export.Row row(CampaignCase entry) {
        String verdict = switch (entry.standing()) {
            case PASSED -> "pass";
            case FAILED -> "fail";
            case CONTESTED, OPEN, WAIVED, NOT_APPLICABLE -> Words.id(entry.standing());
        };
        String attempts = entry.attempts().stream()
                .map(attempt -> Words.id(attempt.verdict()) + (attempt.counts() ? "" : " (does not count)"))
                .collect(Collectors.joining(", "));
        return new Export.Row(
                entry.id(),
                entry.title(),
                verdict,
                entry.reason(),
                0,
                attempts.isEmpty() ? List.of() : List.of("Attempts: " + attempts),
                Stream.concat(
                                entry.attempts().stream().map(CampaignExport::attempt),
                                entry.decisions().stream().map(CampaignExport::decision))
                        .toList());
    }

    private static Export.Detail attempt(CaseAttempt attempt) {
        return new Export.Detail(
                Words.word(attempt.verdict()) + " in " + attempt.lab() + ", " + byWhom(attempt.by(), attempt.at()),
                attempt.verdict() == Verdict.FAIL,
                Stream.concat(
                                Stream.of(attempt.reason()),
                                attempt.flags().stream().map(AttemptFlag::text))
                        .toList());
    }

    private static Export.Detail decision(CaseDecision decision) {
        Signoff signoff = decision.signoff();
        return new Export.Detail(
                Outcomes.of(decision.ruling()) + ", " + byWhom(signoff.by().user(), signoff.at()),
                false,
                List.of(signoff.note()));
    }

    private static String byWhom(String user, Instant time) {
        return "by " + user + " at " + Words.minute(time, ZoneOffset.UTC) + " UTC";
    }
}
