package dev.busproof.virtual.rf;

/** Mistakes in how an RF device receives. */
enum ReceiverFault implements RfFault {
    NEEDS_A_LONG_PREAMBLE(Scope.SHORT_PREAMBLE, "Its receiver needs 20 preamble pairs to settle."),
    LONG_POSTAMBLE_TAKEN_AS_DATA(Scope.RECEIVERS, "It takes a postamble of more than 4 chips for a surplus octet, and drops the frame."),
    F3_NOT_SCANNED(Scope.MULTI, "Its scan leaves out F3."),
    S2_NOT_SCANNED(Scope.MULTI, "Its scan leaves out S2."),
    SCAN_STOPS_AT_A_CARRIER(Scope.MULTI, "Its scan stays on F1 while a carrier is there."),
    C_FIELD_NOT_CHECKED(Scope.READY_OR_MULTI_RECEIVERS, "It takes frames with any C field."),
    FRAME_KIND_NOT_CHECKED(Scope.MULTI, "It takes frames of reserved kinds for data."),
    FRAME_FORMAT_NOT_CHECKED(
            Scope.READY_OR_MULTI_RECEIVERS, "It does not look at the lower half of the control octet."),
    ESCAPE_NOT_CHECKED(Scope.BIDIRECTIONAL, "It takes frames with any escape octet."),
    ONLY_FIRST_CRC_CHECKED(Scope.BIDIRECTIONAL, "It checks the CRC of the first block alone."),
    LENGTH_OCTET_NOT_CHECKED(
            Scope.BIDIRECTIONAL, "It takes the length from the end of the signal, whatever the length octet says."),
    ONE_OCTET_BLOCK_LOST(Scope.BIDIRECTIONAL, "It drops a frame whose last block has one octet."),
    DUPLICATES_PASSED_UP(Scope.BIDIRECTIONAL, "It does not compare frame numbers."),
    DOMAIN_BIT_NOT_CHECKED_POINT_TO_POINT(
            Scope.BIDIRECTIONAL, "It serves point-to-point frames that lack the domain bit."),
    DOMAIN_BIT_NOT_CHECKED_FOR_GROUPS(Scope.BIDIRECTIONAL, "It takes group telegrams that have the domain bit."),
    WEAK_RELAYED_FRAMES_DROPPED(
            Scope.BIDIRECTIONAL, "It drops frames whose RF-info tells of a retransmitter and a weak battery.");

    private final Scope scope;
    private final String description;

    ReceiverFault(Scope scope, String description) {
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
