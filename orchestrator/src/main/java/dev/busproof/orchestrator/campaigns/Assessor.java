package dev.busproof.orchestrator.campaigns;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import dev.busproof.orchestrator.campaigns.evidence.Evidence;
import dev.busproof.orchestrator.campaigns.evidence.Gathering;
import dev.busproof.orchestrator.campaigns.evidence.Terms;
import dev.busproof.orchestrator.campaigns.snapshot.CampaignCase;
import dev.busproof.orchestrator.campaigns.snapshot.CampaignLab;
import dev.busproof.orchestrator.campaigns.snapshot.CaseAttempt;
import dev.busproof.orchestrator.campaigns.snapshot.Conclusion;
import dev.busproof.orchestrator.campaigns.snapshot.Dossier;
import dev.busproof.orchestrator.campaigns.snapshot.FlagKind;
import dev.busproof.orchestrator.campaigns.snapshot.Participant;
import dev.busproof.orchestrator.campaigns.snapshot.Standing;
import dev.busproof.orchestrator.catalog.Catalogs;
import dev.busproof.orchestrator.catalog.StoredCase;
import dev.busproof.orchestrator.devices.DeclarationView;
import dev.busproof.orchestrator.devices.Devices;
import dev.busproof.orchestrator.labs.Labs;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Puts a campaign's events and evidence together. */
@Singleton
class Assessor {
    private final Devices devices;
    private final Catalogs catalogs;
    private final Labs labs;
    private final Gathering gathering;
    private final ObjectMapper json;

    Assessor(Devices devices, Catalogs catalogs, Labs labs, Gathering gathering, ObjectMapper json) {
        this.devices = devices;
        this.catalogs = catalogs;
        this.labs = labs;
        this.gathering = gathering;
        this.json = json;
    }

    Terms termsOf(Campaign campaign) {
        return new Terms(
                DeclarationView.of(devices.declaration(campaign.device(), campaign.declarationVersion())),
                catalogs.version(campaign.catalogVersion()),
                campaign.scope());
    }

    Assessment assess(History history) {
        Campaign campaign = history.campaign();
        Terms terms = termsOf(campaign);
        Evidence evidence = gathering.gather(terms, List.copyOf(history.labs().keySet()));
        List<CampaignCase> cases = terms.cases().stream()
                .map(entry -> weigh(entry, terms, evidence, history))
                .toList();
        var dossier = new Dossier(
                campaign.id(),
                campaign.number(),
                campaign.lab(),
                history.labs().entrySet().stream()
                        .map(lab -> new CampaignLab(
                                lab.getKey(),
                                labs.nameOf(lab.getKey()),
                                labs.zoneOf(lab.getKey()).getId(),
                                lab.getValue()))
                        .toList(),
                terms.device(),
                campaign.catalogVersion(),
                terms.scope().suitesOf(terms.catalog()),
                history.particulars(),
                cases,
                evidence.runs(),
                evidence.testers(),
                cases.stream()
                        .flatMap(entry -> entry.attempts().stream())
                        .anyMatch(attempt -> attempt.has(FlagKind.SIMULATED)),
                Conclusion.of(cases));
        return new Assessment(history, terms, evidence, dossier);
    }

    /** Changes with anything that a reviewer is shown. */
    String digest(Dossier dossier) {
        try {
            byte[] text = json.writer()
                    .with(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
                    .writeValueAsBytes(dossier);
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text));
        } catch (JsonProcessingException | NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static CampaignCase weigh(StoredCase entry, Terms terms, Evidence evidence, History history) {
        List<CaseAttempt> attempts = evidence.attempts().getOrDefault(entry.id(), List.of());
        Set<String> testers = evidence.testers().stream().map(Participant::user).collect(Collectors.toSet());
        var weighing = new Weighing(attempts, history.decisionsOn(entry.id()), testers);
        Weighing.Outcome outcome = terms.exclusion(entry)
                .map(why -> new Weighing.Outcome(Standing.NOT_APPLICABLE, why))
                .orElseGet(weighing::outcome);
        return new CampaignCase(
                entry.id(),
                entry.title(),
                entry.chapter(),
                entry.mode(),
                outcome.standing(),
                outcome.reason(),
                attempts,
                weighing.decisions());
    }
}
