package dev.busproof.virtual.rf.easy;

import dev.busproof.codec.Octets;
import dev.busproof.codec.rf.RfId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What an application keeps: its channels, their values and parameters, and its links. */
final class Memory {

    static final int OK = 0x00;
    static final int WRONG_FEATURES = 0xFD;
    static final int UNKNOWN_OBJECT = 0xFE;

    /** Also says that a table is full, or read to its end. */
    static final int ERROR = 0xFF;

    static final int TABLE_SIZE = 5;

    private record ParameterKey(int channel, int number) {}

    private final Firmware firmware;
    private final Table<Link> links = new Table<>(TABLE_SIZE);
    private final List<Channel> channels;
    private final Map<Integer, Octets> values = new HashMap<>();
    private final Map<ParameterKey, Integer> parameters = new HashMap<>();
    private @Nullable Link lastDeleted;

    Memory(Firmware firmware) {
        this.firmware = firmware;
        this.channels = new ArrayList<>(firmware.product().channels());
    }

    void resetToFactory() {
        links.clear();
        values.clear();
        parameters.clear();
        firmware.product().channels().forEach(this::use);
    }

    Table<Link> links() {
        return links;
    }

    List<Channel> channels() {
        return List.copyOf(channels);
    }

    Optional<Channel> channel(int index) {
        return channels.stream().filter(channel -> channel.index() == index).findFirst();
    }

    /** In the place of the channel with its index. */
    void use(Channel other) {
        channels.replaceAll(channel -> channel.index() == other.index() ? other : channel);
    }

    Optional<Datapoint> datapoint(int handle) {
        return channels.stream()
                .flatMap(channel -> channel.datapoints().stream())
                .filter(datapoint -> datapoint.handle() == handle)
                .findFirst();
    }

    Octets value(Datapoint datapoint) {
        return values.getOrDefault(datapoint.handle(), Octets.copyOf(new byte[datapoint.octets()]));
    }

    void setValue(Datapoint datapoint, Octets value) {
        values.put(datapoint.handle(), value);
    }

    int parameter(int channel, int number) {
        return parameters.getOrDefault(new ParameterKey(channel, number), 0);
    }

    void setParameter(int channel, int number, int value) {
        parameters.put(new ParameterKey(channel, number), value);
    }

    /** For a controller. It gives the return code. */
    int addLink(Link link) {
        if (datapoint(link.handle()).isEmpty() && !firmware.has(FunctionFault.UNKNOWN_OBJECT_LINKED)) {
            return UNKNOWN_OBJECT;
        }
        if (links.find(link::equals).isPresent() || links.add(link)) {
            return OK;
        }
        if (firmware.has(FunctionFault.FULL_LINK_TABLE_OVERWRITTEN)) {
            links.put(links.size() - 1, link);
            return OK;
        }
        return ERROR;
    }

    /** For a controller. It gives the return code. */
    int deleteLink(Link link) {
        if (links.remove(it -> it.joinsLike(link) && it.modes() == link.modes())) {
            lastDeleted = link;
            return OK;
        }
        if (datapoint(link.handle()).isEmpty()) {
            return firmware.has(FunctionFault.UNKNOWN_OBJECT_UNLINKED) ? OK : UNKNOWN_OBJECT;
        }
        return firmware.has(FunctionFault.ABSENT_LINK_NOT_DELETED) ? ERROR : OK;
    }

    /** The links over which a group telegram comes in. */
    List<Link> inputsOf(RfId serial, int group) {
        Predicate<Link> fits = link -> !link.output() && link.serial().equals(serial) && link.group() == group;
        List<Link> found = links.entries().stream().filter(fits).toList();
        if (found.isEmpty()
                && lastDeleted != null
                && fits.test(lastDeleted)
                && firmware.has(MultiFault.DELETED_LINK_STILL_HEARD)) {
            return List.of(lastDeleted);
        }
        return found;
    }
}
