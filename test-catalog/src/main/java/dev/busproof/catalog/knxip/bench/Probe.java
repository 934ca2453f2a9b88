package dev.busproof.catalog.knxip.bench;

import dev.busproof.catalog.knxip.KnxIpDeclaration;
import dev.busproof.codec.Octets;
import dev.busproof.codec.knxip.Channel;
import dev.busproof.codec.knxip.ConnectionStateRequest;
import dev.busproof.codec.knxip.DescriptionRequest;
import dev.busproof.codec.knxip.DescriptionResponse;
import dev.busproof.codec.knxip.Header;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.SearchRequest;
import dev.busproof.codec.knxip.ServiceType;
import dev.busproof.engine.Durations;
import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.bench.DatagramPort;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.bench.SignOfLife;
import dev.busproof.engine.result.Check;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Asks the device for a sign of life. Each asking has a port of its own, so that a late answer is neither taken for the
 * next sign of life nor for an answer to the case.
 */
final class Probe implements SignOfLife {
    private static final Duration INTERVAL = Duration.ofSeconds(1);

    private final Bench bench;
    private final String subject;
    private final Consumer<Received<KnxIpFrame>> reader;
    private final List<Consumer<DatagramPort>> questions;
    private int lastAnswered;

    Probe(Bench bench, String subject, List<Consumer<DatagramPort>> questions, Consumer<Received<KnxIpFrame>> reader) {
        this.reader = reader;
        this.bench = bench;
        this.subject = subject;
        this.questions = questions;
    }

    /** Two services take turns, so that a device which lacks one of them fails that clause and is still tested on the rest. */
    static Probe ofControlEndpoint(Bench bench) {
        return new Probe(
                bench,
                "Sign of life from the control endpoint",
                List.of(
                        port -> port.send(new DescriptionRequest(port.hpai())),
                        port -> port.send(new ConnectionStateRequest(Channel.NONE, port.hpai()))),
                answer -> answer.ifIs(DescriptionResponse.class)
                        .ifPresent(response -> KnxIpDeclaration.remarkOnContradictions(bench, response.description())));
    }

    static Probe ofDiscoveryEndpoint(Bench bench) {
        return new Probe(
                bench,
                "Sign of life from the discovery endpoint",
                List.of(port -> port.sendToDiscovery(new SearchRequest(port.hpai()).encode())),
                answer -> {});
    }

    @Override
    public Check ask(Duration patience) {
        String expected = "an answer from " + bench.device().address() + " within " + Durations.format(patience);
        Instant deadline = bench.now().plus(patience);
        try (DatagramPort port = bench.openDatagramPort("probe")) {
            int asked = 0;
            do {
                questions.get(asked++ % questions.size()).accept(port);
                Optional<Received<KnxIpFrame>> answer = port.next(Probe::isResponse, INTERVAL);
                if (answer.isPresent()) {
                    lastAnswered = (asked - 1) % questions.size();
                    reader.accept(answer.get());
                    return answer.get().check(subject, expected, answer.get().name(), true);
                }
            } while (bench.now().isBefore(deadline));
            return new Check(
                    subject,
                    expected,
                    "nothing",
                    false,
                    port.lastSent().orElseThrow().number(),
                    null);
        }
    }

    /** The question that the device last answered. */
    Consumer<DatagramPort> question() {
        return questions.get(lastAnswered);
    }

    /** A malformed response is a sign of life too, but an echo of the question is not. */
    private static boolean isResponse(Received<KnxIpFrame> received) {
        Octets octets = received.telegram().octets();
        return octets.length() >= Header.LENGTH
                && List.of(
                                ServiceType.SEARCH_RESPONSE,
                                ServiceType.DESCRIPTION_RESPONSE,
                                ServiceType.CONNECTIONSTATE_RESPONSE,
                                ServiceType.REMOTE_DIAGNOSTIC_RESPONSE)
                        .contains(new ServiceType(octets.u16(2)));
    }
}
