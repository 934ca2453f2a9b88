package dev.busproof.virtual.rf.easy;

import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.codec.rf.RfId;
import dev.busproof.codec.rf.RfMode;
import dev.busproof.virtual.rf.RadioSettings;
import java.util.Optional;
import java.util.stream.Stream;

/** The interface object for RF Multi: KNX 8/2/5, 7.2. It stores the repeat table, and repeats nothing. */
final class MultiObject {

    private static final int OBJECT_TYPE = 0x01;
    private static final int TYPE = 0x33;
    private static final int FEATURES = 0x34;
    private static final int CALL_CHANNEL = 0x35;
    private static final int LINK = 0x36;
    private static final int REPEATED = 0x37;
    private static final int RF_MEDIUM_OBJECT = 0x13;
    private static final int APPLICATION_PROGRAM_OBJECT = 0x03;
    private static final int REPEATED_LENGTH = RfId.LENGTH + 2;
    private static final Octets ERROR = Octets.of(Memory.ERROR);

    private final Firmware firmware;
    private final RadioSettings settings;
    private final Memory memory;
    private final Table<Octets> repeated = new Table<>(Memory.TABLE_SIZE);

    MultiObject(Firmware firmware, Memory memory) {
        this.firmware = firmware;
        this.settings = firmware.settings();
        this.memory = memory;
    }

    void resetToFactory() {
        settings.multi = firmware.has(MultiFault.FACTORY_TYPE_IS_MULTI);
        settings.useFirstCallChannels();
        repeated.clear();
    }

    Optional<Octets> read(int property) {
        return switch (property) {
            case OBJECT_TYPE ->
                Optional.of(Octets.of(
                        0,
                        firmware.has(MultiFault.RF_OBJECT_AT_ANOTHER_INDEX)
                                ? APPLICATION_PROGRAM_OBJECT
                                : RF_MEDIUM_OBJECT));
            case TYPE -> Optional.of(Octets.of(settings.multi ? 1 : 0));
            case FEATURES -> Optional.of(Octets.of(settings.features));
            case CALL_CHANNEL ->
                Optional.of(Octets.of(RfChannel.FAST.indexOf(settings.fastCallChannel) << 2
                        | RfChannel.SLOW.indexOf(settings.slowCallChannel)));
            default -> Optional.empty();
        };
    }

    /** Tells whether it took the value. */
    boolean write(int property, int value) {
        if (property == TYPE && value <= 1) {
            settings.multi = value == 1 || (settings.multi && firmware.has(MultiFault.NO_WAY_BACK_TO_READY));
        } else if (property == CALL_CHANNEL
                && value >> 2 < RfChannel.FAST.size()
                && (value & 3) < RfChannel.SLOW.size()) {
            settings.fastCallChannel = RfChannel.FAST.get(value >> 2);
            settings.slowCallChannel = RfChannel.SLOW.get(value & 3);
        } else if (property == FEATURES && firmware.has(MultiFault.FEATURES_WRITABLE)) {
            settings.features = value;
        } else {
            return false;
        }
        return true;
    }

    /** Gives the return code and the data, or nothing where the property is no function. */
    Optional<Octets> call(int property, boolean command, Octets data) {
        if (property != LINK && property != REPEATED) {
            return Optional.empty();
        }
        if (data.length() < 2) {
            return Optional.of(ERROR);
        }
        if (command) {
            return Optional.of(Octets.of(
                    property == LINK
                            ? changeLink(data.u8(0), data.from(2))
                            : changeRepeated(data.u8(0), data.from(2))));
        }
        if (property == REPEATED) {
            return Optional.of(repeated.entry(data.u8(1))
                    .map(Octets.of(Memory.OK, 0)::plus)
                    .orElse(ERROR));
        }
        return Optional.of(data.u8(0) == 1 ? counts() : readLink(data.u8(1)));
    }

    private Octets counts() {
        Table<Link> links = memory.links();
        int free = firmware.has(MultiFault.USED_LINKS_COUNTED_AS_FREE) ? links.size() - links.free() : links.free();
        return new OctetWriter().u8(Memory.OK).u16(free).u16(links.size()).toOctets();
    }

    private Octets readLink(int index) {
        return memory.links()
                .entry(index)
                .map(link -> Octets.of(Memory.OK, link.output() ? 1 : 0)
                        .plus(link.plain())
                        .plus(Octets.of(link.modes(), link.ack())))
                .orElse(ERROR);
    }

    /** @param order 0 adds to an input, 1 adds to an output, 2 deletes */
    private int changeLink(int order, Octets fields) {
        if (order > 2 || fields.length() != Link.PLAIN_LENGTH + 2) {
            return Memory.ERROR;
        }
        Link link = Link.read(fields).with(order == 1, fields.u8(Link.PLAIN_LENGTH), fields.u8(Link.PLAIN_LENGTH + 1));
        if (order == 2) {
            return memory.deleteLink(link);
        }
        if (!supportsModes(link) || !supportsAck(link)) {
            return Memory.WRONG_FEATURES;
        }
        Optional<Link> inOtherSlot =
                memory.links().find(it -> it.joinsLike(link) && it.modes() == link.modes() && it.ack() != link.ack());
        if (inOtherSlot.isPresent()) {
            if (!firmware.has(MultiFault.ACK_SLOT_OF_A_LINK_OVERWRITTEN)) {
                return Memory.WRONG_FEATURES;
            }
            memory.links().replace(inOtherSlot.get(), link);
        }
        return memory.addLink(link);
    }

    private boolean supportsModes(Link link) {
        return Stream.of(RfMode.values())
                .filter(link::uses)
                .allMatch(mode -> link.output()
                        ? settings.sends(mode) || firmware.has(MultiFault.SENDING_FEATURES_NOT_CHECKED)
                        : settings.hears(mode) || firmware.has(MultiFault.RECEIVING_FEATURES_NOT_CHECKED));
    }

    /** A slot belongs to one mode, and Ready has none. */
    private boolean supportsAck(Link link) {
        if (link.slot().isEmpty()) {
            return true;
        }
        return !link.uses(RfMode.READY)
                && (settings.has(RadioSettings.FAST_ACK) || firmware.has(MultiFault.ACK_FEATURE_NOT_CHECKED))
                && (Integer.bitCount(link.modes()) == 1 || firmware.has(MultiFault.ACK_ON_TWO_MODES_ACCEPTED));
    }

    /** @param order 0 adds, 1 deletes */
    private int changeRepeated(int order, Octets entry) {
        if (order > 1 || entry.length() != REPEATED_LENGTH) {
            return Memory.ERROR;
        }
        boolean wholeSerial = entry.u16(RfId.LENGTH) == 0;
        if (order == 1) {
            if (wholeSerial || !firmware.has(MultiFault.REPEATED_GROUP_NOT_DELETED)) {
                repeated.remove(entry::equals);
            }
            return Memory.OK;
        }
        if (wholeSerial && firmware.has(MultiFault.REPEATED_SERIAL_REFUSED)) {
            return Memory.ERROR;
        }
        if (repeated.find(entry::equals).isPresent() || repeated.add(entry)) {
            return Memory.OK;
        }
        if (firmware.has(MultiFault.REPEAT_TABLE_WRAPS)) {
            repeated.put(0, entry);
            return Memory.OK;
        }
        return Memory.ERROR;
    }
}
