package dev.busproof.agent.driver.serial;

import dev.busproof.agent.driver.bus.BusSession;
import dev.busproof.agent.driver.bus.RawPort;
import dev.busproof.agent.driver.bus.Replies;
import dev.busproof.agent.driver.bus.SupervisedPort;
import dev.busproof.agent.driver.bus.Supervision;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.codec.tpuart.TpUart;
import dev.busproof.engine.Ids;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The host's commands to a TP-UART. {@link TpUartReceiver} reads what comes back. */
final class TpUartSession implements BusSession {
    private static final Duration ANSWER_TIMEOUT = Duration.ofMillis(500);
    private static final int ATTEMPTS = 4;

    private final SupervisedPort port;
    private final IndividualAddress address;
    private final Supervision supervision;
    private final Replies<Integer> replies;
    private final TpUartReceiver receiver;

    private TpUartSession(
            RawPort raw,
            TpUartChip chip,
            IndividualAddress address,
            Supervision supervision,
            Consumer<Octets> messages) {
        this.port = new SupervisedPort(raw, supervision);
        this.address = address;
        this.supervision = supervision;
        this.replies = new Replies<>(supervision, ATTEMPTS, ANSWER_TIMEOUT);
        var acknowledger = new HostAcknowledger(chip.addressCommand(address).isEmpty(), address, port, supervision);
        this.receiver = new TpUartReceiver(supervision, acknowledger, replies::offer, messages);
    }

    static BusSession open(
            RawPort raw,
            TpUartChip chip,
            IndividualAddress address,
            Supervision supervision,
            Consumer<Octets> messages) {
        var session = new TpUartSession(raw, chip, address, supervision, messages);
        try {
            session.setUp(chip);
            return session;
        } catch (RuntimeException e) {
            session.close();
            throw e;
        }
    }

    private void setUp(TpUartChip chip) {
        port.start(receiver::receive);
        if (ask(Octets.of(TpUart.RESET_REQUEST), answer -> answer == TpUart.RESET_INDICATION)
                .isEmpty()) {
            throw supervision.fail("does not answer. Check that it has bus power, and its baud rate");
        }
        Optional<Octets> addressCommand = chip.addressCommand(address);
        // One request, because a chip that does not know the command may take an octet of the address for a state
        // request, and reports its error only once.
        int state = askState(addressCommand.orElse(Octets.EMPTY));
        if (addressCommand.isPresent() && (state & (TpUart.PROTOCOL_ERROR | TpUart.RECEIVE_ERROR)) != 0) {
            throw supervision.fail(
                    "does not take an address as a " + Ids.of(chip) + " does. Check 'chip' in the rig file");
        }
    }

    @Override
    public IndividualAddress address() {
        return address;
    }

    @Override
    public boolean overhears() {
        return true;
    }

    @Override
    public void send(LData request) {
        LinkFrame given = request.frame();
        LinkFrame frame = given.source().equals(IndividualAddress.UNSET) ? given.withSource(address) : given;
        Octets command;
        try {
            command = TpUart.sendRequest(new Tp1Data(frame, false).encode());
        } catch (IllegalArgumentException tooLong) {
            throw supervision.limit(
                    "sends standard frames, and extended ones of up to " + TpUart.MAX_FRAME + " characters");
        }
        receiver.expectConfirmationOf(frame);
        port.write(command);
    }

    @Override
    public void probe() {
        askState(Octets.EMPTY);
        if (receiver.missesFrame()) {
            throw supervision.fail(TpUartReceiver.GARBLED);
        }
    }

    private int askState(Octets before) {
        return ask(before.plus(Octets.of(TpUart.STATE_REQUEST)), answer -> (answer & TpUart.STATE) == TpUart.STATE)
                .orElseThrow(() -> supervision.fail("has stopped answering, as it does when the line loses power"));
    }

    private Optional<Integer> ask(Octets request, Predicate<Integer> fits) {
        return replies.to(
                () -> port.write(request), answer -> Optional.of(answer).filter(fits));
    }

    /** The reset keeps the chip from acknowledging frames for a tester that has left. */
    @Override
    public void close() {
        port.write(Octets.of(TpUart.RESET_REQUEST));
        port.close();
    }
}
