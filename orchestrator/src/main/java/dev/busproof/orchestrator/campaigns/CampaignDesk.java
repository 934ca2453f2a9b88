package dev.busproof.orchestrator.campaigns;

import dev.busproof.catalog.Catalog;
import dev.busproof.orchestrator.accounts.Caller;
import dev.busproof.orchestrator.campaigns.evidence.Scope;
import dev.busproof.orchestrator.campaigns.evidence.Terms;
import dev.busproof.orchestrator.campaigns.snapshot.Particulars;
import dev.busproof.orchestrator.catalog.Catalogs;
import dev.busproof.orchestrator.catalog.StoredCatalog;
import dev.busproof.orchestrator.devices.DeclarationView;
import dev.busproof.orchestrator.devices.Device;
import dev.busproof.orchestrator.devices.Devices;
import dev.busproof.orchestrator.devices.Twins;
import dev.busproof.orchestrator.labs.Labs;
import dev.busproof.orchestrator.web.ProblemException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What labs and admins do to campaigns. */
@ApplicationScoped
@Transactional
class CampaignDesk {
    private final Campaigns campaigns;
    private final Assessor assessor;
    private final Devices devices;
    private final Twins twins;
    private final Catalogs catalogs;
    private final Labs labs;

    CampaignDesk(Campaigns campaigns, Assessor assessor, Devices devices, Twins twins, Catalogs catalogs, Labs labs) {
        this.campaigns = campaigns;
        this.assessor = assessor;
        this.devices = devices;
        this.twins = twins;
        this.catalogs = catalogs;
        this.labs = labs;
    }

    UUID open(Caller caller, CampaignRequest request) {
        Device device = devices.lookUp(caller.scope(), request.device())
                .orElseThrow(() -> ProblemException.invalid("device", "There is no device " + request.device() + "."));
        StoredCatalog catalog = catalogs.version(Catalog.standard().version());
        var terms = new Terms(DeclarationView.of(devices.newest(device)), catalog, Scope.of(request.scope(), catalog));
        requireTestable(terms);
        Particulars particulars = Objects.requireNonNullElse(request.particulars(), ParticularsRequest.NONE)
                .checked(labs.zoneOf(device.lab()));
        var campaign = new Campaign(device, campaigns.nextNumber(device.lab()), catalog.version(), terms.scope());
        campaigns.persist(campaign);
        var history = new History(campaign, List.of());
        CampaignEvent opened =
                campaigns.next(history, caller, CampaignStep.OPENED, null).describing(particulars);
        campaigns.append(
                history,
                caller,
                opened,
                "campaign.open",
                "For " + devices.newest(device).identity().label() + ", opened");
        return campaign.id();
    }

    /** A request that changes nothing adds no event. */
    void describe(Caller caller, UUID id, ParticularsRequest request) {
        History history = campaigns.lockFor(caller, id, CampaignStep.DESCRIBED);
        Particulars particulars = request.checked(labs.zoneOf(history.campaign().lab()));
        if (!particulars.equals(history.particulars())) {
            CampaignEvent described = campaigns
                    .next(history, caller, CampaignStep.DESCRIBED, null)
                    .describing(particulars);
            campaigns.append(history, caller, described, "campaign.describe", "Changed the particulars of");
        }
    }

    /** There is no way back, since a lab that left would take its fails along. */
    void addLab(Caller caller, UUID id, CampaignLabRequest request) {
        History history = campaigns.lockFor(caller, id, CampaignStep.LAB_ADDED);
        String lab = labs.chosen(caller.scope(), request.lab());
        if (history.labs().containsKey(lab)) {
            throw ProblemException.conflict("The lab " + lab + " takes part already.");
        }
        Campaign campaign = history.campaign();
        twins.introduce(
                caller,
                lab,
                assessor.termsOf(campaign).device(),
                "For campaign " + campaign.number() + " of the lab " + campaign.lab() + ".");
        CampaignEvent added = campaigns
                .next(history, caller, CampaignStep.LAB_ADDED, request.address())
                .adding(lab);
        campaigns.append(history, caller, added, "campaign.add-lab", "Added the lab " + lab + " to");
    }

    void submit(Caller caller, UUID id, @Nullable String note) {
        History history = campaigns.lockFor(caller, id, CampaignStep.SUBMITTED);
        Assessment now = assessor.assess(history);
        now.requireNoObstacle(caller.scope());
        CampaignEvent submitted = campaigns
                .next(history, caller, CampaignStep.SUBMITTED, note)
                .having(now.dossier().attemptKeys());
        campaigns.append(history, caller, submitted, "campaign.submit", "Submitted");
    }

    void withdraw(Caller caller, UUID id, String reason) {
        History history = campaigns.lockFor(caller, id, CampaignStep.WITHDRAWN);
        campaigns.append(
                history,
                caller,
                campaigns.next(history, caller, CampaignStep.WITHDRAWN, reason),
                "campaign.withdraw",
                "Withdrew");
    }

    void reopen(Caller caller, UUID id, String reason) {
        History history = campaigns.lockFor(caller, id, CampaignStep.REOPENED);
        campaigns.append(
                history,
                caller,
                campaigns.next(history, caller, CampaignStep.REOPENED, reason),
                "campaign.reopen",
                "Reopened");
    }

    /** An item without an answer would take that of whichever rig holds the device, and so not be fixed. */
    private static void requireTestable(Terms terms) {
        List<String> unanswered = terms.catalog().declaration().stream()
                .map(StoredCatalog.Setting::id)
                .filter(item -> !terms.device().declaration().containsKey(item))
                .toList();
        if (!unanswered.isEmpty()) {
            throw ProblemException.invalid(
                    "device",
                    "The catalog asks for " + String.join(", ", unanswered)
                            + ", which the device's declaration does not answer. Edit and save the device first.");
        }
        if (terms.cases().stream().allMatch(entry -> terms.exclusion(entry).isPresent())) {
            throw ProblemException.invalid("scope", "The device's declaration excludes every case of this scope.");
        }
    }
}
