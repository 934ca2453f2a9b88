package dev.busproof.agent.driver.emi;

import dev.busproof.agent.driver.bus.BusSession;
import dev.busproof.agent.driver.bus.Supervision;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.rig.RigFailure;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An interface that speaks one of the EMI types, over whatever carrier. */
public final class EmiSession implements BusSession {
    private final EmiCarrier carrier;
    private final Supervision supervision;
    private volatile @Nullable Dialect dialect;
    private IndividualAddress address = IndividualAddress.UNSET;

    private EmiSession(EmiCarrier carrier, Supervision supervision) {
        this.carrier = carrier;
        this.supervision = supervision;
    }

    /** @param named the address that the rig gives the interface; null to take the interface's word */
    public static BusSession open(
            EmiCarrier carrier, @Nullable IndividualAddress named, Supervision supervision, Consumer<Octets> frames) {
        var session = new EmiSession(carrier, supervision);
        try {
            session.setUp(named, frames);
            return session;
        } catch (RuntimeException e) {
            session.close();
            throw e;
        }
    }

    private void setUp(@Nullable IndividualAddress named, Consumer<Octets> frames) {
        EmiType type = carrier.start(this::receive);
        dialect = type == EmiType.CEMI
                ? new CemiDialect(carrier, supervision, frames)
                : new BcuDialect(type, carrier, supervision, frames);
        dialect().enterLinkLayer();
        address = dialect()
                .askAddress()
                .or(() -> Optional.ofNullable(named))
                .orElseThrow(() -> supervision.refusal(
                        "does not tell its individual address. Give it as 'address' in the rig file"));
        if (named != null && !named.equals(address)) {
            throw supervision.refusal("has the individual address " + address + ", and the rig file says " + named);
        }
    }

    private void receive(Octets message) {
        Dialect present = dialect;
        if (present != null && !message.isEmpty()) {
            present.receive(message);
        }
    }

    @Override
    public IndividualAddress address() {
        return address;
    }

    @Override
    public boolean overhears() {
        return false;
    }

    @Override
    public void send(LData request) {
        carrier.send(dialect().encode(request, address));
    }

    /** An interface in programming mode takes the address that a case broadcasts, and then misses its answers. */
    @Override
    public void probe() {
        carrier.probe();
        IndividualAddress present = dialect().askAddress().orElse(address);
        if (!present.equals(address)) {
            throw supervision.fail("has changed its individual address from " + address + " to " + present);
        }
    }

    @Override
    public void close() {
        try (carrier) {
            if (dialect != null) {
                dialect().leaveLinkLayer();
            }
        } catch (RigFailure e) {
            // It stays at its link layer, from which it can be opened again.
        }
    }

    private Dialect dialect() {
        return Objects.requireNonNull(dialect);
    }
}
