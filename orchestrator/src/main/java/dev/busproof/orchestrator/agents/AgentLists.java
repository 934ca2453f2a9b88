package dev.busproof.orchestrator.agents;

import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.rigs.RigState;
import dev.busproof.orchestrator.rigs.RigView;
import dev.busproof.orchestrator.rigs.Rigs;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Joins the enrolments with what the rigs say of their agents. */
@ApplicationScoped
public class AgentLists {
    /** A status may be on its way while its agent is revoked. */
    private static final Duration LAST_WORDS = Duration.ofSeconds(30);

    private static final Comparator<AgentView> REVOKED_LAST = Comparator.comparing(
                    (AgentView agent) -> agent.state() == AgentState.REVOKED)
            .thenComparing(AgentView::lab)
            .thenComparing(AgentView::name);

    private final Agents agents;
    private final Rigs rigs;

    private record Name(String lab, String name) {}

    AgentLists(Agents agents, Rigs rigs) {
        this.agents = agents;
        this.rigs = rigs;
    }

    @Transactional
    public AgentList list(LabScope scope) {
        Map<Name, List<RigView>> reported =
                rigs.list(scope).stream().collect(Collectors.groupingBy(rig -> new Name(rig.lab(), rig.agent())));
        Map<Name, List<RigView>> notEnrolled = new HashMap<>(reported);
        List<AgentView> views = new ArrayList<>();
        for (Agent agent : agents.matching(scope.where("labId")).list()) {
            var name = new Name(agent.lab(), agent.name());
            List<RigView> named = reported.getOrDefault(name, List.of());
            if (accountsFor(agent, named)) {
                notEnrolled.remove(name);
            }
            views.add(view(agent, agent.isEnrolled() && !agent.isRevoked() ? named : List.of()));
        }
        notEnrolled.forEach((name, its) -> views.add(view(name, its)));
        views.sort(REVOKED_LAST);
        return new AgentList(views);
    }

    /** Rigs that report long after the revocation have an agent of that name on the lab's shared Kafka user. */
    private static boolean accountsFor(Agent agent, List<RigView> named) {
        Instant revokedAt = agent.revokedAt();
        return agent.isEnrolled()
                && (revokedAt == null
                        || named.stream().allMatch(rig -> rig.lastSeenAt().isBefore(revokedAt.plus(LAST_WORDS))));
    }

    private static AgentView view(Agent agent, List<RigView> its) {
        return new AgentView(
                agent.id(),
                agent.lab(),
                agent.name(),
                agent.state(anyOnline(its)),
                names(its),
                latest(its).map(RigView::softwareVersion).orElse(null),
                latest(its).map(RigView::lastSeenAt).orElse(null),
                agent.isEnrolled() || agent.isRevoked() ? null : agent.codeExpiresAt(),
                agent.enrolledAt(),
                agent.revokedAt());
    }

    private static AgentView view(Name name, List<RigView> its) {
        RigView latest = latest(its).orElseThrow();
        return new AgentView(
                null,
                name.lab(),
                name.name(),
                anyOnline(its) ? AgentState.ONLINE : AgentState.OFFLINE,
                names(its),
                latest.softwareVersion(),
                latest.lastSeenAt(),
                null,
                null,
                null);
    }

    private static boolean anyOnline(List<RigView> its) {
        return its.stream().anyMatch(rig -> rig.state() != RigState.OFFLINE);
    }

    private static Optional<RigView> latest(List<RigView> its) {
        return its.stream().max(Comparator.comparing(RigView::lastSeenAt));
    }

    private static List<AgentRigView> names(List<RigView> its) {
        return its.stream().map(rig -> new AgentRigView(rig.id(), rig.name())).toList();
    }
}
