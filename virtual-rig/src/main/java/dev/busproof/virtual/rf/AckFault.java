package dev.busproof.virtual.rf;

/** Mistakes of a Multi device with Fast Acks. */
enum AckFault implements RfFault {
    ACK_POSTAMBLE_SHORT("The postamble of its requests has 160 chips."),
    ACK_COUNT_LESS_ONE("Its postamble names the last slot in the place of the count of Fast Acks."),
    SILENT_SLOT_NOT_FILLED("It leaves the channel free in a slot that nobody answers."),
    ACK_PREAMBLE_SHORT("Its Fast Acks have 15 preamble pairs."),
    ACK_SLOTS_COUNTED_FROM_ONE("It answers one slot too early."),
    ACK_CONTROL_NOT_CHECKED("It takes any five octets with a correct CRC for a Fast Ack."),
    RESENDS_WITHOUT_AWAITING_ECHO("It sends again as soon as the slots are over."),
    ECHO_NOT_NOTICED("It does not wait longer when a retransmitter has repeated its request."),
    ACKREP_IGNORED("It sends again although an ACKREP says that all have acknowledged."),
    LATE_ACKREP_RESTARTS_SENDING("An ACKREP for a finished telegram makes it send that telegram again."),
    ACKREP_READ_TO_32_SLOTS("It reads the first 32 statuses of an ACKREP alone.");

    private final String description;

    AckFault(String description) {
        this.description = description;
    }

    @Override
    public Scope scope() {
        return this == ACK_SLOTS_COUNTED_FROM_ONE ? Scope.MULTI_ACTUATOR : Scope.MULTI;
    }

    @Override
    public String description() {
        return description;
    }
}
