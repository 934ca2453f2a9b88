package dev.busproof.virtual.tp1;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Cemi;
import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.cemi.Domain;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.MonitorStatus;
import dev.busproof.codec.cemi.RawMessage;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.BusLink;
import dev.busproof.engine.rig.PollAnswer;
import dev.busproof.engine.rig.Responses;
import dev.busproof.engine.rig.RigFailure;
import dev.busproof.virtual.time.Scheduler;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The tester's own way onto the simulated line. */
public final class BusInterface implements BusLink, Line.Station {
    private final Scheduler scheduler;
    private final Line.Tap tap;
    private final IndividualAddress address;
    private final Consumer<Arrival> arrivals;
    private @Nullable Responses responses;
    private @Nullable PollAnswer pollAnswer;

    private BusInterface(Scheduler scheduler, Line.Tap tap, IndividualAddress address, Consumer<Arrival> arrivals) {
        this.scheduler = scheduler;
        this.tap = tap;
        this.address = address;
        this.arrivals = arrivals;
    }

    public static BusInterface open(
            Scheduler scheduler, Line.Tap tap, IndividualAddress address, Consumer<Arrival> arrivals) {
        var opened = new BusInterface(scheduler, tap, address, arrivals);
        tap.attach(opened);
        return opened;
    }

    @Override
    public IndividualAddress address() {
        return address;
    }

    @Override
    public void send(Octets cemi) {
        LinkFrame frame = Cemi.DECODER
                .decode(cemi)
                .valid()
                .flatMap(message -> LData.frameIn(message, MessageCode.L_DATA_REQ))
                .orElseThrow(() -> new RigFailure("The bus interface takes only L_Data.req, not " + cemi + "."));
        tap.send(frame, acknowledged -> report(LData.confirmation(frame, !acknowledged)));
    }

    @Override
    public void sendRaw(RawMessage request) {
        if (request.additionalInfo().contains(Domain.SYSTEM)
                && Tp1.DECODER.decode(request.raw()).valid().orElse(null) instanceof Tp1Data data) {
            tap.sendSystemBroadcast(data, 0, acknowledged -> report(RawMessage.confirmation(request.raw())));
            return;
        }
        MonitorStatus damage = MonitorStatus.in(request.additionalInfo()).orElse(MonitorStatus.SOUND);
        tap.sendRaw(request.raw(), damage, () -> report(RawMessage.confirmation(request.raw())));
    }

    @Override
    public void respond(Responses told) {
        responses = told;
    }

    @Override
    public void answerPolls(PollAnswer answer) {
        pollAnswer = answer;
    }

    @Override
    public OptionalInt answerPoll(int pollGroup, int slot) {
        return pollAnswer != null && pollAnswer.pollGroup() == pollGroup && pollAnswer.slot() == slot
                ? OptionalInt.of(pollAnswer.value())
                : OptionalInt.empty();
    }

    @Override
    public boolean isBusyFor(LinkFrame frame) {
        return responses != null && responses.busy();
    }

    @Override
    public boolean hear(LinkFrame frame) {
        report(LData.indication(frame));
        if (responses != null) {
            return responses.acknowledged().contains(frame.destination());
        }
        return frame.destination() instanceof GroupAddress
                || frame.destination().equals(address);
    }

    @Override
    public boolean overhears() {
        return true;
    }

    private void report(CemiMessage message) {
        arrivals.accept(new Arrival.Data(this, scheduler.now(), null, message.encode()));
    }

    @Override
    public void confirmWorking() {}

    @Override
    public void close() {
        tap.remove();
    }
}
