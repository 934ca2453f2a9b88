package dev.busproof.orchestrator.compare.traces;

import dev.busproof.codec.Field;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Names the channels of one trace by the order in which they were granted, whichever numbers the device chose. */
final class Connections {
    private static final String NONE = "0";

    private final Map<String, String> names = new HashMap<>();
    /** By channel, how many sequence numbers went to frames that are left out. */
    private final Map<String, Integer> skipped = new HashMap<>();

    private final Map<String, String> lastSkipped = new HashMap<>();
    private int granted;
    private int invented;

    /** Gives the name of the connection that the telegram grants, if it does. */
    Optional<String> learn(Opened opened) {
        String channel = opened.value("Channel");
        if (channel.isEmpty() || channel.equals(NONE)) {
            return Optional.empty();
        }
        if (opened.sent()) {
            names.computeIfAbsent(channel, unknown -> "ungranted channel " + ++invented);
        } else if (opened.is("CONNECT_RESPONSE") && opened.value("Status").endsWith("E_NO_ERROR")) {
            String name = "connection " + ++granted;
            names.put(channel, name);
            skipped.remove(channel);
            lastSkipped.remove(channel);
            return Optional.of(name);
        }
        return Optional.empty();
    }

    Optional<String> nameOf(Field channel) {
        return Optional.ofNullable(names.get(channel.value()));
    }

    /** Notes that the device passed on a stranger's frame. A repeat uses up no further number. */
    void skip(Opened request) {
        String channel = request.value("Channel");
        String sequence = request.value("Sequence counter");
        if (!sequence.equals(lastSkipped.put(channel, sequence))) {
            skipped.merge(channel, 1, Integer::sum);
        }
    }

    /** Whether the tester acknowledges such a frame. */
    boolean acknowledgesSkipped(Opened opened) {
        return opened.sent()
                && opened.is("TUNNELLING_ACK")
                && lastSkipped.remove(opened.value("Channel"), opened.value("Sequence counter"));
    }

    /** The device's sequence counter as it would be without the strangers' frames, if there were any. */
    Optional<String> countWithoutSkipped(Opened opened, Field sequence) {
        boolean devicesCounter = opened.is(opened.sent() ? "TUNNELLING_ACK" : "TUNNELLING_REQUEST");
        return Optional.ofNullable(skipped.get(opened.value("Channel")))
                .filter(count -> devicesCounter)
                .map(count -> String.valueOf((opened.octetsOf(sequence).u8(0) - count) & 0xFF));
    }
}
