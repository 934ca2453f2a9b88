package dev.busproof.engine.bench;

import dev.busproof.codec.Decoder;
import dev.busproof.codec.Frame;
import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.engine.result.Direction;
import dev.busproof.engine.result.Telegram;
import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.Link;
import dev.busproof.engine.rig.RigFailure;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A case's end of a link: it sends frames, and queues those that arrive until the case reads them. */
public abstract sealed class Port<T extends Frame> implements AutoCloseable
        permits RadioPort, WirePort, DatagramPort, BusPort, HostPort, SerialHostPort {
    /** Sees each frame as it arrives, whatever the case is waiting for, as a protocol stack would. */
    @FunctionalInterface
    public interface Handler<T extends Frame> {
        /** @return true if the frame is dealt with, and is not to be queued */
        boolean handle(Received<T> received);
    }

    private final String name;
    private final Layer layer;
    private final Decoder<T> decoder;
    private final Link link;
    private final Traffic traffic;
    private final Deque<Received<T>> unread = new ArrayDeque<>();
    private final List<Handler<T>> handlers = new ArrayList<>();
    private @Nullable String outOfUse;
    private @Nullable Telegram lastSent;
    private boolean unreachable;

    Port(String name, Layer layer, Decoder<T> decoder, Link link, Traffic traffic) {
        this.name = name;
        this.layer = layer;
        this.decoder = decoder;
        this.link = link;
        this.traffic = traffic;
    }

    public String name() {
        return name;
    }

    Layer layer() {
        return layer;
    }

    /** It is first shown the frames that are already queued. */
    public void addHandler(Handler<T> handler) {
        handlers.add(handler);
        unread.removeIf(handler::handle);
    }

    public Optional<Received<T>> next(Duration timeout) {
        return next(received -> true, timeout);
    }

    /** Takes the oldest frame that is wanted, and leaves the others queued. */
    public Optional<Received<T>> next(Predicate<Received<T>> wanted, Duration timeout) {
        if (!traffic.awaitUntil(() -> outOfUse != null || unread.stream().anyMatch(wanted), timeout)
                || outOfUse != null) {
            confirmWorking();
        }
        Optional<Received<T>> found = unread.stream().filter(wanted).findFirst();
        found.ifPresent(unread::remove);
        return found;
    }

    /** The frames that are queued now, oldest first. They stay queued. */
    public List<Received<T>> unread() {
        return List.copyOf(unread);
    }

    /** Drops the queued frames, which are in the trace all the same. */
    public void skipUnread() {
        traffic.catchUp();
        unread.clear();
    }

    public Optional<Telegram> lastSent() {
        return Optional.ofNullable(lastSent);
    }

    /** Whether an ICMP "port unreachable" came back. */
    public boolean sawUnreachable() {
        return unreachable;
    }

    @Override
    public void close() {
        traffic.catchUp();
        shut();
    }

    void shut() {
        outOfUse = "The " + name + " port is closed.";
        link.close();
    }

    /** @throws RigFailure if the link is out of order */
    public void confirmWorking() {
        requireInUse();
        link.confirmWorking();
    }

    /** Records first: if the driver then fails, the trace shows what may have gone out. */
    Telegram transmit(@Nullable Endpoint source, @Nullable Endpoint destination, Octets octets, Runnable send) {
        requireInUse();
        Telegram telegram = traffic.record(this, Direction.SENT, traffic.now(), source, destination, octets);
        lastSent = telegram;
        traffic.noteSent(telegram, () -> {
            if (outOfUse == null) {
                transmit(source, destination, octets, send);
            }
            return outOfUse == null;
        });
        send.run();
        return telegram;
    }

    abstract @Nullable Endpoint receivingEndpoint();

    /** Whether a frame from this sender concerns the case. Others are only recorded. */
    abstract boolean concernsCase(@Nullable Endpoint source, Octets octets);

    void deliver(Arrival arrival) {
        if (arrival instanceof Arrival.Data data) {
            Telegram telegram = traffic.record(
                    this, Direction.RECEIVED, data.at(), data.source(), receivingEndpoint(), data.octets());
            if (outOfUse == null && concernsCase(data.source(), data.octets())) {
                accept(new Received<>(telegram, decoder.decode(data.octets())));
            }
        } else if (arrival instanceof Arrival.Broken broken) {
            outOfUse = broken.reason();
        } else {
            unreachable = true;
        }
    }

    private void accept(Received<T> received) {
        for (Handler<T> handler : List.copyOf(handlers)) {
            if (handler.handle(received)) {
                return;
            }
        }
        unread.add(received);
    }

    private void requireInUse() {
        if (outOfUse != null) {
            throw new RigFailure(outOfUse);
        }
    }
}
