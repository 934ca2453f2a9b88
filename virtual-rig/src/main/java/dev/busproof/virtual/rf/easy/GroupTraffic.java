package dev.busproof.virtual.rf.easy;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfMode;
import dev.busproof.virtual.rf.Leg;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The group telegrams that come in and go out over the links. */
final class GroupTraffic {

    private static final int SMALL_BITS = 6;

    private final Firmware firmware;
    private final Memory memory;

    GroupTraffic(Firmware firmware, Memory memory) {
        this.firmware = firmware;
        this.memory = memory;
    }

    void write(RfFrame frame, Apdu apdu, RfMode mode) {
        memory.inputsOf(frame.id(), frame.destination().raw()).stream()
                .filter(link -> link.uses(mode))
                .flatMap(link -> memory.datapoint(link.handle()).stream())
                .distinct()
                .forEach(datapoint -> take(datapoint, apdu));
    }

    OptionalInt ackSlot(RfFrame frame) {
        if (!(frame.destination() instanceof GroupAddress group)) {
            return OptionalInt.empty();
        }
        return memory.inputsOf(frame.id(), group.raw()).stream()
                .flatMapToInt(link -> link.slot().stream())
                .findFirst();
    }

    /** A push-button toggles its switch, and an actuator its light. */
    void operate() {
        Datapoint output = memory.channels().get(0).firstOutput();
        send(output, memory.value(output).u8(0) ^ 1);
    }

    private void take(Datapoint input, Apdu apdu) {
        boolean small = input.bits() <= SMALL_BITS;
        if (apdu.data().length() != (small ? 0 : input.octets())) {
            return;
        }
        Octets value = small ? Octets.of(apdu.smallValue() & ((1 << input.bits()) - 1)) : apdu.data();
        memory.setValue(input, value);
        if (input.equals(Channel.LIGHT.datapoints().get(0))) {
            send(Channel.LIGHT.firstOutput(), value.u8(0));
        }
    }

    /** One telegram for each group address, in all modes of its links. */
    private void send(Datapoint output, int value) {
        memory.setValue(output, Octets.of(value));
        Apdu apdu = Apdu.of(ApplicationService.GROUP_VALUE_WRITE, value, Octets.EMPTY);
        memory.links().entries().stream()
                .filter(link -> link.handle() == output.handle())
                .collect(Collectors.groupingBy(Link::group, TreeMap::new, Collectors.toList()))
                .forEach((group, links) -> send(new GroupAddress(group), apdu, legs(links)));
    }

    private void send(GroupAddress group, Apdu apdu, List<Leg> legs) {
        if (firmware.settings().fastCallChannel != RfChannel.F1
                && firmware.has(MultiFault.CALL_CHANNEL_LOST_ON_SENDING)) {
            firmware.settings().useFirstCallChannels();
        }
        if (legs.size() > 1 && firmware.has(MultiFault.EACH_MODE_NUMBERED_APART)) {
            legs.forEach(leg -> firmware.outlet().send(group, apdu, List.of(leg)));
        } else {
            firmware.outlet().send(group, apdu, legs);
        }
    }

    private List<Leg> legs(List<Link> links) {
        var legs = new ArrayList<Leg>();
        for (RfMode mode : RfMode.values()) {
            List<Link> inMode = links.stream().filter(link -> link.uses(mode)).toList();
            if (!inMode.isEmpty() && firmware.settings().sends(mode)) {
                int lastSlot = inMode.stream()
                        .flatMapToInt(link -> link.slot().stream())
                        .max()
                        .orElse(-1);
                legs.add(new Leg(sentAs(mode), lastSlot + 1));
            }
        }
        if (legs.size() > 1 && firmware.has(MultiFault.SLOWEST_MODE_SENT_FIRST)) {
            Collections.reverse(legs);
        }
        return legs;
    }

    private RfMode sentAs(RfMode mode) {
        boolean mistaken = (mode == RfMode.READY && firmware.has(MultiFault.READY_LINK_SENT_AS_FAST))
                || (mode == RfMode.SLOW && firmware.has(MultiFault.SLOW_LINK_SENT_AS_FAST));
        return mistaken ? RfMode.FAST : mode;
    }
}
