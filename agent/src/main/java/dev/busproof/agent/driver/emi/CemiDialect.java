package dev.busproof.agent.driver.emi;

import dev.busproof.agent.driver.bus.Replies;
import dev.busproof.agent.driver.bus.Supervision;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Cemi;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.cemi.PropertyMessage;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** cEMI passes through unchanged, and the interface is set up through its properties (KNX 3/6/3). */
final class CemiDialect implements Dialect {
    private static final int SERVER_OBJECT = 8;
    private static final Property COMM_MODE = new Property(SERVER_OBJECT, 52);
    private static final Property MAX_APDU_LENGTH = new Property(Property.DEVICE_OBJECT, 56);
    private static final Octets LINK_LAYER = Octets.of(0x00);

    private final EmiCarrier carrier;
    private final Supervision supervision;
    private final Consumer<Octets> frames;
    private final Replies<PropertyMessage> replies;
    private @Nullable Octets formerMode;
    private int maxLength = LinkFrame.STANDARD_LENGTH;

    CemiDialect(EmiCarrier carrier, Supervision supervision, Consumer<Octets> frames) {
        this.carrier = carrier;
        this.supervision = supervision;
        this.frames = frames;
        this.replies = new Replies<>(supervision, ATTEMPTS, ANSWER_TIMEOUT);
    }

    @Override
    public void receive(Octets message) {
        var code = new MessageCode(message.u8(0));
        if (code.equals(MessageCode.L_DATA_IND) || code.equals(MessageCode.L_DATA_CON)) {
            frames.accept(message);
        } else if (code.equals(MessageCode.M_RESET_IND)) {
            supervision.disturbed(RESTARTED);
        } else if (Cemi.DECODER.decode(message).frame().orElse(null) instanceof PropertyMessage property) {
            replies.offer(property);
        }
    }

    /** An interface that has nothing but a link layer need not have the property, or let it be written. */
    @Override
    public void enterLinkLayer() {
        PropertyMessage mode = ask(PropertyMessage.read(COMM_MODE, 1))
                .orElseThrow(() -> supervision.fail("does not answer in cEMI. Check 'emi' in the rig file"));
        formerMode = valueIn(mode, 1).filter(value -> !value.equals(LINK_LAYER)).orElse(null);
        PropertyMessage written = insist(PropertyMessage.write(COMM_MODE, LINK_LAYER));
        if (written.isRefusal() && formerMode != null) {
            throw supervision.fail("refuses to switch to its link layer: " + written.detail());
        }
        maxLength = read(MAX_APDU_LENGTH, 2).map(value -> value.u16(0)).orElse(maxLength);
    }

    @Override
    public Optional<IndividualAddress> askAddress() {
        return read(Property.SUBNET_ADDR, 1)
                .flatMap(subnet -> read(Property.DEVICE_ADDR, 1).map(subnet::plus))
                .map(address -> new IndividualAddress(address.u16(0)));
    }

    @Override
    public Octets encode(LData request, IndividualAddress own) {
        int length = request.frame().tpdu().encode().length() - 1;
        if (length > maxLength) {
            throw supervision.limit("sends frames up to a length of " + maxLength + ", and this one has " + length);
        }
        return request.encode();
    }

    @Override
    public void leaveLinkLayer() {
        if (formerMode != null) {
            insist(PropertyMessage.write(COMM_MODE, formerMode));
        }
    }

    Optional<Octets> read(Property property, int length) {
        return valueIn(insist(PropertyMessage.read(property, 1)), length);
    }

    private static Optional<Octets> valueIn(PropertyMessage answer, int length) {
        return Optional.of(answer.data()).filter(value -> !answer.isRefusal() && value.length() == length);
    }

    private PropertyMessage insist(PropertyMessage request) {
        return ask(request).orElseThrow(() -> supervision.fail(SILENT));
    }

    private Optional<PropertyMessage> ask(PropertyMessage request) {
        MessageCode confirmation = request.confirmed(Octets.EMPTY).code();
        return replies.to(
                () -> carrier.send(request.encode()),
                answer -> Optional.of(answer)
                        .filter(any -> answer.code().equals(confirmation)
                                && answer.property().equals(request.property())));
    }
}
