package dev.busproof.orchestrator.compare.traces;

import dev.busproof.codec.Defect;
import dev.busproof.codec.Field;
import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.orchestrator.runs.evidence.StoredTelegram;
import dev.busproof.protocol.Direction;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A stored telegram with its fields.
 *
 * @param leaves those that have no children, in wire order
 */
record Opened(StoredTelegram telegram, List<Field> leaves, List<Defect> defects) {
    private static final Pattern TO_MANY = Pattern.compile("(22[4-9]|2[3-5]\\d)\\..*");

    static Opened of(StoredTelegram telegram) {
        Octets octets = telegram.octets();
        return Layer.byId(telegram.layer())
                .map(layer -> layer.dissect(octets))
                .map(read -> new Opened(
                        telegram,
                        read.allFields()
                                .filter(field -> field.children().isEmpty())
                                .toList(),
                        read.defects()))
                .orElseGet(() -> new Opened(
                        telegram,
                        List.of(new Field("octets", "Octets", 0, octets.length(), octets.toString(), List.of())),
                        List.of()));
    }

    static String hostOf(String endpoint) {
        return endpoint.substring(0, Math.max(0, endpoint.lastIndexOf(':')));
    }

    static String portOf(String endpoint) {
        return endpoint.substring(endpoint.lastIndexOf(':') + 1);
    }

    /** Whether it is a multicast or the broadcast address. */
    static boolean reachesMany(String endpoint) {
        return TO_MANY.matcher(endpoint).matches();
    }

    boolean sent() {
        return telegram.direction() == Direction.SENT;
    }

    /** The first field of this name, at whatever depth. */
    Optional<Field> field(String label) {
        return leaves.stream().filter(leaf -> leaf.label().equals(label)).findFirst();
    }

    /** Empty if there is no such field. */
    String value(String label) {
        return field(label).map(Field::value).orElse("");
    }

    boolean is(String service) {
        return value("Service").endsWith(" " + service);
    }

    /** What sort of telegram it is, whatever it carries. */
    String kind() {
        return telegram.layer() + value("Service") + value("Message code");
    }

    Octets octetsOf(Field field) {
        return telegram.octets().slice(field.offset(), field.offset() + field.length());
    }
}
