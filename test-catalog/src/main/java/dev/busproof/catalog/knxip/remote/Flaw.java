package dev.busproof.catalog.knxip.remote;

import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.ProgrammingMode;
import dev.busproof.catalog.knxip.bench.RemoteTool;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import dev.busproof.codec.knxip.Header;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.OtherService;
import dev.busproof.codec.knxip.Selector;
import dev.busproof.codec.knxip.ServiceType;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.settings.Parameter;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A way in which a remote request is made invalid. The same flaws come in the requests for diagnosis, configuration and
 * reset.
 *
 * @param words fits after "a request with"
 * @param variants the datagrams to send in place of a valid request, each by its own step
 */
record Flaw(String words, List<Parameter<?>> parameters, BiFunction<IpBench, Parts, List<Octets>> variants) {
    private static final Parameter<Integer> SELECTOR_TYPE = Parameter.named(
                    "undefined-selector", "Undefined selector type", "Stands in a selector in place of 1 or 2.")
            .integer("0x00", "0x00", "0xFF")
            .refusing(
                    type -> type == Selector.PROGRAMMING_MODE_TYPE || type == Selector.MAC_TYPE,
                    "is a defined selector type");

    static final Flaw NO_ENDPOINT = of("no endpoint for the answer", parts -> parts.withEndpoint(Octets.EMPTY));
    static final Flaw NO_SELECTOR = of("no selector", parts -> parts.withSelector(Octets.EMPTY));
    static final Flaw UNDEFINED_SELECTOR = new Flaw(
            "a selector of an undefined type",
            List.of(SELECTOR_TYPE),
            (bench, parts) -> Stream.of(Octets.EMPTY, parts.selector().from(2))
                    .map(data -> parts.withSelector(new Selector(bench.parameter(SELECTOR_TYPE), data).encode())
                            .frame()
                            .encode())
                    .toList());

    static final Erratum MODE_ON = new Erratum(
            "knxip-undefined-selector-mode",
            "The short selector of an undefined type is sent with the programming mode as it happens to be. While that is off, a device that mistakes it for the mode's selector ignores it too.",
            "The mode is switched on first.");

    /** A valid request that selects the device by its MAC address, in its parts. */
    record Parts(ServiceType service, Octets endpoint, Octets selector, Octets rest) {
        static Parts of(ServiceType service, RemoteTool tool, Octets rest) {
            return new Parts(
                    service,
                    service.equals(ServiceType.REMOTE_RESET_REQUEST)
                            ? Octets.EMPTY
                            : tool.hpai().encode(),
                    tool.ownMac().encode(),
                    rest);
        }

        Parts withEndpoint(Octets other) {
            return new Parts(service, other, selector, rest);
        }

        Parts withSelector(Octets other) {
            return new Parts(service, endpoint, other, rest);
        }

        Parts withRest(Octets other) {
            return new Parts(service, endpoint, selector, other);
        }

        KnxIpFrame frame() {
            return new OtherService(service, endpoint.plus(selector).plus(rest));
        }
    }

    static Flaw of(String words, UnaryOperator<Parts> change) {
        return new Flaw(
                words,
                List.of(),
                (bench, parts) -> List.of(change.apply(parts).frame().encode()));
    }

    static Flaw inHeader(String words, Parameter<Integer> parameter, BiFunction<Header, Integer, Header> change) {
        return new Flaw(
                words,
                List.of(parameter),
                (bench, parts) -> List.of(change.apply(parts.frame().header(), bench.parameter(parameter))
                        .encodeWith(parts.frame().body())));
    }

    /** @param valid the request's real length; the clauses announce two octets more */
    static Flaw totalLength(String request, int valid) {
        Parameter<Integer> length = Parameter.named(
                        request + "-total-length",
                        "Invalid total length for " + request,
                        "Stands in the header in place of " + Hex.u16(valid) + ".")
                .integer(Hex.u16(valid + 2), "0x0000", "0xFFFF")
                .refusing(value -> value == valid, "is the valid length");
        return inHeader("a wrong total length", length, Header::withTotalLength);
    }

    Clause<IpBench> declaredIn(Clause<IpBench> clause) {
        return clause.parameters(parameters.toArray(Parameter<?>[]::new));
    }

    /** For cases that may change settings, and put the programming mode back. */
    void prepareDevice(IpBench bench) {
        if (equals(UNDEFINED_SELECTOR)) {
            ProgrammingMode.prepare(bench, true);
        }
    }

    /** Sends each variant in a step of its own, and has its effect judged. */
    void send(IpBench bench, RemoteTool tool, Parts valid, String outcome, Runnable judge) {
        List<Octets> datagrams = variants.apply(bench, valid);
        for (Octets datagram : datagrams) {
            bench.step("Send a request with " + words
                    + (datagrams.size() > 1 ? ", " + datagram.length() + " octets long," : "") + " and " + outcome);
            tool.port().sendToDiscovery(datagram);
            judge.run();
        }
    }
}
