package dev.busproof.catalog.knxip.bench;

import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.knxip.Channel;
import dev.busproof.codec.knxip.Header;
import dev.busproof.codec.knxip.ServiceType;
import dev.busproof.engine.bench.Port;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.result.Telegram;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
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

    /** After this long the device has ended a connection that had no heartbeat. */
    private static final Duration CONNECTION_LIFE = Duration.ofSeconds(130);

    static final Erratum SECOND_REQUEST = new Erratum(
            "knxip-lost-datagram",
            "Each request is sent once, and a datagram that the network loses is not thought of.",
            "A request that stays unanswered is sent once more. If that is answered, the case stays open; if not, it fails.");

    private final IpBench bench;
    private long lastRepeat = -1;

    LostDatagram(IpBench bench) {
        this.bench = bench;
    }

    /** Sends an unanswered request again. If that is answered, nobody can say who lost the first, and the case stays open. */
    void ruleOut(Port<?> port) {
        Optional<ServiceType> due = bench.lastSentInStep()
                .filter(this::mayRepeat)
                .flatMap(LostDatagram::serviceOf)
                .map(ANSWERS::get);
        if (due.isEmpty() || !bench.judging() || !bench.repeater().getAsBoolean()) {
            return;
        }
        lastRepeat = Objects.requireNonNull(bench.lastSentNumber());
        port.next(received -> serviceOf(received.telegram()).equals(due), SECOND_CHANCE)
                .ifPresent(answer -> {
                    if (due.get().equals(ServiceType.CONNECT_RESPONSE)) {
                        bench.releaseAfterwards(
                                "Let a connection time out that may have been granted unseen",
                                () -> bench.pause(CONNECTION_LIFE));
                    }
                    bench.presuppose(
                            answer.check(answer.name(), "it for the first transmission", "it for the repeat", false),
                            "The network or the device lost a datagram. Run the case again.");
                });
    }

    /** On a shared rig, a channel that is not the tester's may have become another client's meanwhile. */
    private boolean mayRepeat(Telegram request) {
        boolean disconnects = serviceOf(request).equals(Optional.of(ServiceType.DISCONNECT_REQUEST));
        return request.number() != lastRepeat
                && (!disconnects
                        || bench.isolated()
                        || bench.client().holds(new Channel(request.octets().u8(Header.LENGTH))));
    }

    private static Optional<ServiceType> serviceOf(Telegram telegram) {
        Octets octets = telegram.octets();
        return telegram.layer() == Layer.KNXIP && octets.length() >= Header.LENGTH
                ? Optional.of(new ServiceType(octets.u16(2)))
                : Optional.empty();
    }
}
