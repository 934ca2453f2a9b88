package dev.busproof.virtual.emi;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.MonitorStatus;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.codec.tp1.Tp1Poll;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.tp1.Line;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The data link layer of a device on the simulated line, whichever message interface stands above it. */
public final class LinkLayer implements Line.Station {
    /** How it takes part in the line. */
    public enum Mode {
        OFF,
        /** Acknowledges and passes up what the address table lets through. */
        NORMAL,
        /** Passes up every character, and acknowledges nothing. */
        MONITOR
    }

    /** What stands above it. */
    public interface User {
        void indicate(LinkFrame frame, boolean repeated);

        default void indicateSystemBroadcast(LinkFrame frame, boolean repeated) {
            indicate(frame, repeated);
        }

        /** A frame with its check octet, or an acknowledgement. */
        default void monitor(Octets characters, MonitorStatus damage) {}

        /** Whether the line is there and has power. */
        default void lineChanged(boolean live) {}

        /** A frame that is not taken is not acknowledged either. */
        default boolean takesExtendedFrames() {
            return true;
        }
    }

    private final Line.Tap tap;
    private final AddressTable addresses;
    private final Predicate<Fault> seeded;
    private User user = (frame, repeated) -> {};
    private Mode mode = Mode.OFF;
    private @Nullable LinkFrame lastPassedUp;

    LinkLayer(Line.Tap tap, AddressTable addresses, Predicate<Fault> seeded) {
        this.tap = tap;
        this.addresses = addresses;
        this.seeded = seeded;
    }

    /** Puts a new user in the place of the former one. */
    public void serve(User next) {
        user = next;
        mode = Mode.OFF;
        tap.attach(this);
    }

    public Mode mode() {
        return mode;
    }

    public void setMode(Mode next) {
        mode = next;
    }

    public IndividualAddress address() {
        return addresses.own();
    }

    /**
     * Sends a frame. A source of 0.0.0 is replaced by the device's address.
     *
     * @param outcome told the frame as it was sent, and whether it was acknowledged
     */
    public void send(LinkFrame given, int repeats, BiConsumer<LinkFrame, Boolean> outcome) {
        LinkFrame frame = completed(given);
        tap.send(
                frame,
                repeats,
                acknowledged -> outcome.accept(frame, acknowledged || seeded.test(LinkFault.CONFIRMS_UNACKNOWLEDGED)));
    }

    /** The same with the domain address 0000. */
    void sendSystemBroadcast(LinkFrame given, BiConsumer<LinkFrame, Boolean> outcome) {
        LinkFrame frame = completed(given);
        tap.sendSystemBroadcast(
                new Tp1Data(frame, false), Line.REPEATS, acknowledged -> outcome.accept(frame, acknowledged));
    }

    /** Sends characters once, as they are. */
    public void sendRaw(Octets characters, Runnable sent) {
        tap.sendRaw(characters, MonitorStatus.SOUND, sent);
    }

    /** Polls as the master, which fills the slots that stay empty. */
    public void poll(int pollGroup, int slots, Consumer<Tp1Poll> outcome) {
        int count = slots & (seeded.test(LinkFault.POLL_COUNT_IN_THREE_BITS) ? 0x07 : 0x0F);
        int fill = seeded.test(LinkFault.POLL_SLOTS_NOT_FILLED) ? 0 : Line.POLL_FILL;
        tap.poll(new Tp1Poll(address(), pollGroup, count, Octets.EMPTY), fill, outcome);
    }

    private LinkFrame completed(LinkFrame given) {
        boolean insert =
                given.source().equals(IndividualAddress.UNSET) && !seeded.test(LinkFault.OWN_ADDRESS_NOT_INSERTED);
        return withPriority(insert ? given.withSource(address()) : given);
    }

    private LinkFrame withPriority(LinkFrame frame) {
        if (!seeded.test(LinkFault.PRIORITY_ALWAYS_LOW)) {
            return frame;
        }
        return new LinkFrame(
                frame.extended(),
                Priority.LOW,
                frame.source(),
                frame.destination(),
                frame.hopCount(),
                frame.format(),
                frame.tpdu());
    }

    @Override
    public boolean hear(LinkFrame frame) {
        return mode == Mode.NORMAL
                && (!frame.extended() || user.takesExtendedFrames())
                && (addresses.accepts(frame.destination())
                        || (frame.destination() instanceof GroupAddress && seeded.test(LinkFault.GROUPS_NOT_FILTERED)));
    }

    /** The repeat of a frame that was passed up is acknowledged again, and goes no further. */
    @Override
    public boolean hear(LinkFrame frame, boolean repeated) {
        boolean known = frame.equals(lastPassedUp) || seeded.test(LinkFault.EVERY_REPEAT_DROPPED);
        boolean accepted = hear(frame);
        if (accepted && !(repeated && known)) {
            lastPassedUp = frame;
            if (tap.hearsSystemBroadcast()) {
                user.indicateSystemBroadcast(frame, repeated);
            } else {
                user.indicate(frame, repeated);
            }
        }
        return accepted;
    }

    @Override
    public void connectionChanged(boolean connected) {
        user.lineChanged(connected);
    }

    @Override
    public void overhear(Octets characters, MonitorStatus damage) {
        if (mode != Mode.MONITOR) {
            return;
        }
        if (characters.length() > 1) {
            int cut = seeded.test(LinkFault.MONITOR_STRIPS_CHECK_OCTET) ? 1 : 0;
            user.monitor(characters.slice(0, characters.length() - cut), damage);
        } else if (!seeded.test(LinkFault.MONITOR_DROPS_ACKNOWLEDGEMENTS)) {
            user.monitor(characters, damage);
        }
    }
}
