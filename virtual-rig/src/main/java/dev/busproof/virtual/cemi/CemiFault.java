package dev.busproof.virtual.cemi;

import dev.busproof.virtual.Fault;

/** The mistakes of a cEMI server (KNX 8/6/3, 10). */
public enum CemiFault implements Fault {
    CEMI_SEQUENCE_SKIPS_ACKNOWLEDGEMENTS("Counts only data frames in the monitor's status."),
    CEMI_PARITY_ERROR_NOT_MARKED("Does not pass the receiver's parity error on to the monitor's status."),
    CEMI_RAW_CHECK_OCTET_APPENDED("Adds a check octet to a raw frame, which has its own."),
    CEMI_RAW_NOT_CONFIRMED("Sends a raw frame, and no L_Raw.con."),
    CEMI_RAW_INDICATED_AS_MONITOR("Reports frames in the raw mode with the monitor's message code."),
    CEMI_RAW_WITHOUT_INFORMATION("Adds its information to monitor frames, and not to raw ones."),
    CEMI_OTHER_RAW_AND_POLL_CODES("Has taken the codes of L_Raw and L_Poll_Data from another table."),
    CEMI_TIME_STAMP_FROZEN("Reads its time stamps from a timer that was never started."),
    CEMI_DELAY_IGNORED("Sends at once whatever time a request names."),
    CEMI_UNKNOWN_INFORMATION_DROPS_REQUEST("Drops a request whose additional information it does not know."),
    CEMI_INFORMATION_ECHOED("Copies the additional information of a request into its confirmation."),
    CEMI_INDICATION_WITHOUT_INFORMATION("Leaves the time stamp out of L_Data.ind."),
    CEMI_ALWAYS_REPEATS("Repeats a frame although the request forbids it."),
    CEMI_NEVER_REPEATS("Reads the repeat flag of every request as a ban on repeats."),
    CEMI_REPEAT_NOT_INDICATED("Marks every frame in L_Data.ind as an original."),
    CEMI_EXTENDED_FRAMES_NOT_TAKEN("Sends extended frames, and takes none from the line."),
    CEMI_ABSENT_OBJECT_NOT_ANSWERED("Gives no answer for an object type that it does not have."),
    CEMI_INSTANCE_NOT_CHECKED("Takes any instance of an object for the first."),
    CEMI_ABSENT_PROPERTY_READS_AS_ZERO("Answers a read of a property that it does not have with 00."),
    CEMI_START_INDEX_IGNORED("Reads an array from its first element on, whatever the start index."),
    CEMI_LENGTH_IN_ONE_OCTET("Gives the number of elements in one octet."),
    CEMI_READ_CUT_TO_LENGTH("Gives the elements that it has when more are asked for."),
    CEMI_COUNT_NOT_CHECKED_AT_LENGTH("Does not look at the count of a request for element 0."),
    CEMI_REFUSAL_KEEPS_COUNT("Leaves the count of the request in a refusal."),
    CEMI_WRITE_CONFIRMED_WITH_DATA("Leaves the data of a write in its confirmation."),
    CEMI_ARRAY_NOT_EMPTIED("Confirms a write to element 0, and keeps the length."),
    CEMI_READ_ONLY_NOT_CHECKED("Confirms a write to a property that is read-only."),
    CEMI_MODE_NOT_CHECKED("Confirms a communication mode that does not exist."),
    CEMI_DATA_LENGTH_NOT_CHECKED("Takes the first octets of a value that is too long."),
    CEMI_RANGE_ERROR_AS_READ_ONLY("Refuses a programming mode out of range as if the property were read-only."),
    CEMI_NOTIFICATION_FROM_INDEX_ZERO("Counts the elements in M_PropInfo.ind from 0."),
    CEMI_NOTIFICATION_WITHOUT_DATA("Announces a property without its value."),
    CEMI_RESET_NOT_INDICATED("Sends M_Reset.ind only after power-up."),
    CEMI_POWER_UP_NOT_INDICATED("Sends M_Reset.ind only after M_Reset.req."),
    CEMI_RESET_KEEPS_MODE("Keeps its communication mode in memory that a reset does not clear."),
    CEMI_UNKNOWN_FUNCTION_SUCCEEDS("Gives the return code 00 for a function that it does not have."),
    CEMI_NO_FUNCTION_HAS_RETURN_CODE("Answers with a return code for a property that is no function."),
    CEMI_STATE_READ_TAKEN_FOR_COMMAND("Carries out the function whose state is asked for."),
    CEMI_PROGMODE_WRITE_LOST("Confirms a write to PID_PROGMODE, and reads the property from the button."),
    CEMI_SERIAL_NUMBER_WRITABLE("Has left PID_SERIAL_NUMBER open for writing, as it was in production."),
    CEMI_MEDIUM_TYPE_IN_ONE_OCTET("Keeps PID_MEDIUM_TYPE in one octet."),
    CEMI_TABLE_OBJECT_WITHOUT_TYPE("Never fills in the object type of its address table object.");

    private final String description;

    CemiFault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
