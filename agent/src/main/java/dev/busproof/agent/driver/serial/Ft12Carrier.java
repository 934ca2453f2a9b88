package dev.busproof.agent.driver.serial;

import dev.busproof.agent.driver.bus.RawPort;
import dev.busproof.agent.driver.bus.Replies;
import dev.busproof.agent.driver.bus.SupervisedPort;
import dev.busproof.agent.driver.bus.Supervision;
import dev.busproof.agent.driver.emi.EmiCarrier;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.ft12.Ft12Acknowledgement;
import dev.busproof.codec.ft12.Ft12Control;
import dev.busproof.codec.ft12.Ft12Data;
import dev.busproof.codec.ft12.Ft12Fixed;
import dev.busproof.codec.ft12.Ft12Frame;
import dev.busproof.codec.ft12.Ft12Splitter;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The host's side of FT1.2: each frame is acknowledged, repeated if it is not, and told from its repeat by one bit. */
final class Ft12Carrier implements EmiCarrier {
    /** The protocol allows 510 bit times, but USB adapters and a busy host add far more. */
    private static final Duration ACK_TIMEOUT = Duration.ofMillis(500);

    private static final int ATTEMPTS = 4;

    private final SupervisedPort port;
    private final EmiType type;
    private final Supervision supervision;
    private final Replies<Ft12Frame> replies;
    private volatile boolean nextCount = true;
    private volatile boolean resetting = true;

    // Used by the port's thread alone.
    private final Ft12Splitter splitter = new Ft12Splitter();
    private @Nullable Ft12Data lastReceived;
    private boolean noiseSinceLast;

    Ft12Carrier(RawPort port, EmiType type, Supervision supervision) {
        this.port = new SupervisedPort(port, supervision);
        this.type = type;
        this.supervision = supervision;
        this.replies = new Replies<>(supervision, ATTEMPTS, ACK_TIMEOUT);
    }

    @Override
    public EmiType start(Consumer<Octets> messages) {
        port.start(characters -> (characters.isEmpty() ? splitter.pause() : splitter.add(characters))
                .forEach(frame -> receive(frame, messages)));
        if (!deliver(new Ft12Fixed(Ft12Control.reset(false)))) {
            throw supervision.fail("does not answer. Check that it has bus power, and its baud rate");
        }
        return type;
    }

    @Override
    public void send(Octets message) {
        if (message.length() > Ft12Data.MAX_MESSAGE) {
            throw supervision.refusal("takes messages of up to " + Ft12Data.MAX_MESSAGE + " octets");
        }
        var frame = new Ft12Data(Ft12Control.data(false, nextCount), message);
        nextCount = !nextCount;
        if (!deliver(frame)) {
            throw supervision.fail("has stopped answering");
        }
    }

    private boolean deliver(Ft12Frame frame) {
        return replies.to(() -> port.write(frame.encode()), Optional::of).isPresent();
    }

    private void receive(Ft12Frame frame, Consumer<Octets> messages) {
        if (frame instanceof Ft12Acknowledgement) {
            resetting = false;
            replies.offer(frame);
        } else if (frame instanceof Ft12Data data && data.control().fromInterface()) {
            // What comes before the reset is acknowledged belongs to an earlier host's count.
            if (!resetting && isNew(data)) {
                messages.accept(data.message());
            }
            acknowledge();
        } else if (frame instanceof Ft12Fixed fixed && fixed.control().fromInterface()) {
            acknowledge();
            if (fixed.control().isReset()) {
                lastReceived = null;
                nextCount = true;
                supervision.disturbed("has restarted, as it does when the line loses power");
            }
        } else {
            noiseSinceLast = true;
        }
    }

    /** Some interfaces are known to miscount, so a count out of turn means a loss only if something was garbled. */
    private boolean isNew(Ft12Data data) {
        boolean repeat = data.equals(lastReceived);
        boolean outOfTurn = lastReceived != null
                && lastReceived.control().count() == data.control().count();
        if (outOfTurn && !repeat && noiseSinceLast) {
            supervision.disturbed("lost a frame on the serial line");
        }
        lastReceived = data;
        noiseSinceLast = false;
        return !repeat;
    }

    private void acknowledge() {
        port.write(Ft12Acknowledgement.ACK.encode());
    }

    /** Every message proves the line, so there is nothing more to ask. */
    @Override
    public void probe() {}

    @Override
    public void close() {
        port.close();
    }
}
