package dev.busproof.virtual.rf;

import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.engine.operator.DeviceAction;
import dev.busproof.codec.link.GroupAddress;
import java.util.stream.IntStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import dev.busproof.codec.Octets;
import java.util.OptionalInt;
import dev.busproof.engine.operator.RadioAction;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfId;
import dev.busproof.codec.link.Tpdu;

/** What a maker builds into a sample so that its link layer can be tested (KNX 8/2/5, 3.4.1). */
final class TestFunctions {
    private static final GroupAddress OWN_GROUP = new GroupAddress(0x0001);

    /** Of the data in a group telegram: the ends of the range, and both sides of a block's end. */
    private static final List<Integer> LENGTHS = List.of(0, 1, 8, 9, 14);

    private final RadioSettings settings;
    private final Sender sender;
    private final @Nullable Retransmitter retransmitter;
    private RadioAction.@Nullable TakeAckSlot ackLink;
    private RadioAction.@Nullable ReportInput input;
    private Octets value = groupWrite(0).encode();

    TestFunctions(RadioSettings settings, Sender sender, @Nullable Retransmitter retransmitter) {
        this.settings = settings;
        this.sender = sender;
        this.retransmitter = retransmitter;
    }

    void undergo(DeviceAction action) {
        if (action instanceof RadioAction.UseMulti && settings.model.hasMulti()) {
            settings.useMulti();
        } else if (action instanceof RadioAction.TakeAckSlot link) {
            ackLink = link;
        } else if (action instanceof RadioAction.ReportInput link) {
            input = link;
        } else if (action instanceof RadioAction.RemoveLinks) {
            ackLink = null;
            input = null;
        } else if (action instanceof RadioAction.SendTelegrams order) {
            IntStream.range(0, order.count()).forEach(index -> send(groupWrite(0), new Leg(order.mode(), order.acks())));
        } else if (action instanceof RadioAction.SendAllLengths order) {
            LENGTHS.forEach(length -> send(groupWrite(length), new Leg(order.mode(), 0)));
        } else if (action instanceof RadioAction.SendAckReps order && retransmitter != null) {
            RfFrame request = RfFrame.fromSerial(settings.serial, settings.address, OWN_GROUP, groupWrite(0));
            for (int i = 0; i < order.count(); i++) {
                retransmitter.sendAckRep(request.asMulti(true).withLfn(i % RfFrame.LFN_COUNT));
            }
        }
    }

    OptionalInt ackSlot(RfFrame frame) {
        return ackLink != null && matches(frame, ackLink.sender(), ackLink.group())
                ? OptionalInt.of(ackLink.slot())
                : OptionalInt.empty();
    }

    void indicate(RfFrame frame) {
        if (input != null && matches(frame, input.sender(), input.group()) && !frame.tpdu().encode().equals(value)) {
            value = frame.tpdu().encode();
            send(frame.tpdu(), Leg.READY);
        }
    }

    private static boolean matches(RfFrame frame, RfId serial, GroupAddress group) {
        return frame.id().equals(serial) && frame.destination().equals(group);
    }

    private void send(Tpdu tpdu, Leg leg) {
        sender.send(OWN_GROUP, false, tpdu, List.of(leg));
    }

    private static Tpdu groupWrite(int length) {
        return new Tpdu.Unnumbered(
                Apdu.of(ApplicationService.GROUP_VALUE_WRITE, length == 0 ? 1 : 0, Octets.copyOf(new byte[length])));
    }
}
