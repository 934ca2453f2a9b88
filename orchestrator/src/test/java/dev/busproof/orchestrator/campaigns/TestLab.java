package dev.busproof.orchestrator.campaigns;

import dev.busproof.orchestrator.campaigns.snapshot.CampaignCase;
import dev.busproof.orchestrator.devices.DeviceView;
import dev.busproof.orchestrator.runs.view.RunView;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.orchestrator.support.Specimens;
import dev.busproof.protocol.Verdict;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A lab with an engineer and one rig, which each test gives a new device. */
final class TestLab implements AutoCloseable {
    final String id;
    final Client engineer;
    final ScriptedAgent agent;
    private final UUID rig;
    private UUID held;

    TestLab(String id) {
        this.id = id;
        this.engineer = Client.engineerOf(id);
        this.agent = ScriptedAgent.online(id, Client.unique("rig"));
        this.rig = agent.rigView().id();
    }

    DeviceView newDevice(Map<String, Object> declared) {
        DeviceView device = Specimens.register(engineer, declared, null, null);
        hold(device.id());
        return device;
    }

    void hold(UUID device) {
        if (held != null) {
            Client.body(engineer.put("/devices/" + held + "/rig", Map.of()), 200, DeviceView.class);
        }
        held = Client.body(engineer.put("/devices/" + device + "/rig", Map.of("rig", rig)), 200, DeviceView.class)
                .id();
    }

    void revise(Map<String, Object> declared) {
        int version =
                engineer.get("/devices/" + held, DeviceView.class).declared().version();
        Client.body(
                engineer.post("/devices/" + held + "/declarations", Map.of("basedOn", version, "declared", declared)),
                200,
                DeviceView.class);
    }

    ScriptedRun start(Client by, Map<String, ?> options, String... cases) {
        Map<String, Object> request = new HashMap<>(options);
        request.put("rig", id + "/" + agent.rig());
        request.put("cases", List.of(cases));
        return agent.accept(
                Client.body(by.post("/runs", request), 201, RunView.class).id());
    }

    void run(String caseId, Verdict verdict) {
        run(engineer, Map.of(), caseId, verdict);
    }

    void run(Client by, Map<String, ?> options, String caseId, Verdict verdict) {
        ScriptedRun run = start(by, options, caseId);
        run.runCase(caseId, verdict);
        run.finish();
    }

    static CampaignCase entry(CampaignView campaign, String caseId) {
        return campaign.dossier().cases().stream()
                .filter(entry -> entry.id().equals(caseId))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public void close() {
        agent.close();
    }
}
