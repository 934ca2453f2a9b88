package dev.busproof.orchestrator.support;

import static dev.busproof.orchestrator.support.Client.body;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.busproof.orchestrator.campaigns.CampaignView;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Campaigns for tests. */
public final class Campaigning {
    public static final Map<String, String> PARTICULARS = Map.of(
            "customerName", "Example Sp. z o.o.",
            "customerAddress", "1 Example Street\nŁódź",
            "labAddress", "2 Example Road\nBrussels",
            "receivedOn", "2024-05-02",
            "itemCondition", "Undamaged, in its box.");

    private Campaigning() {}

    public static CampaignView open(Client client, UUID device, String... scope) {
        return body(
                client.post(
                        "/campaigns", Map.of("device", device, "scope", List.of(scope), "particulars", PARTICULARS)),
                201,
                CampaignView.class);
    }

    public static CampaignView get(Client client, UUID id) {
        return client.get("/campaigns/" + id, CampaignView.class);
    }

    @CanIgnoreReturnValue
    public static CampaignView submit(Client client, UUID id) {
        return body(client.post("/campaigns/" + id + "/submit", Map.of()), 200, CampaignView.class);
    }

    public static Response approve(Client reviewer, CampaignView seen) {
        return reviewer.post("/campaigns/" + seen.id() + "/approve", Map.of("evidence", seen.evidence()));
    }

    public static Response decide(Client reviewer, CampaignView seen, String ruling, String... cases) {
        return reviewer.post(
                "/campaigns/" + seen.id() + "/decisions",
                Map.of(
                        "evidence",
                        seen.evidence(),
                        "cases",
                        List.of(cases),
                        "ruling",
                        ruling,
                        "reason",
                        "Seen in the trace."));
    }

    /** Each case of the scope must have passed or failed on the device, and be in no run that waits. */
    public static UUID approved(Client engineer, Client reviewer, UUID device, String... scope) {
        return body(
                        approve(
                                reviewer,
                                submit(engineer, open(engineer, device, scope).id())),
                        200,
                        CampaignView.class)
                .id();
    }
}
