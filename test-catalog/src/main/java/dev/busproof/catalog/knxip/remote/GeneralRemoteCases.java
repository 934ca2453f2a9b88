package dev.busproof.catalog.knxip.remote;

import dev.busproof.catalog.knxip.KnxIpDeclaration;
import dev.busproof.catalog.knxip.bench.Descriptions;
import dev.busproof.catalog.knxip.bench.Section;
import dev.busproof.catalog.knxip.bench.SharedErrata;
import dev.busproof.codec.knxip.Header;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.SearchRequest;
import dev.busproof.codec.knxip.SearchResponse;
import dev.busproof.codec.knxip.ServiceFamilies;
import dev.busproof.codec.knxip.ServiceType;
import dev.busproof.engine.bench.DatagramPort;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.settings.Parameter;
import java.util.List;

/** Supplement H, 7.1. */
public final class GeneralRemoteCases {
    private static final Parameter<Integer> SERVICE = Parameter.named(
                    "undefined-remote-service",
                    "Undefined remote service",
                    "A code of the remote family that has no meaning.")
            .integer("0x0744", "0x0744", "0x07FF");
    private static final Parameter<Integer> HEADER_LENGTH = Parameter.named(
                    "remote-header-length",
                    "Invalid header length for diagnosis",
                    "Stands in the header in place of 6.")
            .integer("5", "0", "255")
            .refusing(length -> length == Header.LENGTH, "is the valid length");
    private static final Parameter<Integer> VERSION = Parameter.named(
                    "remote-version",
                    "Invalid protocol version for diagnosis",
                    "Stands in the header in place of 0x10.")
            .integer("0x11", "0x00", "0xFF")
            .refusing(version -> version == Header.VERSION, "is the valid version");

    private static final Erratum SEARCH_RESPONSE = new Erratum(
            "knxip-remote-search-response",
            "The printed response holds the tester's endpoint, and its parts add up to 0x50 octets, not 0x52.",
            "Only the list of service families is judged, and the length varies with it.");
    private static final Erratum WRONG_FLAW = new Erratum(
            "knxip-remote-version-prose",
            "The sequence announces a wrong header length, while title and frame have a wrong version.",
            "The version is wrong.");

    private GeneralRemoteCases() {}

    public static List<TestCase> all() {
        return List.of(
                familyListed(),
                DiagnosisCases.ignored(
                        Section.REMOTE.clause("7.1.2", "Undefined code of the remote family"),
                        Flaw.inHeader(
                                "an undefined service code",
                                SERVICE,
                                (header, code) -> new Header(
                                        header.headerLength(),
                                        header.version(),
                                        new ServiceType(code),
                                        header.totalLength()))),
                DiagnosisCases.ignored(
                        Section.REMOTE.clause("7.1.3", "Remote request with a wrong header length"),
                        Flaw.inHeader("a wrong header length", HEADER_LENGTH, Header::withHeaderLength)),
                DiagnosisCases.ignored(
                        Section.REMOTE
                                .clause("7.1.4", "Remote request with another protocol version")
                                .errata(WRONG_FLAW),
                        Flaw.inHeader("another protocol version", VERSION, Header::withVersion)));
    }

    private static TestCase familyListed() {
        return Section.REMOTE
                .clause("7.1.1", "Remote family in the search response")
                .purpose("The device lists remote diagnosis and configuration, version 1, among its service families.")
                .appliesIf(KnxIpDeclaration.REMOTE_CONFIGURATION)
                .needs(Equipment.DISCOVERY)
                .errata(SharedErrata.DISCOVERY_IS_MULTICAST, SEARCH_RESPONSE)
                .steps(bench -> {
                    bench.prepareDiscovery();
                    DatagramPort control = bench.client().control();

                    bench.step("Search, and find family 7 in version 1");
                    control.sendToDiscovery(new SearchRequest(control.hpai()).encode());
                    Received<KnxIpFrame> response = bench.expect(
                            control, Descriptions.anySearchResponse(bench.device()), bench.answerTimeout());
                    var wanted = new ServiceFamilies.Family(ServiceFamilies.REMOTE_CONFIGURATION, 1);
                    bench.check(response.fieldCheck(
                            "service-families",
                            "a list with " + wanted,
                            response.as(SearchResponse.class)
                                    .description()
                                    .families()
                                    .filter(list -> list.families().contains(wanted))
                                    .isPresent()));
                });
    }
}
