package dev.busproof.catalog.knxip.bench;

import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.knxip.Header;
import dev.busproof.codec.knxip.ServiceType;
import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.bench.Port;
import dev.busproof.engine.result.Telegram;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** Tells a device that does not answer a request from a network that lost one datagram. */
final class LostDatagram {
    /** The request has had its full time already, so this only has to be long enough for a prompt device. */
    private static final Duration SECOND_CHANCE = Duration.ofSeconds(1);

    /** The requests outside a connection's counters, each with its answer. */
    private static final Map<ServiceType, ServiceType> ANSWERS = Map.of(
            ServiceType.SEARCH_REQUEST, ServiceType.SEARCH_RESPONSE,
            ServiceType.DESCRIPTION_REQUEST, ServiceType.DESCRIPTION_RESPONSE,
            ServiceType.CONNECT_REQUEST, ServiceType.CONNECT_RESPONSE,
            ServiceType.CONNECTIONSTATE_REQUEST, ServiceType.CONNECTIONSTATE_RESPONSE,
            ServiceType.DISCONNECT_REQUEST, ServiceType.DISCONNECT_RESPONSE,
            ServiceType.REMOTE_DIAGNOSTIC_REQUEST, ServiceType.REMOTE_DIAGNOSTIC_RESPONSE,
            ServiceType.REMOTE_BASIC_CONFIGURATION_REQUEST, ServiceType.REMOTE_DIAGNOSTIC_RESPONSE);

    private LostDatagram() {}

    /** Sends an unanswered request again. If that is answered, nobody can say who lost the first, and the case stays open. */
    static void ruleOut(Bench bench, Port<?> port) {
        Optional<ServiceType> due =
                bench.lastSentInStep().flatMap(LostDatagram::serviceOf).map(ANSWERS::get);
        if (due.isPresent() && bench.judging() && bench.sendAgain()) {
            port.next(received -> serviceOf(received.telegram()).equals(due), SECOND_CHANCE)
                    .ifPresent(answer -> bench.presuppose(
                            answer.check(answer.name(), "it for the first transmission", "it for the repeat", false),
                            "The network or the device lost a datagram. Run the case again."));
        }
    }

    private static Optional<ServiceType> serviceOf(Telegram telegram) {
        Octets octets = telegram.octets();
        return telegram.layer() == Layer.KNXIP && octets.length() >= Header.LENGTH
                ? Optional.of(new ServiceType(octets.u16(2)))
                : Optional.empty();
    }
}
