package dev.busproof.virtual.rf;

/** Mistakes in how an RF device sends. */
enum SenderFault implements RfFault {
    PREAMBLE_OF_RF_1_1(Scope.READY_SENDERS, "It sends the 15 preamble pairs of RF 1.1 in Ready frames."),
    BIBAT_WITH_READY_PREAMBLE(Scope.BIBAT, "It sends the 79 preamble pairs of Ready in BiBat frames."),
    FAST_PREAMBLE_OF_256(Scope.MULTI, "It rounds the fast preamble up to 256 pairs."),
    SLOW_PREAMBLE_OF_4096(Scope.MULTI, "It rounds the slow preamble down to 4096 pairs."),
    WAITS_OUT_A_CARRIER(Scope.MULTI, "It stays on a channel that a carrier blocks."),
    NEVER_HOPS_TO_F3(Scope.MULTI, "It hops between two fast channels only."),
    HOPS_WITHOUT_PATIENCE(Scope.MULTI, "It leaves a channel at once, although a frame on it may end within 500 ms."),
    VIOLATION_SENT_AS_PREAMBLE(Scope.END_DEVICES, "It sends more preamble in the place of the Manchester violation."),
    POSTAMBLE_CUT_OFF(Scope.END_DEVICES, "It switches its transmitter off with the last CRC."),
    POSTAMBLE_OF_A_WHOLE_OCTET(Scope.END_DEVICES, "It sends a whole coded octet, 16 chips, as postamble."),
    DIRECTION_BIT_INVERTED(Scope.END_DEVICES, "Its RF-info has the bit for transmit-only devices the wrong way round."),
    CRC_RUNS_ON_INTO_THIRD_BLOCK(Scope.END_DEVICES, "It does not restart the CRC for the third block."),
    LFN_HAS_TWO_BITS(Scope.END_DEVICES, "Its frame number wraps after 3."),
    DOMAIN_BIT_ON_GROUP_FRAMES(Scope.END_DEVICES, "It sets the domain bit in group telegrams."),
    TALKS_OVER_OTHERS(Scope.BIDIRECTIONAL, "It sends its own telegrams while another frame is on the air."),
    GAP_WITHOUT_FIXED_PART(Scope.READY_OR_MULTI_RECEIVERS, "Its access time on Ready has the random part alone."),
    GAP_OF_A_BIDIRECTIONAL_DEVICE(
            Scope.TRANSMIT_ONLY, "It leaves 15 to 30 ms between frames, although it cannot listen."),
    READY_GAP_ON_MULTI(Scope.MULTI, "It keeps the access time of Ready on the Multi channels.");

    private final Scope scope;
    private final String description;

    SenderFault(Scope scope, String description) {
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
