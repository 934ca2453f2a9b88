package dev.busproof.virtual.wire;

import dev.busproof.virtual.Fault;

/** Mistakes in the link layer of a TP1 device, and in what joins it to its user. */
public enum LinkFault implements Fault {
    JOINS_WITHOUT_SYNCHRONISING("Takes part after start-up without waiting for 50 idle bit times."),
    BUS_FREE_NOT_RECHECKED("Looks at the line for the last time some bit times before it starts a frame."),
    ACK_WAITS_FOR_FREE_BUS("Drops its acknowledgement if another receiver has just begun one."),
    POLL_ANSWER_WAITS_FOR_FREE_BUS("Drops its poll answer if the line is not free."),
    CHARACTER_FINISHED_AFTER_COLLISION("Sends a character to its end after a collision, as a plain UART does."),
    ONLY_CONTROL_FIELD_ARBITRATED("Notices collisions in the first character alone."),
    CONTROL_FIELD_NOT_ARBITRATED("Notices collisions only from the source address on."),
    LOST_FRAME_DROPPED("Gives a frame up when it loses the arbitration."),
    LOSER_MISSES_WINNING_FRAME("Does not receive the frame to which it lost the arbitration."),
    LOW_PRIORITY_WAITS_50_BITS("Leaves out the three further bit times before frames of normal and low priority."),
    URGENT_FRAMES_START_EARLY("Takes the three bit times off for urgent and repeated frames, and so waits 47."),
    ACCESS_ALWAYS_AT_ONCE("Always starts exactly when the least idle time is over."),
    CHARACTERS_SPACED_WIDELY("Loses 10 µs between two characters of a frame."),
    ACK_LATE("Starts its acknowledgement 25 µs late."),
    POLL_ANSWER_LATE("Starts its poll answer 45 µs late."),
    FILL_EARLY("Starts a fill 50 µs early."),
    RECEIVER_NEEDS_50_IDLE_BITS("Receives a frame only after the idle time that binds senders."),
    CHARACTER_WINDOW_NARROW("Drops a frame whose characters are more than 15 µs out of place."),
    ACK_TIMEOUT_AFTER_20_US("Waits for an acknowledgement only as long as a receiver may take to start it."),
    EARLY_ACK_MISSED("Listens for an acknowledgement only from its usual time on."),
    LATE_ACK_ACCEPTED("Waits two bit times too long for an acknowledgement."),
    POLL_WINDOW_NARROW("Holds the characters of a poll to the tolerance that binds their senders."),
    FAILED_POLL_REPEATED("Repeats a poll that failed, and marks it as it would a data frame."),
    OVERSIZED_REQUEST_CUT("Cuts a request that is too long down to its buffer, and sends that."),
    FRAME_SIZE_NOT_CHECKED("Takes a frame of any size if its check octet is right."),
    WRONG_LENGTH_FIELD_GETS_NAK("Answers NAK if the length field does not match the frame."),
    INCORRECT_FRAME_PASSED_UP("Hands a frame to its user before it knows that it is correct."),
    INCORRECT_FRAME_GETS_NO_NAK("Stays silent on an incorrect frame that is addressed to it."),
    NAK_FOR_FRAMES_OF_OTHERS("Answers NAK to any incorrect frame, whoever it is for."),
    BROADCAST_NOT_ADDRESSED("Looks the broadcast address up in its group table, and does not find it."),
    ONLY_DEVICE_NUMBER_COMPARED("Compares only the low octet of an individual address."),
    URGENT_FRAME_IGNORED("Lacks the control fields of urgent frames in its table of valid ones."),
    BUSY_FOR_TOO_LONG("Answers BUSY for 300 ms once its buffers have been full."),
    OVERLONG_FRAME_GETS_BUSY("Answers BUSY to a frame that will never fit its buffer."),
    OVERLONG_FRAME_PASSED_UP("Hands its user a frame that is longer than its buffer."),
    DUPLICATE_PASSED_UP("Hands its user a frame again when it is repeated."),
    EVERY_REPETITION_DROPPED("Drops a repeated frame even if it missed the original."),
    REPEAT_FLAG_NOT_INDICATED("Indicates every frame as not repeated."),
    CONFIRMED_BEFORE_SENDING("Confirms a request positively as soon as it is queued."),
    CONFIRMATION_FLAG_INVERTED("Sets the error flag in a positive confirmation, and clears it in a negative one."),
    NO_WAIT_AFTER_BUSY("Repeats after BUSY as soon as after NAK."),
    ONE_BUSY_RETRY_TOO_MANY("Repeats once more after BUSY than busy_retry allows."),
    ONE_NAK_RETRY_TOO_MANY("Repeats once more after NAK than nak_retry allows."),
    BUSY_CLEARS_NAK_COUNT("Counts its repetitions after NAK afresh at each BUSY."),
    SILENCE_TAKEN_FOR_ACK("Counts a frame as delivered unless somebody objects."),
    GARBAGE_TAKEN_FOR_ACK("Takes any character but NAK and BUSY for ACK."),
    ACK_PARITY_NOT_CHECKED("Takes an acknowledgement with a parity error as it reads."),
    REPEATS_AGAINST_REQUEST("Repeats a frame although the request forbids it."),
    POLL_CHECK_OCTET_IGNORED("Answers a poll request with a wrong check octet."),
    POLL_GROUP_NOT_COMPARED("Answers the poll of any group."),
    POLL_SLOTS_COUNTED_FROM_ONE("Takes slot 1 for the first, and so answers one slot early."),
    POLL_COUNT_IGNORED("Answers in its slot even if the poll does not reach that far."),
    FILL_IS_FF("Fills an empty slot with FF."),
    FILL_SENT_INTO_ANSWER("Sends its fill without looking whether a slave has begun."),
    CORRUPT_POLL_CONFIRMED("Confirms a poll positively although an answer was corrupted."),
    MONITOR_HIDES_ERRORS("Leaves the error flags of a monitored frame clear."),
    MONITOR_STAMPS_FRAME_END("Stamps a monitored frame when it ends."),
    OWN_ADDRESS_NOT_REPORTED("Says nothing when somebody else sends from its address."),
    HOP_COUNT_NOT_TAKEN_OVER("Sends with hop count 6, whatever the request says."),
    PRIORITY_NOT_INDICATED("Indicates every frame with low priority."),
    PARITY_NOT_CHECKED("Does not look at the parity bit."),
    STOP_BIT_NOT_CHECKED("Does not look at the stop bit."),
    BIT_TIMING_NOT_CHECKED("Takes a pulse anywhere in a bit time for a zero."),
    CHECK_OCTET_TOP_BIT_IGNORED("Compares seven bits of the check octet."),
    CONTROL_FIELD_NOT_CHECKED("Takes any control field with its top bit set for that of a standard frame."),
    OFF_BUS_LEFT_BY_ITSELF("Tries the line again 100 ms after a transceiver fault."),
    STUCK_FLAG_IN_RAM("Keeps the stuck flag where a loss of power clears it.");

    private final String description;

    LinkFault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
