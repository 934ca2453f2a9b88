package dev.busproof.agent.driver.serial;

import dev.busproof.agent.driver.bus.Supervision;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.codec.tp1.Tp1Head;
import dev.busproof.codec.tpuart.TpUart;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sorts the characters from a TP-UART into frames, confirmations and states, and does the link layer's part. */
final class TpUartReceiver {
    static final String GARBLED = "passed on a garbled frame that was not repeated, so a frame may be lost";

    private static final int POLL_CONTROL = 0xF0;
    private static final int POLL_LENGTH = 7;

    private final Supervision supervision;
    private final HostAcknowledger acknowledger;
    private final Consumer<Integer> controls;
    private final Consumer<Octets> messages;
    private volatile @Nullable LinkFrame sending;
    private volatile boolean garbled;

    // Used by the port's thread alone.
    private boolean inStep;
    private Octets begun = Octets.EMPTY;
    private @Nullable Tp1Head head;
    private @Nullable LinkFrame lastHeard;
    private int repeats;

    /** @param controls gets the characters that are neither frame nor confirmation */
    TpUartReceiver(
            Supervision supervision,
            HostAcknowledger acknowledger,
            Consumer<Integer> controls,
            Consumer<Octets> messages) {
        this.supervision = supervision;
        this.acknowledger = acknowledger;
        this.controls = controls;
        this.messages = messages;
    }

    void expectConfirmationOf(LinkFrame frame) {
        sending = frame;
    }

    boolean missesFrame() {
        return garbled;
    }

    /** @param characters none for a pause, which no frame has */
    void receive(Octets characters) {
        if (characters.isEmpty() && !begun.isEmpty()) {
            takeFrame();
            garbled = true;
        }
        for (int i = 0; i < characters.length(); i++) {
            int character = characters.u8(i);
            boolean starts = Tp1Head.startsFrame(character) || character == POLL_CONTROL;
            // Until the reset shows, the port may be in the middle of a frame.
            if (inStep && (starts || !begun.isEmpty())) {
                continueFrame(character);
            } else {
                control(character);
            }
        }
    }

    private void continueFrame(int character) {
        begun = begun.plus(Octets.of(character));
        if (begun.u8(0) == POLL_CONTROL) {
            if (begun.length() == POLL_LENGTH) {
                takeFrame();
            }
        } else if (head == null) {
            head = Tp1Head.of(begun).orElse(null);
            if (head != null && !isEcho(head.source())) {
                acknowledger.frameBegins(head.destination());
            }
        } else if (begun.length() == head.frameLength()) {
            frameEnded(takeFrame());
        }
    }

    private Octets takeFrame() {
        Octets frame = begun;
        begun = Octets.EMPTY;
        head = null;
        return frame;
    }

    private boolean isEcho(IndividualAddress source) {
        LinkFrame own = sending;
        return own != null && own.source().equals(source);
    }

    /** Only the check octet counts as the line's fault. Defects in the payload are the sender's, and are passed on. */
    private void frameEnded(Octets characters) {
        if (!(Tp1.DECODER.decode(characters).frame().orElse(null) instanceof Tp1Data data)
                || !data.encode().equals(characters)) {
            garbled = true;
            return;
        }
        if (garbled && !data.repeated()) {
            supervision.disturbed(GARBLED);
        }
        garbled = false;
        LinkFrame frame = data.frame();
        if (frame.equals(sending)) {
            return;
        }
        repeats = data.repeated() && frame.equals(lastHeard) ? repeats + 1 : 0;
        lastHeard = frame;
        if (repeats > 0) {
            acknowledger.frameRepeated(frame.destination(), repeats);
        } else {
            var flags = new LData.Flags(!data.repeated(), false, false, false);
            messages.accept(new LData(MessageCode.L_DATA_IND, List.of(), flags, frame).encode());
        }
    }

    private void control(int character) {
        LinkFrame own = sending;
        if (own != null && (character == TpUart.CONFIRM_POSITIVE || character == TpUart.CONFIRM_NEGATIVE)) {
            sending = null;
            messages.accept(LData.confirmation(own, character == TpUart.CONFIRM_NEGATIVE)
                    .encode());
            return;
        }
        if (character == TpUart.RESET_INDICATION) {
            inStep = true;
            garbled = false;
            supervision.disturbed("has restarted, as it does when the line loses power");
        } else if ((character & TpUart.STATE) == TpUart.STATE) {
            judgeState(character, own != null);
        }
        controls.accept(character);
    }

    private void judgeState(int state, boolean whileSending) {
        if ((state & TpUart.TOO_HOT) != 0) {
            supervision.disturbed("is too hot to send");
        } else if ((state & TpUart.TRANSMIT_ERROR) != 0) {
            supervision.disturbed("cannot drive the line");
        } else if ((state & TpUart.RECEIVE_ERROR) != 0 && whileSending) {
            supervision.disturbed("got a frame garbled on the serial line");
        }
    }
}
