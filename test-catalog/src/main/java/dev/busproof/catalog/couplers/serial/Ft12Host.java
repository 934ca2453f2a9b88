package dev.busproof.catalog.couplers.serial;

import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.Emi;
import dev.busproof.codec.emi.EmiMessage;
import dev.busproof.codec.ft12.Ft12Acknowledgement;
import dev.busproof.codec.ft12.Ft12Control;
import dev.busproof.codec.ft12.Ft12Data;
import dev.busproof.codec.ft12.Ft12Fixed;
import dev.busproof.codec.ft12.Ft12Frame;
import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.bench.SerialHostPort;
import dev.busproof.engine.bench.SignOfLife;
import dev.busproof.engine.result.Check;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The PC's side of FT1.2. It stands in the case and not in a driver, because here it is the device under test
 * that may stop answering.
 */
public final class Ft12Host implements SignOfLife {
    /** The protocol allows 510 bit times, but USB adapters and a busy host add far more. */
    private static final Duration ACK_TIMEOUT = Duration.ofMillis(500);

    private static final int ATTEMPTS = 4;

    /** A message of the interface, and the frame that brought it. */
    record Message(Received<Ft12Frame> received, EmiMessage content) {}

    private final Bench bench;
    private final SerialHostPort port;
    private final @Nullable BiConsumer<Received<?>, Octets> receiver;
    private final List<Message> messages = new ArrayList<>();
    private @Nullable Ft12Data lastReceived;
    private boolean count = true;

    /** Keeps the EMI2 messages for {@link #take}. */
    Ft12Host(Bench bench) {
        this(bench, null);
    }

    /** @param receiver gets each message once, whatever its format */
    public Ft12Host(Bench bench, @Nullable BiConsumer<Received<?>, Octets> receiver) {
        this.bench = bench;
        this.receiver = receiver;
        this.port = bench.openSerialPort();
        port.addHandler(this::receive);
    }

    int baud() {
        return port.baud();
    }

    /** Resets the link, which leaves the coupling unit as it is. */
    @Override
    public Check ask(Duration patience) {
        Instant deadline = bench.now().plus(patience);
        Check answered;
        do {
            answered = reset();
        } while (!answered.passed() && bench.now().isBefore(deadline));
        return answered;
    }

    Check reset() {
        lastReceived = null;
        count = true;
        return deliver(new Ft12Fixed(Ft12Control.reset(false)), "a reset");
    }

    /** Checks that the interface takes the message. */
    void send(EmiMessage message) {
        send(message.name(), message.encode());
    }

    public void send(String name, Octets message) {
        var frame = new Ft12Data(Ft12Control.data(false, count), message);
        count = !count;
        bench.check(deliver(frame, name));
    }

    public void confirmWorking() {
        port.confirmWorking();
    }

    /** Takes the oldest message that is wanted, and leaves the others. */
    Optional<Message> take(Predicate<EmiMessage> wanted, Duration timeout) {
        Predicate<Message> fits = message -> wanted.test(message.content());
        if (!bench.await(() -> messages.stream().anyMatch(fits), timeout)) {
            port.confirmWorking();
        }
        Optional<Message> found = messages.stream().filter(fits).findFirst();
        found.ifPresent(messages::remove);
        return found;
    }

    void skipMessages() {
        port.skipUnread();
        messages.clear();
    }

    private Check deliver(Ft12Frame frame, String what) {
        String subject = "Answer of the interface to " + what;
        port.skipUnread();
        long sent = 0;
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            sent = port.send(frame).number();
            Optional<Received<Ft12Frame>> answer = port.next(ACK_TIMEOUT);
            if (answer.isPresent()) {
                return answer.get().check(subject, "ACK", "ACK", true);
            }
        }
        return new Check(subject, "ACK", "nothing in " + ATTEMPTS + " attempts", false, sent, null);
    }

    /** Only acknowledgements are queued. What is damaged gets none, and so comes again. */
    private boolean receive(Received<Ft12Frame> received) {
        Ft12Frame frame = received.decoded()
                .frame()
                .filter(it -> it.encode().equals(received.telegram().octets()))
                .orElse(null);
        if (frame instanceof Ft12Data data && data.control().fromInterface()) {
            port.send(Ft12Acknowledgement.ACK);
            if (!data.equals(lastReceived) && receiver != null) {
                receiver.accept(received, data.message());
            } else if (!data.equals(lastReceived)) {
                Emi.EMI2_DECODER
                        .decode(data.message())
                        .valid()
                        .ifPresent(content -> messages.add(new Message(received, content)));
            }
            lastReceived = data;
        } else if (frame instanceof Ft12Fixed fixed && fixed.control().fromInterface()) {
            port.send(Ft12Acknowledgement.ACK);
            if (fixed.control().isReset()) {
                lastReceived = null;
                count = true;
            }
        }
        return !(frame instanceof Ft12Acknowledgement);
    }
}
