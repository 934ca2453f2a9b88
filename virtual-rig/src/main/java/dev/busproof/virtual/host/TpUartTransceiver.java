package dev.busproof.virtual.host;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.KnxAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.codec.tp1.Tp1Head;
import dev.busproof.codec.tpuart.TpUart;
import dev.busproof.virtual.tp1.Line;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A TP-UART that also takes the address commands of a TP-UART 2 and an NCN5120. It is dormant until a host resets it.
 *
 * <p>A real one asks its host about each frame while that is still on the line. The simulated line wants the answer at
 * once, so this one acknowledges all groups, and each individual address that its host has set, sent from, or once
 * asked it to acknowledge.
 */
final class TpUartTransceiver implements Line.Station {
    private static final int ACK_INFORMATION_MASK = 0xF8;
    private static final int COMMAND_MASK = 0xC0;

    private final Line.Tap tap;
    private final Consumer<Octets> toHost;
    private final Set<KnxAddress> hostAddresses = new HashSet<>();
    private boolean awake;
    private Octets command = Octets.EMPTY;
    private Octets outgoing = Octets.EMPTY;
    private @Nullable KnxAddress unanswered;
    private int errors;

    TpUartTransceiver(Line.Tap tap, Consumer<Octets> toHost) {
        this.tap = tap;
        this.toHost = toHost;
        tap.attach(this);
    }

    void receive(Octets characters) {
        for (int i = 0; i < characters.length(); i++) {
            command = command.plus(characters.slice(i, i + 1));
            if (command.length() == lengthOf(command.u8(0))) {
                Octets complete = command;
                command = Octets.EMPTY;
                execute(complete);
            }
        }
    }

    private static int lengthOf(int code) {
        return switch (code) {
            case TpUart.SET_ADDRESS -> 3;
            case TpUart.SET_ADDRESS_NCN -> 4;
            default -> isData(code) ? 2 : 1;
        };
    }

    private static boolean isData(int code) {
        return (code & COMMAND_MASK) == TpUart.DATA || (code & COMMAND_MASK) == TpUart.DATA_END;
    }

    private void execute(Octets complete) {
        int code = complete.u8(0);
        if (code == TpUart.RESET_REQUEST) {
            reset();
        } else if (code == TpUart.STATE_REQUEST) {
            reportState();
        } else if (code == TpUart.SET_ADDRESS || code == TpUart.SET_ADDRESS_NCN) {
            hostAddresses.add(new IndividualAddress(complete.u16(1)));
        } else if ((code & ACK_INFORMATION_MASK) == TpUart.ACK_INFORMATION) {
            learn(code);
        } else if (isData(code)) {
            collect(code, complete.from(1));
        } else {
            errors |= TpUart.PROTOCOL_ERROR;
        }
    }

    private void reset() {
        awake = true;
        errors = 0;
        outgoing = Octets.EMPTY;
        hostAddresses.clear();
        toHost.accept(Octets.of(TpUart.RESET_INDICATION));
    }

    private void reportState() {
        toHost.accept(Octets.of(TpUart.STATE | errors));
        errors = 0;
    }

    /** The host's answer comes too late for the frame that it means, but in time for that frame's repeat. */
    private void learn(int information) {
        if (unanswered != null && information == (TpUart.ACK_INFORMATION | TpUart.ADDRESSED)) {
            hostAddresses.add(unanswered);
        }
        unanswered = null;
    }

    private void collect(int code, Octets octet) {
        int index = code & TpUart.INDEX;
        outgoing = index == 0 ? octet : outgoing.plus(octet);
        if ((code & COMMAND_MASK) != TpUart.DATA_END) {
            return;
        }
        Octets characters = outgoing;
        outgoing = Octets.EMPTY;
        if (characters.length() == index + 1
                && Tp1.DECODER.decode(characters).frame().orElse(null) instanceof Tp1Data data
                && data.encode().equals(characters)) {
            send(data.frame());
        } else {
            errors |= TpUart.RECEIVE_ERROR;
            reportState();
        }
    }

    /** The chip hears its own frame like any other, and passes it on before the confirmation. */
    private void send(LinkFrame frame) {
        hostAddresses.add(frame.source());
        tap.send(
                frame,
                acknowledged -> toHost.accept(new Tp1Data(frame, false)
                        .encode()
                        .plus(Octets.of(acknowledged ? TpUart.CONFIRM_POSITIVE : TpUart.CONFIRM_NEGATIVE))));
    }

    @Override
    public boolean hear(LinkFrame frame) {
        boolean acknowledged =
                frame.destination() instanceof GroupAddress || hostAddresses.contains(frame.destination());
        unanswered = acknowledged ? null : frame.destination();
        return awake && acknowledged;
    }

    /** Every frame and every repeat goes to the host; acknowledgements do not. */
    @Override
    public void overhear(Octets characters) {
        if (awake && Tp1Head.startsFrame(characters.u8(0))) {
            toHost.accept(characters);
        }
    }
}
