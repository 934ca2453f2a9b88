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

/** An RF device: it joins its layers to the air. */
final class RfDevice {
    private final RadioSettings settings;
    private final Sender sender;
    private final Receiver receiver;
    private final Application application;
    private final Management management;
    private final @Nullable Retransmitter retransmitter;
    private final TestFunctions tests;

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
        this.tests = new TestFunctions(settings, sender, retransmitter);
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
            site.operated().add(device.tests::undergo);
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
        OptionalInt slot = tests.ackSlot(frame).isPresent() ? tests.ackSlot(frame) : application.ackSlot(frame);
        if (settings.has(RadioSettings.FAST_ACK) && slot.isPresent() && slot.getAsInt() < emission.acksWanted()) {
            sender.sendAck(emission.channel(), slot.getAsInt());
        }
        if (receiver.isNew(frame)) {
            management.indicate(frame, emission.mode());
            tests.indicate(frame);
        }
    }
}
