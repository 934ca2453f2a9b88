package dev.busproof.virtual.tp1;

import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The accepting side of a transport connection (KNX 3/3/4): one client at a time, and one frame under way. */
public final class TransportServer {
    private static final Duration CONNECTION_TIMEOUT = Duration.ofSeconds(6);
    private static final Duration ACK_TIMEOUT = Duration.ofSeconds(3);
    private static final int REPEATS = 3;

    private final Scheduler scheduler;
    private final BiConsumer<IndividualAddress, Tpdu> link;
    private final Function<Apdu, Optional<Apdu>> application;
    private final Queue<Apdu> responses = new ArrayDeque<>();
    private @Nullable IndividualAddress client;
    private Scheduler.@Nullable Timer idleTimer;
    private Scheduler.@Nullable Timer ackTimer;
    private int sendCounter;
    private int receiveCounter;

    /** @param application serves a request, and gives the response if it has one */
    public TransportServer(
            Scheduler scheduler, BiConsumer<IndividualAddress, Tpdu> link, Function<Apdu, Optional<Apdu>> application) {
        this.scheduler = scheduler;
        this.link = link;
        this.application = application;
    }

    public void receive(IndividualAddress sender, Tpdu tpdu) {
        boolean fromClient = sender.equals(client);
        if (tpdu.equals(Tpdu.connect()) && (client == null || fromClient)) {
            reset();
            client = sender;
            keepOpen();
        } else if (tpdu.equals(Tpdu.disconnect())) {
            if (fromClient) {
                reset();
            }
        } else if (!fromClient) {
            link.accept(sender, Tpdu.disconnect());
        } else if (tpdu instanceof Tpdu.Numbered data) {
            receiveData(data);
        } else if (!responses.isEmpty() && tpdu.equals(Tpdu.ack(sendCounter))) {
            acknowledged();
        } else {
            disconnect();
        }
    }

    /** Forgets the connection without a word. */
    public void reset() {
        scheduler.cancel(idleTimer);
        scheduler.cancel(ackTimer);
        responses.clear();
        client = null;
        sendCounter = 0;
        receiveCounter = 0;
    }

    private void receiveData(Tpdu.Numbered data) {
        keepOpen();
        if (data.sequence() == receiveCounter) {
            send(Tpdu.ack(receiveCounter));
            receiveCounter = (receiveCounter + 1) & 0x0F;
            application.apply(data.apdu()).ifPresent(this::respond);
        } else {
            boolean repeated = data.sequence() == ((receiveCounter - 1) & 0x0F);
            send(repeated ? Tpdu.ack(data.sequence()) : Tpdu.nak(data.sequence()));
        }
    }

    private void respond(Apdu response) {
        responses.add(response);
        if (responses.size() == 1) {
            sendResponse(REPEATS);
        }
    }

    private void sendResponse(int repeatsLeft) {
        keepOpen();
        send(new Tpdu.Numbered(sendCounter, responses.element()));
        ackTimer =
                scheduler.after(ACK_TIMEOUT, repeatsLeft == 0 ? this::disconnect : () -> sendResponse(repeatsLeft - 1));
    }

    private void acknowledged() {
        keepOpen();
        scheduler.cancel(ackTimer);
        responses.remove();
        sendCounter = (sendCounter + 1) & 0x0F;
        if (!responses.isEmpty()) {
            sendResponse(REPEATS);
        }
    }

    private void keepOpen() {
        scheduler.cancel(idleTimer);
        idleTimer = scheduler.after(CONNECTION_TIMEOUT, this::disconnect);
    }

    private void disconnect() {
        send(Tpdu.disconnect());
        reset();
    }

    private void send(Tpdu tpdu) {
        link.accept(Objects.requireNonNull(client), tpdu);
    }
}
