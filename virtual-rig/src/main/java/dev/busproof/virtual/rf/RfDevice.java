package dev.busproof.virtual.rf;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.engine.operator.DeviceAction;
import dev.busproof.engine.operator.Handling;
import dev.busproof.engine.operator.RadioAction;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.Site;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An RF device: it joins its layers to the air, and has the test functions that the link layer's cases ask for. */
final class RfDevice {
    private static final GroupAddress TEST_GROUP = new GroupAddress(0x0001);

    /** Of the data in a group telegram: the ends of the range, and both sides of a block's end. */
    private static final List<Integer> LENGTHS = List.of(0, 1, 8, 9, 14);

    private final RadioSettings settings;
    private final Sender sender;
    private final Receiver receiver;
    private final Application application;
    private final Management management;
    private final @Nullable Retransmitter retransmitter;
    private RadioAction.@Nullable TakeAckSlot testLink;

    private RfDevice(
            Site site,
            RadioSettings settings,
            Air.Station station,
            Predicate<Fault> seeded,
            Function<Sender, Application> applicationOf) {
        var access = new MediumAccess(site.scheduler(), station, seeded);
        this.settings = settings;
        this.sender = new Sender(site, settings, station, access, seeded);
        this.receiver = new Receiver(settings, station, seeded);
        this.application = applicationOf.apply(sender);
        this.management = new Management(settings, sender, application, seeded);
        this.retransmitter = settings.model == RfModel.RETRANSMITTER
                ? new Retransmitter(site.scheduler(), site.random(), station, access, seeded)
                : null;
    }

    /** @param first whether it is the sample that a prompt means if it names none */
    static void install(
            Site site,
            RadioSettings settings,
            Predicate<Fault> seeded,
            Function<Sender, Application> applicationOf,
            boolean first) {
        Air.Station station = site.air().join(false);
        var device = new RfDevice(site, settings, station, seeded, applicationOf);
        station.listen(device::hear);
        site.operated().add(device.application::undergo);
        if (first) {
            FrontEnd.install(site, settings, seeded, device::hear);
            site.operated().add(device::undergo);
            site.reactions().put(Handling.PRESS_PROGRAMMING_BUTTON, device.management::pressProgrammingButton);
        }
    }

    private void hear(Emission emission) {
        sender.hear(emission);
        if (retransmitter != null) {
            retransmitter.hear(emission);
        }
        receiver.frameIn(emission).ifPresent(frame -> take(frame, emission));
    }

    private void take(RfFrame frame, Emission emission) {
        boolean toItself = frame.destination().equals(settings.address);
        if (retransmitter != null && !toItself) {
            retransmitter.repeat(frame, emission);
        }
        if (!receiver.concernsDevice(frame)) {
            return;
        }
        // A copy is acknowledged too, since its sender may be a retransmitter that collects the answers.
        OptionalInt slot = ackSlot(frame);
        if (settings.has(RadioSettings.FAST_ACK) && slot.isPresent() && slot.getAsInt() < emission.acksWanted()) {
            sender.sendAck(emission.channel(), slot.getAsInt());
        }
        if (receiver.isNew(frame)) {
            management.indicate(frame, emission.mode());
        }
    }

    private OptionalInt ackSlot(RfFrame frame) {
        return testLink != null
                        && testLink.sender().equals(frame.id())
                        && testLink.group().equals(frame.destination())
                ? OptionalInt.of(testLink.slot())
                : application.ackSlot(frame);
    }

    private void undergo(DeviceAction action) {
        if (action instanceof RadioAction.UseMulti && settings.model.hasMulti()) {
            settings.useMulti();
        } else if (action instanceof RadioAction.TakeAckSlot link) {
            testLink = link;
        } else if (action instanceof RadioAction.SendTelegrams order) {
            IntStream.range(0, order.count()).forEach(index -> sendToGroup(0, new Leg(order.mode(), order.acks())));
        } else if (action instanceof RadioAction.SendAllLengths order) {
            LENGTHS.forEach(length -> sendToGroup(length, new Leg(order.mode(), 0)));
        } else if (action instanceof RadioAction.SendAckReps order && retransmitter != null) {
            RfFrame request = RfFrame.fromSerial(settings.serial, settings.address, TEST_GROUP, groupWrite(0));
            for (int i = 0; i < order.count(); i++) {
                retransmitter.sendAckRep(request.asMulti(true).withLfn(i % RfFrame.LFN_COUNT));
            }
        }
    }

    private void sendToGroup(int length, Leg leg) {
        sender.send(TEST_GROUP, false, groupWrite(length), List.of(leg));
    }

    private static Tpdu groupWrite(int length) {
        return new Tpdu.Unnumbered(
                Apdu.of(ApplicationService.GROUP_VALUE_WRITE, length == 0 ? 1 : 0, Octets.copyOf(new byte[length])));
    }
}
