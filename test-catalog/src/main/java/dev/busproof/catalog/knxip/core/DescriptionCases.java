package dev.busproof.catalog.knxip.core;

import dev.busproof.catalog.knxip.bench.Client;
import dev.busproof.catalog.knxip.bench.Descriptions;
import dev.busproof.catalog.knxip.bench.Section;
import dev.busproof.catalog.knxip.bench.SharedErrata;
import dev.busproof.codec.knxip.DescriptionRequest;
import dev.busproof.codec.knxip.DescriptionResponse;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import java.util.List;

/** Supplement H, 3.3. */
public final class DescriptionCases {
    private static final Erratum DESCRIPTION_RESPONSE = new Erratum(
            "knxip-description-response",
            "The printed response has an endpoint between header and blocks, and gives its total length one octet.",
            "The blocks follow the header directly, and the total length has two octets. Well-formed blocks of any type may follow the two that are demanded.");

    private static final Erratum NAMED_ENDPOINT = new Erratum(
            "knxip-named-control-endpoint",
            "The prose takes the control endpoint from an earlier search, which the clause does not prepare.",
            "The request goes to the control endpoint that the rig names. 3.2.1 judges the one that the device advertises.");

    private DescriptionCases() {}

    public static List<TestCase> all() {
        return List.of(validRequest());
    }

    private static TestCase validRequest() {
        return Section.DESCRIPTION
                .clause("3.3.1", "Valid description request")
                .purpose(
                        "Asked at its control endpoint, the device gives its device information and its service families.")
                .errata(DESCRIPTION_RESPONSE, NAMED_ENDPOINT, SharedErrata.REPLY_ENDPOINT)
                .steps(bench -> {
                    bench.step("Ask for the description, and receive it");
                    Received<KnxIpFrame> response = bench.client().describe();
                    Descriptions.checkContent(
                            bench,
                            response,
                            response.as(DescriptionResponse.class).description());

                    bench.step("Ask from another port, and receive the answer at the one that is named");
                    Client client = bench.client();
                    client.data().send(new DescriptionRequest(client.control().hpai()));
                    client.expect(Descriptions.anyDescriptionResponse());
                });
    }
}
