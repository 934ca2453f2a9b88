package dev.busproof.virtual.rf;

/** Mistakes in the transport layer and the management of an RF device. */
enum ManagementFault implements RfFault {
    SEQUENCE_BITS_IGNORED_ON_SYSTEM_BROADCAST(
            Scope.RECEIVERS, "It serves unnumbered system broadcasts whatever their sequence bits say."),
    TPCI_IGNORED_ON_DOMAIN_BROADCAST(Scope.RECEIVERS, "It serves domain broadcasts with any TPCI."),
    NUMBERED_CONTROL_NOT_DISCONNECTED(Scope.RECEIVERS, "It does not answer numbered control frames with T_Disconnect."),
    DOMAIN_READ_FOR_ANY_SERIAL(Scope.RECEIVERS, "It tells its domain address whichever serial number is asked for."),
    DOMAIN_RESPONSE_TAKEN_AS_READ(Scope.RECEIVERS, "It takes a DomainAddressSerialNumberResponse for a read."),
    DOMAIN_WRITE_FOR_ANY_SERIAL(Scope.RECEIVERS, "It takes a domain address that is meant for another serial number."),
    UNKNOWN_DESCRIPTOR_GIVES_MASK(Scope.RECEIVERS, "It answers an unknown descriptor type with its mask version."),
    ADDRESS_RESPONSE_AS_SYSTEM_BROADCAST(
            Scope.BIDIRECTIONAL, "It sends IndividualAddressResponse with its serial number and no domain bit.");

    private final Scope scope;
    private final String description;

    ManagementFault(Scope scope, String description) {
        this.scope = scope;
        this.description = description;
    }

    @Override
    public Scope scope() {
        return scope;
    }

    @Override
    public String description() {
        return description;
    }
}
