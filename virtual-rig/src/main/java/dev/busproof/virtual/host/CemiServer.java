package dev.busproof.virtual.host;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Cemi;
import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.OtherMessage;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.cemi.PropertyError;
import dev.busproof.codec.cemi.PropertyMessage;
import dev.busproof.codec.knxip.DeviceInfo;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.virtual.tp1.Line;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A cEMI interface with a link layer, and the properties that hosts ask for (KNX 3/6/3). */
final class CemiServer implements EmiServer {
    private static final int SERVER_OBJECT = 8;
    private static final Property MEDIUM_TYPE = new Property(SERVER_OBJECT, 51);
    private static final Property COMM_MODE = new Property(SERVER_OBJECT, 52);
    private static final Property MAX_APDU_LENGTH = new Property(Property.DEVICE_OBJECT, 56);
    private static final Octets LINK_LAYER = Octets.of(0x00);
    private static final Octets NO_LAYER = Octets.of(0xFF);

    private final Line.Tap tap;
    private final IndividualAddress address;
    private final Consumer<Octets> toHost;
    private final Map<Property, Octets> fixed;
    private Octets mode = NO_LAYER;

    CemiServer(Line.Tap tap, IndividualAddress address, Consumer<Octets> toHost) {
        this.tap = tap;
        this.address = address;
        this.toHost = toHost;
        this.fixed = Map.of(
                Property.SUBNET_ADDR,
                Octets.of(address.subnet()),
                Property.DEVICE_ADDR,
                Octets.of(address.device()),
                MAX_APDU_LENGTH,
                Octets.of(0, 240),
                MEDIUM_TYPE,
                Octets.of(0, DeviceInfo.TP1));
        tap.attach(this::hear);
    }

    @Override
    public void receive(Octets octets) {
        CemiMessage message = Cemi.DECODER.decode(octets).frame().orElse(null);
        if (message instanceof LData data && data.code().equals(MessageCode.L_DATA_REQ)) {
            send(data.frame());
        } else if (message instanceof PropertyMessage request && request.code().equals(MessageCode.M_PROP_READ_REQ)) {
            toHost.accept(read(request).encode());
        } else if (message instanceof PropertyMessage request && request.code().equals(MessageCode.M_PROP_WRITE_REQ)) {
            toHost.accept(write(request).encode());
        } else if (OtherMessage.RESET_REQUEST.equals(message)) {
            mode = NO_LAYER;
            toHost.accept(Octets.of(MessageCode.M_RESET_IND.code()));
        }
    }

    private void send(LinkFrame given) {
        LinkFrame frame = given.source().equals(IndividualAddress.UNSET) ? given.withSource(address) : given;
        boolean fits = frame.extended() || frame.tpdu().encode().length() - 1 <= LinkFrame.STANDARD_LENGTH;
        if (mode.equals(LINK_LAYER) && fits) {
            tap.send(
                    frame,
                    acknowledged -> toHost.accept(
                            LData.confirmation(frame, !acknowledged).encode()));
        }
    }

    private boolean hear(LinkFrame frame) {
        boolean addressed = mode.equals(LINK_LAYER)
                && (frame.destination() instanceof GroupAddress
                        || frame.destination().equals(address));
        if (addressed) {
            toHost.accept(LData.indication(frame).encode());
        }
        return addressed;
    }

    private PropertyMessage read(PropertyMessage request) {
        Octets value = request.property().equals(COMM_MODE) ? mode : fixed.get(request.property());
        if (value == null) {
            return request.refused(PropertyError.VOID_DP);
        }
        return request.start() == 1 && request.count() == 1
                ? request.confirmed(value)
                : request.refused(PropertyError.INDEX_RANGE);
    }

    private PropertyMessage write(PropertyMessage request) {
        if (!request.property().equals(COMM_MODE)) {
            return request.refused(
                    fixed.containsKey(request.property()) ? PropertyError.READ_ONLY : PropertyError.VOID_DP);
        }
        if (!List.of(LINK_LAYER, NO_LAYER).contains(request.data())) {
            return request.refused(PropertyError.OUT_OF_RANGE);
        }
        mode = request.data();
        return request.confirmed(Octets.EMPTY);
    }
}
