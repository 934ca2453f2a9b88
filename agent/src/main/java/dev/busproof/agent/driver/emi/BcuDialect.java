package dev.busproof.agent.driver.emi;

import dev.busproof.agent.driver.bus.Replies;
import dev.busproof.agent.driver.bus.Supervision;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.emi.Emi;
import dev.busproof.codec.emi.EmiData;
import dev.busproof.codec.emi.EmiIdentity;
import dev.busproof.codec.emi.EmiMemory;
import dev.busproof.codec.emi.EmiMessage;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.emi.EmiSwitch;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** EMI1 and EMI2, the languages of the bus coupling units. Frames are converted from cEMI and back. */
final class BcuDialect implements Dialect {
    private static final Octets ALL_GROUPS = Octets.of(0);

    private final EmiType type;
    private final EmiCarrier carrier;
    private final Supervision supervision;
    private final Consumer<Octets> frames;
    private final Replies<EmiMessage> replies;
    private @Nullable Octets formerTableLength;
    private boolean switched;

    BcuDialect(EmiType type, EmiCarrier carrier, Supervision supervision, Consumer<Octets> frames) {
        this.type = type;
        this.carrier = carrier;
        this.supervision = supervision;
        this.frames = frames;
        this.replies = new Replies<>(supervision, ATTEMPTS, ANSWER_TIMEOUT);
    }

    /** Defects in a frame's payload are the sender's and are passed on; a frame that is cut short is lost. */
    @Override
    public void receive(Octets octets) {
        EmiMessage message = Emi.decoder(type).decode(octets).frame().orElse(null);
        if (message == null) {
            supervision.disturbed("passed on a message that is cut short: " + octets);
        } else if (message instanceof EmiData data && !data.is(EmiService.L_DATA_REQ)) {
            frames.accept(data.toCemi().encode());
        } else if (message.is(EmiService.RESET_IND)) {
            supervision.disturbed(RESTARTED);
        } else {
            replies.offer(message);
        }
    }

    @Override
    public void enterLinkLayer() {
        if (identify().isEmpty()) {
            throw supervision.fail("does not answer in " + type + ". Check 'emi' in the rig file");
        }
        switched = true;
        if (type == EmiType.EMI1) {
            write(EmiMemory.SYSTEM_STATE, Octets.of(EmiMemory.STATE_LINK_LAYER), "switch to its link layer");
        } else {
            send(EmiSwitch.LINK_LAYER);
        }
        // The unit passes on only the groups in its table. Modules that merely speak EMI2 have no such memory.
        formerTableLength = read(EmiMemory.ADDRESS_TABLE_LENGTH, 1)
                .filter(length -> !length.equals(ALL_GROUPS))
                .orElse(null);
        if (formerTableLength != null) {
            write(EmiMemory.ADDRESS_TABLE_LENGTH, ALL_GROUPS, "open its group filter");
        }
    }

    @Override
    public Optional<IndividualAddress> askAddress() {
        return Optional.of(identify().orElseThrow(() -> supervision.fail(SILENT)));
    }

    @Override
    public Octets encode(LData request, IndividualAddress own) {
        LinkFrame frame = request.frame();
        if (frame.extended() || frame.tpdu().encode().length() - 1 > LinkFrame.STANDARD_LENGTH) {
            throw supervision.limit("speaks " + type + ", which has no extended frames");
        }
        if (!frame.source().equals(own) && !frame.source().equals(IndividualAddress.UNSET)) {
            throw supervision.limit("sends only from its own address " + own + ", not from " + frame.source());
        }
        return EmiData.request(type, frame).encode();
    }

    @Override
    public void leaveLinkLayer() {
        if (formerTableLength != null) {
            write(EmiMemory.ADDRESS_TABLE_LENGTH, formerTableLength, "close its group filter");
        }
        if (switched) {
            send(
                    type == EmiType.EMI1
                            ? EmiMemory.set(type, EmiMemory.SYSTEM_STATE, Octets.of(EmiMemory.STATE_RESET))
                            : EmiSwitch.NORMAL);
        }
    }

    private Optional<IndividualAddress> identify() {
        if (type == EmiType.EMI1) {
            return read(EmiMemory.INDIVIDUAL_ADDRESS, 2).map(value -> new IndividualAddress(value.u16(0)));
        }
        return replies.to(
                () -> send(EmiIdentity.REQUEST),
                answer -> answer instanceof EmiIdentity identity ? Optional.of(identity.address()) : Optional.empty());
    }

    /** A write is not confirmed, so it is read back. */
    private void write(int address, Octets value, String purpose) {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            send(EmiMemory.set(type, address, value));
            if (read(address, value.length()).equals(Optional.of(value))) {
                return;
            }
        }
        throw supervision.fail("does not " + purpose);
    }

    private Optional<Octets> read(int address, int length) {
        return replies.to(
                () -> send(EmiMemory.get(type, address, length)),
                answer -> answer instanceof EmiMemory memory
                                && memory.is(EmiService.GET_VALUE_CON)
                                && memory.address() == address
                                && memory.length() == length
                        ? Optional.of(memory.data())
                        : Optional.empty());
    }

    private void send(EmiMessage message) {
        carrier.send(message.encode());
    }
}
