package dev.busproof.virtual.cemi;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Cemi;
import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.cemi.CommMode;
import dev.busproof.codec.cemi.FunctionMessage;
import dev.busproof.codec.cemi.OtherMessage;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.cemi.PropertyMessage;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.emi.EmiDevice;
import dev.busproof.virtual.host.EmiFirmware;
import dev.busproof.virtual.host.EmiServer;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A cEMI server on the link layer and the memory of a layered device. The line powers it, and it starts with no layer. */
final class CemiDevice implements EmiFirmware {
    private static final Duration START_TIME = Duration.ofMillis(200);

    private final Scheduler scheduler;
    private final EmiDevice layered;
    private final Predicate<Fault> seeded;
    private final MediumAccess medium;
    private final InterfaceObjects objects;
    private final PropertyServices properties;
    private final FunctionServices functions;
    private Consumer<Octets> toHost = message -> {};
    private Scheduler.@Nullable Timer starting;
    private Runnable onHalt = () -> {};
    private boolean running;

    CemiDevice(Scheduler scheduler, EmiDevice layered, Predicate<Fault> seeded) {
        this.scheduler = scheduler;
        this.layered = layered;
        this.seeded = seeded;
        medium = new MediumAccess(
                layered.link(), new Counter(scheduler, seeded), seeded, this::tell, this::supplyChanged);
        objects = new InterfaceObjects(layered, medium, seeded);
        properties = new PropertyServices(objects, seeded);
        functions = new FunctionServices(objects, seeded);
    }

    /** The other formats are the layered device's. */
    @Override
    public EmiServer start(EmiType type, Consumer<Octets> host) {
        halt();
        if (type != EmiType.CEMI) {
            return layered.start(type, host);
        }
        layered.stop();
        layered.link().serve(medium);
        medium.select(CommMode.NO_LAYER);
        toHost = host;
        running = true;
        return this::receive;
    }

    /** What its maker has it do on a long press of the button. */
    void announceState() {
        tell(properties.announce(Property.PROGMODE));
        tell(properties.announce(InterfaceObjects.MEDIUM_AVAILABILITY));
    }

    boolean running() {
        return running;
    }

    IndividualAddress address() {
        return layered.addresses().own();
    }

    /** For a host link that chooses the mode itself. */
    void select(CommMode mode) {
        medium.select(mode);
    }

    /** For a host link that goes down with the device. */
    void whenHalted(Runnable action) {
        onHalt = action;
    }

    private void receive(Octets octets) {
        if (running) {
            Cemi.DECODER.decode(coded(octets)).valid().ifPresent(this::serve);
        }
    }

    private void serve(CemiMessage message) {
        if (message instanceof PropertyMessage request) {
            properties.serve(request).ifPresent(this::tell);
        } else if (message instanceof FunctionMessage request) {
            functions.serve(request).ifPresent(this::tell);
        } else if (message.equals(OtherMessage.RESET_REQUEST)) {
            CommMode kept = seeded.test(CemiFault.CEMI_RESET_KEEPS_MODE) ? medium.mode() : CommMode.NO_LAYER;
            restart(kept, !seeded.test(CemiFault.CEMI_RESET_NOT_INDICATED));
        } else {
            medium.serve(message);
        }
    }

    private void supplyChanged(boolean powered) {
        if (powered) {
            restart(CommMode.NO_LAYER, !seeded.test(CemiFault.CEMI_POWER_UP_NOT_INDICATED));
        } else {
            halt();
        }
    }

    private void restart(CommMode mode, boolean indicated) {
        halt();
        medium.select(CommMode.NO_LAYER);
        objects.restart();
        starting = scheduler.after(START_TIME, () -> {
            running = true;
            medium.select(mode);
            if (indicated) {
                tell(OtherMessage.RESET_INDICATION);
            }
        });
    }

    private void halt() {
        running = false;
        scheduler.cancel(starting);
        onHalt.run();
    }

    private void tell(CemiMessage message) {
        if (running) {
            toHost.accept(coded(message.encode()));
        }
    }

    private Octets coded(Octets message) {
        return seeded.test(CemiFault.CEMI_OTHER_RAW_AND_POLL_CODES) ? OwnCodes.exchanged(message) : message;
    }
}
