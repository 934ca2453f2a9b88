package dev.busproof.agent.driver;

import dev.busproof.agent.driver.bus.BusDriver;
import dev.busproof.agent.driver.bus.BusSession;
import dev.busproof.agent.driver.bus.Supervision;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Cemi;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.Durations;
import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.BusLink;
import dev.busproof.engine.rig.RigFailure;
import java.time.Duration;
import java.time.Instant;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Lends an open bus interface to one case after the other, and gives it one frame at a time. */
final class OpenInterface implements AutoCloseable {
    /** Ample for a frame with all its repeats on a loaded line. */
    private static final Duration CONFIRMATION_TIMEOUT = Duration.ofSeconds(3);

    private final Inbox inbox;
    private final Supervision supervision;
    private final BusSession session;
    private volatile @Nullable Loan loan;
    private volatile boolean unconfirmed;

    OpenInterface(BusDriver driver, Inbox inbox) {
        this.inbox = inbox;
        this.supervision = new Supervision(
                driver.name(), sentence -> report((link, at) -> new Arrival.Broken(link, at, sentence)));
        this.session = driver.open(supervision, this::receive);
        supervision.enterService();
    }

    boolean works() {
        try {
            confirmWorking();
            return true;
        } catch (RigFailure e) {
            return false;
        }
    }

    BusLink lend() {
        if (loan != null) {
            throw supervision.refusal("is already in use by this case");
        }
        var link = new Loan();
        loan = link;
        return link;
    }

    private void confirmWorking() {
        awaitConfirmation();
        session.probe();
        supervision.requireUnbroken();
    }

    private void awaitConfirmation() {
        if (!supervision.await(() -> !unconfirmed, CONFIRMATION_TIMEOUT)) {
            throw supervision.fail("did not confirm a frame within " + Durations.format(CONFIRMATION_TIMEOUT));
        }
    }

    private void receive(Octets cemi) {
        report((link, at) -> new Arrival.Data(link, at, null, cemi));
        if (cemi.u8(0) == MessageCode.L_DATA_CON.code()) {
            supervision.signal(() -> unconfirmed = false);
        }
    }

    private void report(BiFunction<BusLink, Instant, Arrival> arrival) {
        Loan link = loan;
        if (link != null) {
            inbox.add(at -> arrival.apply(link, at));
        }
    }

    /** Lets the last frame reach the line first, which may be the one that restores something. */
    @Override
    public void close() {
        try (session) {
            awaitConfirmation();
        } catch (RigFailure e) {
            // No case is left to charge it to.
        }
    }

    private final class Loan implements BusLink {
        @Override
        public IndividualAddress address() {
            return session.address();
        }

        @Override
        public boolean overhears() {
            return session.overhears();
        }

        @Override
        public void send(Octets cemi) {
            LData request = Cemi.DECODER
                    .decode(cemi)
                    .frame()
                    .filter(message -> message.code().equals(MessageCode.L_DATA_REQ)
                            && message.encode().equals(cemi))
                    .map(LData.class::cast)
                    .orElseThrow(() -> supervision.refusal("takes only L_Data.req, not " + cemi));
            awaitConfirmation();
            unconfirmed = true;
            try {
                session.send(request);
            } catch (RigFailure e) {
                unconfirmed = false;
                throw e;
            }
        }

        @Override
        public void confirmWorking() {
            OpenInterface.this.confirmWorking();
        }

        @Override
        public void close() {
            if (equals(loan)) {
                loan = null;
            }
        }
    }
}
