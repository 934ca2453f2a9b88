package dev.busproof.orchestrator.compare.traces;

import dev.busproof.codec.Field;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Who takes part in a case, as one trace reveals it: the tester, the device, and the addresses that they use. */
final class Parties {
    private static final Set<String> KNX_ADDRESSES =
            Set.of("Source", "Destination", "Individual address", "Additional address");
    private static final Set<String> UNSET_OR_BROADCAST = Set.of("0.0.0", "0/0/0");

    private final Set<String> testerEndpoints = new HashSet<>();
    private final Set<String> deviceHosts = new HashSet<>();
    private final Set<String> knxAddresses = new HashSet<>(UNSET_OR_BROADCAST);
    private @Nullable String controlEndpoint;

    /** From a telegram that is part of the case. */
    void learn(Opened opened) {
        String source = opened.telegram().source();
        String destination = opened.telegram().destination();
        if (opened.sent() && source != null && destination != null) {
            testerEndpoints.add(source);
            if (controlEndpoint == null && !Opened.reachesMany(destination)) {
                controlEndpoint = destination;
                deviceHosts.add(Opened.hostOf(destination));
            }
        } else if (source != null) {
            deviceHosts.add(Opened.hostOf(source));
        }
        opened.leaves().stream()
                .filter(leaf -> KNX_ADDRESSES.contains(leaf.label()))
                .map(Field::value)
                .forEach(knxAddresses::add);
    }

    /** A datagram of another host, or the echo of the tester's own. */
    boolean isFromElsewhere(Opened received) {
        String source = received.telegram().source();
        return source != null
                && (testerEndpoints.contains(source)
                        || (controlEndpoint != null && !deviceHosts.contains(Opened.hostOf(source))));
    }

    /** One known address keeps a frame in, since the device may be the one that got the other wrong. */
    boolean isBetweenStrangers(Opened received) {
        return received.field("Destination").isPresent()
                && !knxAddresses.contains(received.value("Source"))
                && !knxAddresses.contains(received.value("Destination"));
    }

    /** The far end of a datagram, by its role. */
    String roleOf(String endpoint) {
        if (controlEndpoint == null || Opened.reachesMany(endpoint)) {
            return endpoint;
        }
        String host = Opened.hostOf(endpoint).equals(Opened.hostOf(controlEndpoint)) ? "the device" : "another address";
        return (Opened.portOf(endpoint).equals(Opened.portOf(controlEndpoint))
                        ? "the control port of "
                        : "another port of ")
                + host;
    }
}
