package dev.busproof.virtual.rf.easy;

import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;

/** The function properties of the device object: KNX 8/2/5, 6. Each gives its return code and its data. */
final class ObjectFunctions {

    static final int VALUE = 0x3E;
    private static final int LINK = 0x3F;
    private static final int PARAMETER = 0x41;
    private static final int ADDRESSES = 0x42;
    private static final int ADD = 0;
    private static final int DELETE = 1;
    private static final Octets OK = Octets.of(Memory.OK);
    private static final Octets ERROR = Octets.of(Memory.ERROR);

    private final Firmware firmware;
    private final Memory memory;

    ObjectFunctions(Firmware firmware, Memory memory) {
        this.firmware = firmware;
        this.memory = memory;
    }

    /** Empty where the property is no function. */
    Optional<Octets> call(int property, boolean command, Octets data) {
        if (!Set.of(VALUE, LINK, PARAMETER, ADDRESSES).contains(property)) {
            return Optional.empty();
        }
        if (data.length() < 2) {
            return Optional.of(ERROR);
        }
        return Optional.of(
                switch (property) {
                    case VALUE ->
                        memory.datapoint(data.u16(0))
                                .map(datapoint ->
                                        command ? write(datapoint, data.from(2)) : OK.plus(memory.value(datapoint)))
                                .orElse(ERROR);
                    case LINK -> command ? changeLink(data) : readLink(data.u8(1));
                    case PARAMETER -> parameter(command, data.u8(0), data.u8(1), data.from(2));
                    default ->
                        command && !firmware.has(FunctionFault.OBJECT_LIST_TAKES_COMMANDS)
                                ? ERROR
                                : address(data.u8(1));
                });
    }

    private Octets write(Datapoint datapoint, Octets value) {
        int length = datapoint.octets();
        if ((value.length() > length && !firmware.has(FunctionFault.LONG_OBJECT_VALUE_CUT))
                || (value.length() < length && !firmware.has(FunctionFault.SHORT_OBJECT_VALUE_PADDED))) {
            return ERROR;
        }
        memory.setValue(datapoint, Octets.copyOf(Arrays.copyOf(value.toArray(), length)));
        return OK;
    }

    private Octets changeLink(Octets data) {
        if (data.length() != 2 + Link.PLAIN_LENGTH) {
            return ERROR;
        }
        Link plain = Link.read(data.from(2));
        boolean output =
                memory.datapoint(plain.handle()).filter(Datapoint::output).isPresent();
        Link link = plain.with(output, plain.modes(), 0);
        return switch (data.u8(0)) {
            case ADD -> Octets.of(memory.addLink(link));
            case DELETE -> Octets.of(memory.deleteLink(link));
            default -> ERROR;
        };
    }

    private Octets readLink(int index) {
        Optional<Link> link = memory.links().entry(index);
        Optional<Link> inPlace = memory.links().inPlace(index);
        return (!link.equals(inPlace) && firmware.has(FunctionFault.LINK_INDEX_COUNTS_FREE_PLACES) ? inPlace : link)
                .map(it -> Octets.of(Memory.OK, index).plus(it.plain()))
                .orElse(ERROR);
    }

    /** A parameter is written as one octet, and read as two. */
    private Octets parameter(boolean command, int index, int number, Octets value) {
        Optional<Channel> channel = memory.channel(index);
        if (channel.isEmpty()
                || ((number < 1 || number > channel.get().parameters())
                        && !firmware.has(FunctionFault.PARAMETER_NUMBER_NOT_CHECKED))) {
            return ERROR;
        }
        if (!command) {
            return Octets.of(Memory.OK, 0, memory.parameter(index, number));
        }
        if (value.isEmpty() || (value.length() > 1 && !firmware.has(FunctionFault.LONG_PARAMETER_VALUE_CUT))) {
            return ERROR;
        }
        memory.setParameter(index, number, value.u8(0));
        return OK;
    }

    private Octets address(int iterator) {
        int left = iterator;
        for (Channel channel : memory.channels()) {
            if (left < channel.datapoints().size()) {
                int handle = channel.datapoints().get(left).handle();
                return new OctetWriter()
                        .u8(Memory.OK)
                        .u8(iterator)
                        .u8(channel.index())
                        .u16(channel.code())
                        .u8(firmware.has(FunctionFault.OBJECTS_NUMBERED_ACROSS_CHANNELS) ? iterator : left)
                        .u16(handle)
                        .u16(handle)
                        .toOctets();
            }
            left -= channel.datapoints().size();
        }
        return ERROR;
    }
}
