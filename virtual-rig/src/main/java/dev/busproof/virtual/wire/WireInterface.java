package dev.busproof.virtual.wire;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.BusMonitorIndication;
import dev.busproof.codec.cemi.Cemi;
import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.KnxAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.BusLink;
import dev.busproof.engine.rig.RigFailure;
import dev.busproof.virtual.time.Scheduler;
import java.util.List;
import java.util.function.Consumer;

/** An ordinary bus interface of the tester on a line in bit time, or an ordinary monitor. */
public final class WireInterface implements BusLink {
    private final Scheduler scheduler;
    private final Wire.Tap tap;
    private final IndividualAddress address;
    private final Consumer<Arrival> arrivals;
    private final LinkLayer link;

    /** @param address {@link IndividualAddress#UNSET} makes it a monitor */
    public WireInterface(Scheduler scheduler, Wire wire, IndividualAddress address, Consumer<Arrival> arrivals) {
        this.scheduler = scheduler;
        this.tap = wire.tap();
        this.address = address;
        this.arrivals = arrivals;
        this.link = LinkLayer.on(scheduler, tap, Design.SOUND, new Host());
    }

    @Override
    public IndividualAddress address() {
        return address;
    }

    @Override
    public void send(Octets cemi) {
        LinkFrame frame = Cemi.DECODER
                .decode(cemi)
                .frame()
                .flatMap(message -> LData.frameIn(message, MessageCode.L_DATA_REQ))
                .filter(any -> !address.equals(IndividualAddress.UNSET))
                .orElseThrow(() -> new RigFailure("This interface cannot send " + cemi + "."));
        link.send(frame, true, acknowledged -> report(LData.confirmation(frame, !acknowledged)));
    }

    @Override
    public void confirmWorking() {}

    @Override
    public void close() {
        link.powerChanged(false);
        tap.remove();
    }

    private void report(CemiMessage message) {
        arrivals.accept(new Arrival.Data(this, scheduler.now(), null, message.encode()));
    }

    private final class Host implements LinkUser {
        @Override
        public IndividualAddress address() {
            return address;
        }

        @Override
        public boolean isAddressed(KnxAddress destination, int format) {
            return destination instanceof GroupAddress || destination.equals(address);
        }

        @Override
        public void indicate(LinkFrame frame, boolean repeated) {
            var flags = new LData.Flags(!repeated, false, false, false);
            report(new LData(MessageCode.L_DATA_IND, List.of(), flags, frame));
        }

        @Override
        public boolean monitors() {
            return address.equals(IndividualAddress.UNSET);
        }

        @Override
        public void monitored(List<Symbol> burst) {
            report(new BusMonitorIndication(List.of(), Symbol.octets(burst)));
        }
    }
}
