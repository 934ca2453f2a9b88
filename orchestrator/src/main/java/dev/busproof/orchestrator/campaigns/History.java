package dev.busproof.orchestrator.campaigns;

import dev.busproof.orchestrator.campaigns.snapshot.Particulars;
import dev.busproof.orchestrator.web.ProblemException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A campaign with its events, oldest first, and what follows from them. */
record History(Campaign campaign, List<CampaignEvent> events) {

    CampaignEvent last() {
        return events.get(events.size() - 1);
    }

    History then(CampaignEvent event) {
        return new History(
                campaign, Stream.concat(events.stream(), Stream.of(event)).toList());
    }

    CampaignState state() {
        return last().state();
    }

    Particulars particulars() {
        return events.stream()
                .map(CampaignEvent::particulars)
                .filter(Objects::nonNull)
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    /** The address of each lab that takes part, the campaign's own first. */
    Map<String, String> labs() {
        Map<String, String> labs = new LinkedHashMap<>();
        labs.put(campaign.lab(), particulars().labAddress());
        all(CampaignStep.LAB_ADDED).forEach(event -> labs.put(Objects.requireNonNull(event.lab()), event.note()));
        return labs;
    }

    List<Decision> decisionsOn(String caseId) {
        return events.stream()
                .flatMap(event -> event.decisionOn(caseId).stream())
                .toList();
    }

    List<CampaignEvent> all(CampaignStep kind) {
        return events.stream().filter(event -> event.kind() == kind).toList();
    }

    Optional<CampaignEvent> latest(CampaignStep kind) {
        return all(kind).stream().reduce((earlier, later) -> later);
    }

    /** Why the latest approval was put aside, which only the event after it can say. */
    Optional<String> amendment() {
        return latest(CampaignStep.APPROVED)
                .flatMap(approved ->
                        events.stream().skip(events.indexOf(approved) + 1L).findFirst())
                .map(CampaignEvent::note);
    }

    void require(List<CampaignState> states) {
        if (!states.contains(state())) {
            String wanted = states.stream().map(CampaignState::words).collect(Collectors.joining(" or "));
            throw ProblemException.conflict(
                    "The campaign is " + state().words() + ", and this needs one that is " + wanted + ".");
        }
    }
}
