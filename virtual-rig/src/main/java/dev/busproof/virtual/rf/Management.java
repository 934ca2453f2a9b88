package dev.busproof.virtual.rf;

import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfId;
import dev.busproof.codec.rf.RfMode;
import dev.busproof.virtual.Fault;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The connectionless transport layer of an RF device, and the management that every bidirectional one has. */
final class Management {
    static final int MASK_VERSION = 0x2010;

    private static final int UNKNOWN_DESCRIPTOR = 0x3F;

    private final RadioSettings settings;
    private final Sender sender;
    private final Application application;
    private final Predicate<Fault> seeded;
    private boolean programmingMode;

    Management(RadioSettings settings, Sender sender, Application application, Predicate<Fault> seeded) {
        this.settings = settings;
        this.sender = sender;
        this.application = application;
        this.seeded = seeded;
    }

    void pressProgrammingButton() {
        programmingMode = !programmingMode;
    }

    void indicate(RfFrame frame, RfMode mode) {
        List<Leg> back = List.of(settings.sends(mode) ? new Leg(mode, 0) : Leg.READY);
        Octets tpdu = frame.tpdu().encode();
        int tpci = tpdu.u8(0) >> 2;
        boolean toDevice = frame.destination() instanceof IndividualAddress;
        if (toDevice && tpci >= 0x10) {
            refuseConnection(frame, tpdu.u8(0), back);
        } else if (tpdu.length() >= 2 && (tpci == 0 || (!toDevice && overlooks(tpci, frame)))) {
            var apdu = new Apdu(tpdu.u16(0) & 0x3FF, tpdu.from(2));
            if (toDevice) {
                serve(apdu).ifPresent(answer -> sender.send(frame.source(), true, new Tpdu.Unnumbered(answer), back));
            } else if (frame.destination().equals(GroupAddress.BROADCAST)) {
                broadcast(frame, apdu, back);
            }
            if (!toDevice) {
                application.indicate(frame, apdu, mode);
            }
        }
    }

    private boolean overlooks(int tpci, RfFrame frame) {
        if (frame.inDomain()) {
            return seeded.test(ManagementFault.TPCI_IGNORED_ON_DOMAIN_BROADCAST);
        }
        return tpci < 0x10 && seeded.test(ManagementFault.SEQUENCE_BITS_IGNORED_ON_SYSTEM_BROADCAST);
    }

    private void refuseConnection(RfFrame frame, int tpci, List<Leg> back) {
        boolean disconnect = frame.tpdu().equals(Tpdu.disconnect());
        if (!disconnect && !(tpci >= 0xC0 && seeded.test(ManagementFault.NUMBERED_CONTROL_NOT_DISCONNECTED))) {
            sender.send(frame.source(), true, Tpdu.disconnect(), back);
        }
    }

    private Optional<Apdu> serve(Apdu apdu) {
        if (!apdu.is(ApplicationService.DEVICE_DESCRIPTOR_READ)) {
            return application.serve(apdu).or(() -> refuseProperty(apdu));
        }
        int type = apdu.smallValue();
        if (type == 0 || (type != 2 && seeded.test(ManagementFault.UNKNOWN_DESCRIPTOR_GIVES_MASK))) {
            return Optional.of(descriptor(0, new OctetWriter().u16(MASK_VERSION).toOctets()));
        }
        return Optional.of(
                type == 2 ? descriptor(2, application.descriptor()) : descriptor(UNKNOWN_DESCRIPTOR, Octets.EMPTY));
    }

    /** A count of 0 says that the property is not there, or cannot be used so. */
    private static Optional<Apdu> refuseProperty(Apdu apdu) {
        boolean value =
                apdu.is(ApplicationService.PROPERTY_VALUE_READ) || apdu.is(ApplicationService.PROPERTY_VALUE_WRITE);
        if (!value || apdu.data().length() < 4) {
            return Optional.empty();
        }
        Octets head = apdu.data().slice(0, 4);
        return Optional.of(Apdu.of(ApplicationService.PROPERTY_VALUE_RESPONSE, head.with(2, head.u8(2) & 0x0F)));
    }

    private static Apdu descriptor(int type, Octets data) {
        return Apdu.of(ApplicationService.DEVICE_DESCRIPTOR_RESPONSE, type, data);
    }

    private void broadcast(RfFrame frame, Apdu apdu, List<Leg> back) {
        Octets serial = settings.serial.octets();
        Octets data = apdu.data();
        boolean named =
                data.length() >= RfId.LENGTH && data.slice(0, RfId.LENGTH).equals(serial);
        if (apdu.is(ApplicationService.SERIAL_NUMBER_READ) && named) {
            Apdu answer = Apdu.of(ApplicationService.SERIAL_NUMBER_RESPONSE, serial.plus(Octets.of(0, 0, 0, 0)));
            announce(answer, frame.inDomain(), back);
        } else if (apdu.is(ApplicationService.INDIVIDUAL_ADDRESS_READ) && programmingMode) {
            boolean inDomain = !seeded.test(ManagementFault.ADDRESS_RESPONSE_AS_SYSTEM_BROADCAST);
            announce(Apdu.of(ApplicationService.INDIVIDUAL_ADDRESS_RESPONSE), inDomain, back);
        } else if (isDomainRead(apdu) && (named || seeded.test(ManagementFault.DOMAIN_READ_FOR_ANY_SERIAL))) {
            Octets both = serial.plus(settings.domain.octets());
            announce(Apdu.of(ApplicationService.DOMAIN_SERIAL_NUMBER_RESPONSE, both), false, back);
        } else if (apdu.is(ApplicationService.DOMAIN_SERIAL_NUMBER_WRITE)
                && data.length() == 2 * RfId.LENGTH
                && (named || seeded.test(ManagementFault.DOMAIN_WRITE_FOR_ANY_SERIAL))) {
            settings.domain = new RfId(data.from(RfId.LENGTH));
        }
    }

    private boolean isDomainRead(Apdu apdu) {
        return apdu.is(ApplicationService.DOMAIN_SERIAL_NUMBER_READ)
                || (apdu.is(ApplicationService.DOMAIN_SERIAL_NUMBER_RESPONSE)
                        && seeded.test(ManagementFault.DOMAIN_RESPONSE_TAKEN_AS_READ));
    }

    private void announce(Apdu apdu, boolean inDomain, List<Leg> back) {
        sender.send(GroupAddress.BROADCAST, inDomain, new Tpdu.Unnumbered(apdu), back);
    }
}
