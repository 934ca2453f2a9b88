package dev.busproof.virtual.host;

import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.Emi;
import dev.busproof.codec.emi.EmiData;
import dev.busproof.codec.emi.EmiIdentity;
import dev.busproof.codec.emi.EmiMemory;
import dev.busproof.codec.emi.EmiMessage;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.emi.EmiSwitch;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.KnxAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.virtual.tp1.Line;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A bus coupling unit without an application, speaking EMI1 or EMI2. It passes on only the groups in its address
 * table, or all while the table's length is 0, as it is at the start.
 */
final class CouplingUnit implements EmiServer {
    private static final int MEMORY_SIZE = 0x200;
    private static final int MASK_VERSION = 0x4E;
    private static final Octets SERIAL_NUMBER = Octets.fromHex("00 00 00 00 00 02");

    private final EmiType type;
    private final Line.Tap tap;
    private final Consumer<Octets> toHost;
    private Octets memory = Octets.copyOf(new byte[MEMORY_SIZE]);
    private boolean switchedToLinkLayer;

    CouplingUnit(EmiType type, Line.Tap tap, IndividualAddress address, Consumer<Octets> toHost) {
        this.type = type;
        this.tap = tap;
        this.toHost = toHost;
        store(EmiMemory.INDIVIDUAL_ADDRESS, address.octets());
        store(MASK_VERSION, EmiServer.maskVersion(type));
        tap.attach(this::hear);
    }

    @Override
    public void receive(Octets octets) {
        EmiMessage message = Emi.decoder(type).decode(octets).frame().orElse(null);
        if (message instanceof EmiData data && data.is(EmiService.L_DATA_REQ) && atLinkLayer()) {
            LinkFrame frame = data.frame().withSource(address());
            tap.send(frame, acknowledged -> tell(EmiData.confirmation(type, frame, !acknowledged)));
        } else if (message instanceof EmiMemory access && access.address() + access.length() <= MEMORY_SIZE) {
            serve(access);
        } else if (message instanceof EmiSwitch layers) {
            switchedToLinkLayer = layers.selectsLinkLayer();
        } else if (EmiIdentity.REQUEST.equals(message)) {
            tell(new EmiIdentity(address(), SERIAL_NUMBER, Octets.EMPTY));
        }
    }

    private void serve(EmiMemory access) {
        if (access.is(EmiService.SET_VALUE_REQ)) {
            store(access.address(), access.data());
        } else if (access.is(EmiService.GET_VALUE_REQ) && access.length() <= LinkFrame.STANDARD_LENGTH) {
            tell(access.answered(memory.slice(access.address(), access.address() + access.length())));
        }
    }

    private boolean hear(LinkFrame frame) {
        boolean addressed = atLinkLayer() && !frame.extended() && accepts(frame.destination());
        if (addressed) {
            tell(EmiData.indication(type, frame));
        }
        return addressed;
    }

    private boolean accepts(KnxAddress destination) {
        if (destination instanceof IndividualAddress) {
            return destination.equals(address());
        }
        // The length counts the individual address, which is the table's first entry.
        int entries = memory.u8(EmiMemory.ADDRESS_TABLE_LENGTH);
        return entries == 0
                || destination.equals(GroupAddress.BROADCAST)
                || IntStream.range(1, entries)
                        .map(entry -> EmiMemory.INDIVIDUAL_ADDRESS + 2 * entry)
                        .anyMatch(cell -> cell + 1 < MEMORY_SIZE && memory.u16(cell) == destination.raw());
    }

    private boolean atLinkLayer() {
        return type == EmiType.EMI1
                ? memory.u8(EmiMemory.SYSTEM_STATE) == EmiMemory.STATE_LINK_LAYER
                : switchedToLinkLayer;
    }

    private IndividualAddress address() {
        return new IndividualAddress(memory.u16(EmiMemory.INDIVIDUAL_ADDRESS));
    }

    private void store(int address, Octets data) {
        memory = memory.slice(0, address).plus(data).plus(memory.from(address + data.length()));
    }

    private void tell(EmiMessage message) {
        toHost.accept(message.encode());
    }
}
