package dev.busproof.virtual.emi;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.tp1.Line;
import java.util.function.BiConsumer;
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

        /** A frame with its check octet, or an acknowledgement. */
        default void monitor(Octets characters) {}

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
     * Sends a frame with up to three repeats. A source of 0.0.0 is replaced by the device's address.
     *
     * @param outcome told the frame as it was sent, and whether it was acknowledged
     */
    public void send(LinkFrame given, BiConsumer<LinkFrame, Boolean> outcome) {
        boolean insert = given.source().equals(IndividualAddress.UNSET) && !seeded.test(LinkFault.SOURCE_NOT_INSERTED);
        LinkFrame frame = withPriority(insert ? given.withSource(address()) : given);
        tap.send(
                frame,
                acknowledged -> outcome.accept(frame, acknowledged || seeded.test(LinkFault.CONFIRMS_UNACKNOWLEDGED)));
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

    @Override
    public void overhear(Octets characters) {
        if (mode == Mode.MONITOR) {
            monitor(characters);
        } else if (Tp1.DECODER.decode(characters).valid().orElse(null) instanceof Tp1Data data && hear(data.frame())) {
            passUp(data);
        }
    }

    private void monitor(Octets characters) {
        if (characters.length() > 1) {
            int cut = seeded.test(LinkFault.MONITOR_STRIPS_CHECK_OCTET) ? 1 : 0;
            user.monitor(characters.slice(0, characters.length() - cut));
        } else if (!seeded.test(LinkFault.MONITOR_DROPS_ACKNOWLEDGEMENTS)) {
            user.monitor(characters);
        }
    }

    /** The repeat of a frame that was passed up is acknowledged again, and goes no further. */
    private void passUp(Tp1Data data) {
        boolean known = data.frame().equals(lastPassedUp) || seeded.test(LinkFault.EVERY_REPEAT_DROPPED);
        if (!data.repeated() || !known) {
            lastPassedUp = data.frame();
            user.indicate(data.frame(), data.repeated());
        }
    }
}
