package dev.busproof.virtual.host;

import dev.busproof.codec.Octets;
import dev.busproof.codec.ft12.Ft12Acknowledgement;
import dev.busproof.codec.ft12.Ft12Control;
import dev.busproof.codec.ft12.Ft12Data;
import dev.busproof.codec.ft12.Ft12Fixed;
import dev.busproof.codec.ft12.Ft12Frame;
import dev.busproof.codec.ft12.Ft12Splitter;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The interface's side of FT1.2: one frame under way, repeated until the host acknowledges it. */
final class Ft12Station {
    /** Far more than on a wire, because the host is a program that shares its processor with the simulation. */
    private static final Duration ACK_TIMEOUT = Duration.ofMillis(500);

    private static final Duration PAUSE = Duration.ofMillis(100);
    private static final int REPEATS = 3;
    private static final int MAX_WAITING = 256;

    private final Scheduler scheduler;
    private final Consumer<Octets> toHost;
    private final Ft12Splitter splitter = new Ft12Splitter();
    private final Queue<Octets> waiting = new ArrayDeque<>();
    private EmiServer server = message -> {};
    private Scheduler.@Nullable Timer ackTimer;
    private Scheduler.@Nullable Timer pauseTimer;
    private boolean sendCount = true;
    private boolean receiveCount = true;

    Ft12Station(Scheduler scheduler, Consumer<Octets> toHost) {
        this.scheduler = scheduler;
        this.toHost = toHost;
    }

    void serve(EmiServer emi) {
        server = emi;
    }

    void receive(Octets characters) {
        scheduler.cancel(pauseTimer);
        pauseTimer = scheduler.after(PAUSE, splitter::pause);
        splitter.add(characters).forEach(this::handle);
    }

    void send(Octets message) {
        if (waiting.size() < MAX_WAITING && message.length() <= Ft12Data.MAX_MESSAGE) {
            waiting.add(message);
            if (waiting.size() == 1) {
                transmit(REPEATS);
            }
        }
    }

    private void handle(Ft12Frame frame) {
        if (frame instanceof Ft12Acknowledgement && !waiting.isEmpty()) {
            sendNext();
        } else if (frame instanceof Ft12Fixed fixed && fixed.control().isReset()) {
            scheduler.cancel(ackTimer);
            waiting.clear();
            sendCount = true;
            receiveCount = true;
            toHost.accept(Ft12Acknowledgement.ACK.encode());
        } else if (frame instanceof Ft12Data data && !data.control().fromInterface()) {
            toHost.accept(Ft12Acknowledgement.ACK.encode());
            if (data.control().count() == receiveCount) {
                receiveCount = !receiveCount;
                server.receive(data.message());
            }
        }
    }

    private void transmit(int repeatsLeft) {
        ackTimer = scheduler.after(ACK_TIMEOUT, repeatsLeft == 0 ? this::sendNext : () -> transmit(repeatsLeft - 1));
        toHost.accept(new Ft12Data(Ft12Control.data(true, sendCount), waiting.element()).encode());
    }

    private void sendNext() {
        scheduler.cancel(ackTimer);
        waiting.remove();
        sendCount = !sendCount;
        if (!waiting.isEmpty()) {
            transmit(REPEATS);
        }
    }
}
