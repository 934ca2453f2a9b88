package dev.busproof.orchestrator.campaigns.evidence;

import dev.busproof.orchestrator.campaigns.snapshot.CampaignRun;
import dev.busproof.orchestrator.campaigns.snapshot.CaseAttempt;
import dev.busproof.orchestrator.campaigns.snapshot.Participant;
import java.util.List;
import java.util.Map;

/**
 * All work of a campaign's labs on its specimen and firmware, within its scope.
 *
 * @param attempts by case, oldest first
 * @param otherLabsThatFailed those that take no part, and hold a fail that would count if they did
 */
public record Evidence(
        Map<String, List<CaseAttempt>> attempts,
        List<CampaignRun> runs,
        List<Participant> testers,
        List<PendingRun> pending,
        List<String> otherLabsThatFailed) {}
