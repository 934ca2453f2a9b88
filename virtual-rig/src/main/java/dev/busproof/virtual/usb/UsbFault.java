package dev.busproof.virtual.usb;

import dev.busproof.virtual.Fault;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The mistakes that the firmware of a USB interface can be given. */
public enum UsbFault implements Fault {
    BODY_LENGTH_WITHOUT_MESSAGE_CODE(
            "Leaves the message code out of the body length that it announces for a frame from the line."),
    INDICATION_ALWAYS_EMI1("Marks every frame from the line as EMI1, whichever type is active."),
    USB_CONFIRMATION_OMITTED("Sends the host's frame on the line and never confirms it."),
    INDICATION_SENT_TWICE("Does not clear its report buffer, and so tells the host of each frame twice."),
    SECOND_REPORT_NUMBERED_ONE("Gives every report of a long frame the sequence number 1."),
    JOINED_FRAME_LOSES_OCTET("Overwrites the last octet of a start packet with the first of the next."),
    REPORT_SEQUENCE_NOT_CHECKED("Takes reports whatever their sequence number."),
    PACKET_TYPE_READ_BY_BITS("Takes any report with the start and the end bit for a whole transfer."),
    NEW_START_IGNORED("Drops a start packet that comes while it waits for the rest of a transfer."),
    DATA_LENGTH_NOT_CHECKED("Reads past the end of a report that announces more than 61 octets."),
    BODY_LENGTH_NOT_CHECKED("Serves a transfer whose body is longer than its header announces."),
    PROTOCOL_VERSION_NOT_CHECKED("Serves transfers of any protocol version."),
    TRANSFER_HEADER_LENGTH_NOT_CHECKED("Takes every transfer header to have eight octets, whatever it says."),
    PROTOCOL_NOT_CHECKED("Takes every protocol but the feature service for a KNX tunnel."),
    EMI_TYPE_NOT_CHECKED("Reads every message as one of the active EMI type, whatever it is marked as."),
    MANUFACTURER_CODE_NOT_CHECKED("Serves transfers that are marked with a manufacturer's code."),
    ANY_SERVICE_TAKEN_FOR_GET("Answers every feature service that it has no other use for."),
    READ_ONLY_FEATURE_STORED("Stores the value of a set for a feature that is read-only."),
    EMI_TYPES_AS_NUMBER("Gives the number of its newest EMI type, in place of a bit for each."),
    DESCRIPTOR_OCTETS_SWAPPED("Gives its mask version in the processor's byte order."),
    DESCRIPTOR_ANSWERED_IN_CEMI("Answers a request for the device descriptor although it speaks only cEMI."),
    LINE_LOSS_NOT_REPORTED("Does not tell its host that the line is gone."),
    BUS_STATUS_FROM_POWER_UP("Answers a request for the bus status with what it found when it started."),
    USB_VENDOR_AS_MANUFACTURER("Gives its USB vendor in place of its KNX manufacturer code."),
    ACTIVE_TYPE_FIXED("Ignores a request to change the active EMI type."),
    RESPONSE_TAKEN_FOR_SET("Changes its active EMI type on a feature response too."),
    FEATURE_ANSWER_LATE("Answers feature requests from its idle loop, after two seconds.");

    private final String description;

    UsbFault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }

    /** Those that can show in an interface with several EMI types, or in one with cEMI alone. */
    public static List<Fault> of(boolean severalTypes) {
        Set<UsbFault> others = severalTypes
                ? EnumSet.of(DESCRIPTOR_ANSWERED_IN_CEMI)
                : EnumSet.of(DESCRIPTOR_OCTETS_SWAPPED, ACTIVE_TYPE_FIXED, RESPONSE_TAKEN_FOR_SET);
        return Stream.of(values())
                .filter(fault -> !others.contains(fault))
                .map(Fault.class::cast)
                .toList();
    }
}
