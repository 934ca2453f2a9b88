package dev.busproof.agent.driver;

import dev.busproof.agent.driver.bus.Supervision;
import dev.busproof.agent.driver.radio.RadioDriver;
import dev.busproof.agent.driver.radio.RadioSession;
import dev.busproof.codec.Octets;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.engine.Durations;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.BeyondEquipment;
import dev.busproof.engine.rig.RadioLink;
import dev.busproof.engine.rig.RigFailure;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins a sender and a sniffer into one link, and lends it to one case after the other. */
final class OpenRadio implements AutoCloseable {
    /**
     * Kept free after each frame, because a sender may not listen before it talks. It lets an answer that begins after
     * the longest access time of Ready come to its end.
     */
    private static final Duration COURTESY = Duration.ofMillis(120);

    private static final Duration CHANNEL_TIMEOUT = Duration.ofSeconds(10);
    private static final Duration ECHO_TIMEOUT = Duration.ofSeconds(2);

    private record Piece(Supervision supervision, RadioSession session) {}

    private final Inbox inbox;
    private final boolean showsAnyOctets;
    private final Piece listener;
    private final @Nullable Piece sender;

    /** The tester's own frame, until a separate sniffer has reported it once. */
    private final AtomicReference<@Nullable Octets> echo = new AtomicReference<>();

    private volatile Instant lastOnAir = Instant.EPOCH;
    private volatile @Nullable Loan loan;

    OpenRadio(RadioWiring wiring, Inbox inbox) {
        this.inbox = inbox;
        showsAnyOctets = wiring.listener().abilities().contains(Equipment.RF_RAW_SNIFFER);
        listener = open(wiring.listener(), this::receive);
        RadioDriver driver = wiring.sender();
        try {
            sender =
                    driver == null ? null : wiring.sniffer() == null ? listener : open(driver, heard -> noteActivity());
        } catch (RuntimeException e) {
            listener.session().close();
            throw e;
        }
    }

    private Piece open(RadioDriver driver, Consumer<Emission> heard) {
        var supervision = new Supervision(
                driver.name(), sentence -> report((link, at) -> new Arrival.Broken(link, at, sentence)));
        RadioSession session = driver.open(supervision, heard);
        supervision.enterService();
        return new Piece(supervision, session);
    }

    boolean works() {
        try {
            confirmWorking();
            return true;
        } catch (RigFailure e) {
            return false;
        }
    }

    RadioLink lend() {
        if (loan != null) {
            throw listener.supervision().refusal("is already in use by this case");
        }
        var link = new Loan();
        loan = link;
        return link;
    }

    @Override
    public void close() {
        pieces().forEach(piece -> piece.session().close());
    }

    private Stream<Piece> pieces() {
        return Stream.concat(Stream.of(listener), Stream.ofNullable(sender)).distinct();
    }

    private void confirmWorking() {
        pieces().forEach(piece -> piece.session().probe());
        pieces().forEach(piece -> piece.supervision().requireUnbroken());
    }

    private void send(Emission emission) {
        if (sender == null) {
            throw new BeyondEquipment("The rig has a sniffer and no sender.");
        }
        if (emission.octets().isEmpty() || !emission.equals(Emission.of(RfChannel.F1, emission.octets()))) {
            throw sender.supervision().limit("sends on F1 alone, with its own preamble and postamble");
        }
        awaitFreeChannel();
        boolean overheard = !sender.equals(listener);
        echo.set(overheard ? emission.octets() : null);
        try {
            sender.session().send(emission.octets());
            noteActivity();
            if (overheard) {
                awaitEcho(emission);
            }
        } finally {
            echo.set(null);
        }
    }

    private void awaitFreeChannel() {
        Instant deadline = inbox.now().plus(CHANNEL_TIMEOUT);
        for (Instant now = inbox.now(); now.isBefore(lastOnAir.plus(COURTESY)); now = inbox.now()) {
            if (now.isAfter(deadline)) {
                throw new RigFailure(
                        "The radio found no free channel within " + Durations.format(CHANNEL_TIMEOUT) + ".");
            }
            listener.supervision().await(() -> false, Duration.between(now, lastOnAir.plus(COURTESY)));
        }
    }

    /** It shows that the frame went out as it was asked for, and that the sniffer hears. */
    private void awaitEcho(Emission emission) {
        if (showsAnyOctets || emission.intact()) {
            if (!listener.supervision().await(() -> echo.get() == null, ECHO_TIMEOUT)) {
                throw listener.supervision()
                        .fail("did not hear the frame that the rig sent. Check both antennas, and the gain");
            }
        }
    }

    private void receive(Emission emission) {
        noteActivity();
        if (emission.octets().equals(echo.get())) {
            listener.supervision().signal(() -> echo.set(null));
        } else {
            report((link, at) -> new Arrival.Data(link, at, null, emission.encode()));
        }
    }

    private void noteActivity() {
        lastOnAir = inbox.now();
    }

    private void report(BiFunction<RadioLink, Instant, Arrival> arrival) {
        Loan link = loan;
        if (link != null) {
            inbox.add(at -> arrival.apply(link, at));
        }
    }

    /** Sending blocks, so nothing is ever queued. */
    private final class Loan implements RadioLink {
        @Override
        public void send(Emission emission) {
            OpenRadio.this.send(emission);
        }

        @Override
        public boolean busy() {
            return false;
        }

        @Override
        public void confirmWorking() {
            OpenRadio.this.confirmWorking();
        }

        @Override
        public void close() {
            if (equals(loan)) {
                loan = null;
            }
        }
    }
}
