package dev.busproof.virtual.rf;

/** Mistakes of a retransmitter. */
enum RetransmitterFault implements RfFault {
    DELAY_OF_AN_END_DEVICE("It waits 15 to 30 ms before it repeats a Ready frame."),
    DELAY_NOT_RANDOM("It always waits the same time before it repeats."),
    READY_DELAY_ON_MULTI("It waits up to 15 ms before it repeats a fast frame."),
    NO_HISTORY("It repeats a frame each time that it hears it."),
    STRENGTH_ALWAYS_OVERWRITTEN("It writes its own signal strength over a lower one."),
    DOMAIN_FRAMES_GET_OWN_SOURCE("It puts its own address into the frames of a domain that it repeats."),
    REPEATS_AT_COUNTER_ZERO("It repeats frames whose counter has run out."),
    COUNTER_7_KEPT("It does not count down from 7, as old couplers on TP1 do not."),
    REPEATS_ON_CALL_CHANNEL("It repeats on its call channel, wherever the frame came from."),
    REPEATS_WITH_READY_PREAMBLE("It repeats fast frames with the preamble of Ready."),
    REPEATS_WITHOUT_POSTAMBLE("It ends a repeated frame with the last CRC."),
    ACKREP_KEEPS_C_FIELD("Its ACKREP has the C field of the request."),
    ACKREP_COUNTER_ALWAYS_ZERO("Its ACKREP always has the counter 0."),
    ACKREP_HOLDS_16_SLOTS("Its ACKREP has room for 16 statuses."),
    ACKREP_WITH_REPEAT_DELAY("It waits only 5 to 10 ms before an ACKREP.");

    private final String description;

    RetransmitterFault(String description) {
        this.description = description;
    }

    @Override
    public Scope scope() {
        return Scope.RETRANSMITTER;
    }

    @Override
    public String description() {
        return description;
    }
}
