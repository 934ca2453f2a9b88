package dev.busproof.virtual.emi;

import dev.busproof.codec.Decoded;
import dev.busproof.codec.Defect;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.Emi;
import dev.busproof.codec.emi.EmiCodes;
import dev.busproof.codec.emi.EmiIdentity;
import dev.busproof.codec.emi.EmiLayerData;
import dev.busproof.codec.emi.EmiMemory;
import dev.busproof.codec.emi.EmiMessage;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.emi.EmiSwitch;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.emi.ExitLayer;
import dev.busproof.codec.emi.ServiceMessage;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.virtual.host.EmiServer;
import java.util.Optional;
import java.util.function.Consumer;

/** The part of a coupling unit that speaks to the host: it translates the codes, switches layers and opens the memory. */
final class HostInterface implements EmiServer {
    private static final int STATE_NORMAL = 0x2E;
    private static final int LINK_ON = 0x02;
    private static final int TRANSPORT_ON = 0x04;
    private static final int APPLICATION_ON = 0x08;
    private static final int USER_ON = 0x20;
    private static final int LONGEST_ACCESS = 15;
    private static final int LONGEST_BUS_ACCESS = 12;
    private static final int EEPROM_PAGE = 8;
    private static final int LONGEST_MESSAGE = 23;

    private final Firmware firmware;
    private final LinkLayer link;
    private final EmiCodes codes;
    private final Consumer<Octets> toHost;

    HostInterface(Firmware firmware, LinkLayer link, EmiCodes codes, Consumer<Octets> toHost) {
        this.firmware = firmware;
        this.link = link;
        this.codes = codes;
        this.toHost = toHost;
        enter(STATE_NORMAL);
    }

    /** No two requests share a code, so the selected layer does not matter here. A faulty request is dropped. */
    @Override
    public void receive(Octets octets) {
        Decoded<EmiMessage> decoded = Emi.decoder(codes, ExitLayer.APPLICATION).decode(octets);
        boolean whole = decoded.defects().stream().noneMatch(defect -> defect.kind() == Defect.Kind.TRAILING_OCTETS);
        EmiMessage message = decoded.frame().filter(any -> whole).orElse(null);
        if (message instanceof EmiMemory access) {
            serve(access);
        } else if (message instanceof EmiSwitch layers) {
            switchTo(layers);
        } else if (message instanceof ServiceMessage request) {
            pass(request);
        } else if (EmiIdentity.REQUEST.equals(message)) {
            identify();
        }
    }

    /** A message that the host's type has no code for stays in the device. */
    void tell(ServiceMessage message) {
        if (codes.has(message.service())) {
            Octets octets = codes.encode(message);
            boolean cut = octets.length() == LONGEST_MESSAGE && firmware.has(StackFault.LONGEST_FRAME_CUT);
            toHost.accept(cut ? octets.slice(0, LONGEST_MESSAGE - 1) : octets);
        }
    }

    private void pass(ServiceMessage request) {
        boolean lacksApdu = request instanceof EmiLayerData data
                && data.tpdu().length() < 2
                && !data.service().layer().equals(Optional.of(ExitLayer.NETWORK));
        if (!lacksApdu && !(request.is(EmiService.U_USER_DATA) && firmware.has(UpperFault.USER_DATA_NOT_ROUTED))) {
            Part.serving(request.service())
                    .filter(firmware.switchboard()::isInUse)
                    .ifPresent(part -> firmware.post(part, request));
        }
    }

    private void serve(EmiMemory access) {
        if (access.length() > LONGEST_ACCESS) {
            return;
        }
        if (access.is(EmiService.GET_VALUE_REQ)) {
            boolean cut =
                    access.length() > LONGEST_BUS_ACCESS && firmware.has(UpperFault.MEMORY_READ_LIMITED_TO_TWELVE);
            tell(access.answered(firmware.memory().read(access.address(), cut ? LONGEST_BUS_ACCESS : access.length())));
        } else if (access.is(EmiService.SET_VALUE_REQ)
                && !(access.length() == LONGEST_ACCESS && firmware.has(UpperFault.LONGEST_WRITE_REFUSED))) {
            store(access.address(), access.data());
        }
    }

    private void store(int address, Octets data) {
        int restOfPage = EEPROM_PAGE - address % EEPROM_PAGE;
        boolean stops = address >= EmiMemory.EEPROM
                && data.length() > restOfPage
                && firmware.has(UpperFault.EEPROM_WRITE_STOPS_AT_PAGE);
        firmware.memory().write(address, stops ? data.slice(0, restOfPage) : data);
        if (address == EmiMemory.SYSTEM_STATE && !data.isEmpty()) {
            enter(data.u8(0) == EmiMemory.STATE_RESET ? STATE_NORMAL : data.u8(0));
        }
    }

    /** EMI1's way to select a layer: the host takes the place of the lowest layer that is off. */
    private void enter(int state) {
        firmware.memory().write(EmiMemory.SYSTEM_STATE, state);
        link.setMode((state & LINK_ON) != 0 ? LinkLayer.Mode.NORMAL : LinkLayer.Mode.MONITOR);
        firmware.switchboard().redirect(targetsIn(state).targets());
    }

    private static EmiSwitch targetsIn(int state) {
        if ((state & TRANSPORT_ON) == 0) {
            return EmiSwitch.LINK_LAYER;
        }
        if ((state & APPLICATION_ON) == 0) {
            return (EmiSwitch) ExitLayer.TRANSPORT.selection(EmiType.EMI2);
        }
        return (state & USER_ON) == 0 ? (EmiSwitch) ExitLayer.APPLICATION.selection(EmiType.EMI2) : EmiSwitch.NORMAL;
    }

    private void switchTo(EmiSwitch layers) {
        int status = firmware.has(UpperFault.SWITCH_IGNORES_STATUS) ? 0 : layers.systemStatus();
        link.setMode(status == 0 || (status & LINK_ON) != 0 ? LinkLayer.Mode.NORMAL : LinkLayer.Mode.MONITOR);
        Octets targets = layers.targets();
        boolean partly = firmware.has(UpperFault.SWITCH_READS_FIRST_OCTET_ONLY);
        firmware.switchboard().redirect(partly ? EmiSwitch.NORMAL.targets().with(0, targets.u8(0)) : targets);
    }

    private void identify() {
        IndividualAddress own = firmware.addresses().own();
        if (firmware.has(UpperFault.IDENTITY_ADDRESS_SWAPPED)) {
            own = new IndividualAddress(own.device() << 8 | own.subnet());
        }
        boolean blank = firmware.has(UpperFault.IDENTITY_WITHOUT_SERIAL_NUMBER);
        tell(new EmiIdentity(own, blank ? Octets.of(0, 0, 0, 0, 0, 0) : EmiDevice.SERIAL_NUMBER, Octets.EMPTY));
    }
}
