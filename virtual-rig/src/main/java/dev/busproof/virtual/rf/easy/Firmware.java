package dev.busproof.virtual.rf.easy;

import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.rf.Application;
import dev.busproof.virtual.rf.Leg;
import dev.busproof.virtual.rf.RadioSettings;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;

/** What all parts of an application work with. */
public record Firmware(
        Product product, RadioSettings settings, Scheduler scheduler, Outlet outlet, Predicate<Fault> seeded) {

    /** So long a link sequence waits for the partner's next frame. */
    static final Duration LINK_TIME_OUT = Duration.ofSeconds(5);

    /** The way down to the link layer. */
    public interface Outlet {
        /** Sends one telegram with the device's serial number, in each of these ways. */
        void send(GroupAddress destination, Apdu apdu, List<Leg> legs);
    }

    public Application start() {
        return product == Product.TRANSMIT_ONLY_SENSOR ? new TransmitOnlySensor(this) : new EasyApplication(this);
    }

    boolean has(Fault fault) {
        return seeded.test(fault);
    }

    void broadcast(Apdu apdu) {
        outlet.send(GroupAddress.BROADCAST, apdu, List.of(Leg.READY));
    }

    void broadcast(LinkFrame frame) {
        broadcast(frame.apdu());
    }
}
