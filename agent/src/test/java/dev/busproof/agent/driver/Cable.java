package dev.busproof.agent.driver;

import dev.busproof.codec.Octets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** What lies between a driver and its simulated interface, and the accidents that it can have. */
abstract class Cable implements AutoCloseable {
    /** All that the host has sent, in the pieces in which it came. */
    final List<Octets> sent = new CopyOnWriteArrayList<>();

    /** These may change what passes, or swallow it. */
    volatile UnaryOperator<Octets> inbound = UnaryOperator.identity();

    volatile UnaryOperator<Octets> outbound = UnaryOperator.identity();

    private volatile Consumer<Octets> farEnd = octets -> {};

    /** Changes the first piece that fits, and no other. */
    static UnaryOperator<Octets> once(Predicate<Octets> fits, UnaryOperator<Octets> accident) {
        var happened = new AtomicBoolean();
        return octets -> fits.test(octets) && happened.compareAndSet(false, true) ? accident.apply(octets) : octets;
    }

    void attach(Consumer<Octets> busInterface) {
        farEnd = busInterface;
    }

    void fromHost(Octets octets) {
        sent.add(octets);
        farEnd.accept(outbound.apply(octets));
    }

    void fromInterface(Octets octets) {
        Octets passing = inbound.apply(octets);
        if (!passing.isEmpty()) {
            deliver(passing);
        }
    }

    String allSent() {
        return sent.stream().map(Octets::toHex).collect(Collectors.joining());
    }

    abstract void deliver(Octets toHost);

    abstract void plugIn();

    abstract void unplug();

    @Override
    public void close() {
        unplug();
    }
}
