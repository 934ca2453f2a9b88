package dev.busproof.catalog.knxip.core;

import dev.busproof.catalog.knxip.bench.Descriptions;
import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.Outage;
import dev.busproof.catalog.knxip.bench.Section;
import dev.busproof.catalog.knxip.bench.SharedErrata;
import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.knxip.DescriptionRequest;
import dev.busproof.codec.knxip.Header;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.SearchRequest;
import dev.busproof.codec.knxip.SearchResponse;
import dev.busproof.engine.bench.DatagramPort;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.result.Telegram;
import dev.busproof.engine.settings.Parameter;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Supplement H, 3.2. */
public final class SearchCases {
    private static final Parameter<Integer> VERSION = Parameter.named(
                    "invalid-version", "Invalid protocol version", "Stands in the header of a search in place of 0x10.")
            .integer("0x11", "0x00", "0xFF")
            .refusing(version -> version == Header.VERSION, "is the valid version");

    private static final Parameter<Integer> HEADER_LENGTH = Parameter.named(
                    "invalid-header-length", "Invalid header length", "Stands in the header of a search in place of 6.")
            .integer("1", "0", "255")
            .refusing(length -> length == Header.LENGTH, "is the valid length");

    private static final Parameter<Integer> OCTETS_MISSING = Parameter.named(
                    "octets-missing",
                    "Octets missing",
                    "By how much the announced length exceeds the search that is sent.")
            .integer("1", "1", "65521");

    private static final Parameter<Integer> PADDING_OCTETS = Parameter.named(
                    "padding-octets",
                    "Padding octets",
                    "By how much the search that is sent exceeds the announced length.")
            .integer("1", "1", "14");

    private static final Erratum SEARCH_RESPONSE = new Erratum(
            "knxip-search-response",
            "The printed response holds the tester's endpoint, and gives its total length one octet.",
            "It holds the device's control endpoint, as the prose says, and the total length has two octets. The port that it is sent from is not judged, because the search did not go to the control endpoint.");

    private SearchCases() {}

    public static List<TestCase> all() {
        return List.of(
                validSearch(),
                ignoredSearch(
                        "3.2.2",
                        "Search with another protocol version",
                        "another version than 1.0",
                        VERSION,
                        Header::withVersion),
                ignoredSearch(
                        "3.2.3",
                        "Search with a wrong header length",
                        "another header length than 6",
                        HEADER_LENGTH,
                        Header::withHeaderLength),
                ignoredSearch(
                        "3.2.4",
                        "Search shorter than announced",
                        "a total length that is too large",
                        OCTETS_MISSING,
                        (header, missing) -> header.withTotalLength(header.totalLength() + missing)),
                ignoredSearch(
                        "3.2.5",
                        "Search longer than announced",
                        "a total length that is too small",
                        PADDING_OCTETS,
                        (header, padding) -> header.withTotalLength(header.totalLength() - padding)));
    }

    private static TestCase validSearch() {
        return Section.SEARCH
                .clause("3.2.1", "Valid search")
                .purpose(
                        "The device answers a search with its control endpoint, its device information and its service families.")
                .needs(Equipment.DISCOVERY)
                .errata(SharedErrata.DISCOVERY_IS_MULTICAST, SEARCH_RESPONSE, SharedErrata.REPLY_ENDPOINT)
                .steps(bench -> {
                    DatagramPort control = bench.client().control();

                    bench.step("Search, and receive the device's description");
                    control.sendToDiscovery(new SearchRequest(control.hpai()).encode());
                    Optional<Received<KnxIpFrame>> answer = control.next(bench.answerTimeout());
                    if (answer.isEmpty()) {
                        bench.ruleOutLoss(control);
                        ruleOutTheNetwork(bench);
                    }
                    Received<KnxIpFrame> response = bench.check(
                            Descriptions.anySearchResponse(bench.device()), answer, control, bench.answerTimeout());
                    SearchResponse found = response.as(SearchResponse.class);
                    Descriptions.checkBlocks(bench, response, found.description());
                    Descriptions.checkContent(bench, response, found.description());
                    checkControlEndpoint(bench, response, found.control().endpoint());

                    bench.step("Search from another port, and receive the answer at the one that is named");
                    DatagramPort named = bench.client().data();
                    control.sendToDiscovery(new SearchRequest(named.hpai()).encode());
                    bench.expect(named, Descriptions.anySearchResponse(bench.device()), bench.answerTimeout());
                });
    }

    /** A switch or firewall that drops multicast must not be charged to a device that does answer searches. */
    private static void ruleOutTheNetwork(IpBench bench) {
        try (DatagramPort probe = bench.openDatagramPort("probe")) {
            Telegram search = probe.send(new SearchRequest(probe.hpai()));
            boolean answered = probe.next(bench.answerTimeout()).isPresent();
            bench.presuppose(
                    new Check(
                            "Answer to a search at the device's own address",
                            "none, as at the discovery endpoint",
                            answered ? "one" : "none",
                            !answered,
                            search.number(),
                            null),
                    "The device answers a search that is sent to it directly, so either the network drops multicast or the device has not joined the group.");
        }
    }

    /** A device may serve more than one control port, so one that the rig does not name is tried out. */
    private static void checkControlEndpoint(IpBench bench, Received<KnxIpFrame> response, Endpoint advertised) {
        Endpoint device = bench.device();
        bench.check(response.fieldCheck(
                "control-endpoint.address",
                device.address().toString(),
                advertised.address().equals(device.address())));
        boolean serves =
                advertised.port() == device.port() || (advertised.port() != 0 && answersAt(bench, advertised.port()));
        bench.check(response.fieldCheck(
                "control-endpoint.port", device.port() + ", or another port that serves requests", serves));
    }

    private static boolean answersAt(IpBench bench, int devicePort) {
        try (DatagramPort probe = bench.openDatagramPort("probe")) {
            probe.sendToPort(devicePort, new DescriptionRequest(probe.hpai()));
            return probe.next(bench.answerTimeout()).isPresent();
        }
    }

    private static TestCase ignoredSearch(
            String clause,
            String title,
            String flaw,
            Parameter<Integer> parameter,
            BiFunction<Header, Integer, Header> spoil) {
        return Outage.ruledOutBy(Section.SEARCH.clause(clause, title))
                .purpose("The device does not answer a search whose header has " + flaw + ".")
                .needs(Equipment.DISCOVERY)
                .parameters(parameter, Timing.SILENCE_WINDOW)
                .errata(SharedErrata.DISCOVERY_IS_MULTICAST, SharedErrata.LISTENING_TIME)
                .steps(bench -> {
                    bench.prepareDiscovery();
                    DatagramPort control = bench.client().control();
                    var search = new SearchRequest(control.hpai());

                    bench.step("Search with " + flaw + " and hear nothing");
                    control.sendToDiscovery(spoil.apply(search.header(), bench.parameter(parameter))
                            .encodeWith(search.body()));
                    bench.expectDiscoverySilence();
                });
    }
}
