package dev.busproof.engine.bench;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.BusMonitorIndication;
import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.codec.tp1.Tp1Frame;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What is on a line, repeats included and bus load left out. A monitor also shows polls, acknowledgements, damaged
 * frames and the tester's own. Without one, it holds the data frames that the tester's interface hears.
 */
public final class WireLog {
    /** @param characters with the check octet */
    public record Seen(Received<CemiMessage> received, Octets characters) {
        /** Empty for characters that are no sound frame of this kind. */
        public <F extends Tp1Frame> Optional<F> ifIs(Class<F> kind) {
            return Tp1.DECODER
                    .decode(characters)
                    .valid()
                    .filter(kind::isInstance)
                    .map(kind::cast);
        }
    }

    private final BusPort witness;
    private final boolean monitored;
    private final Traffic traffic;
    private final List<Seen> seen = new ArrayList<>();
    private boolean afterLoad;

    WireLog(BusPort witness, boolean monitored, Traffic traffic) {
        this.witness = witness;
        this.monitored = monitored;
        this.traffic = traffic;
        witness.addHandler(this::note);
    }

    public boolean monitored() {
        return monitored;
    }

    /** Takes the oldest entry that is wanted, and leaves the others. */
    public Optional<Seen> take(Predicate<Seen> wanted, Duration timeout) {
        if (!traffic.awaitUntil(() -> seen.stream().anyMatch(wanted), timeout)) {
            witness.confirmWorking();
        }
        Optional<Seen> found = seen.stream().filter(wanted).findFirst();
        found.ifPresent(seen::remove);
        return found;
    }

    /** What has not been taken, oldest first. */
    public List<Seen> all() {
        return List.copyOf(seen);
    }

    public void clear() {
        traffic.catchUp();
        seen.clear();
    }

    private boolean note(Received<CemiMessage> received) {
        charactersIn(received).ifPresent(characters -> {
            boolean answersLoad = afterLoad && characters.length() == 1;
            afterLoad = LoadGenerator.isLoad(characters);
            if (!afterLoad && !answersLoad) {
                seen.add(new Seen(received, characters));
            }
        });
        return false;
    }

    private Optional<Octets> charactersIn(Received<CemiMessage> received) {
        if (monitored) {
            return received.ifIs(BusMonitorIndication.class).map(BusMonitorIndication::raw);
        }
        return received.ifIs(LData.class)
                .filter(data -> data.code().equals(MessageCode.L_DATA_IND)
                        && received.decoded().valid().isPresent())
                .map(data -> new Tp1Data(data.frame(), !data.flags().notRepeated()).encode());
    }
}
