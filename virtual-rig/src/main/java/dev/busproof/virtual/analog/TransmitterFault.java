package dev.busproof.virtual.analog;

import dev.busproof.virtual.Fault;

/** The mistakes in the pulses that a TP1 device makes. Only an oscilloscope shows them. */
public enum TransmitterFault implements Fault {
    BIT_CLOCK_FAST("Times its bits by an RC oscillator that runs 0.5 % fast."),
    BIT_CLOCK_SLOW("Rounds its bit time up to 105 µs."),
    DATA_BITS_LATE("Starts each bit after the start bit from an interrupt, 4 µs late."),
    PULSE_TOO_WIDE("Turns its transmitter off 3 µs late, after 38 µs."),
    PULSE_TOO_NARROW("Turns its transmitter on slowly, which leaves a pulse of 32 µs."),
    PULSE_TIMER_DOUBLE_SPEED("Counts the width of a pulse with twice the clock, and so ends it after 17.5 µs."),
    PULSE_THREE_QUARTERS("Takes three quarters of a bit for a pulse in place of a third."),
    DROP_UNREGULATED("Does not regulate its drop, which reaches 11.5 V."),
    DROP_OF_TP1_256("Drops the line by 9.6 V, which only TP1-256 may do."),
    DROP_TOO_SHALLOW("Limits its send current so early that the line drops by only 2.2 V."),
    DRIVER_BARELY_CONDUCTS("Has a driver without enough base current, which drops the line by 0.6 V."),
    DROP_COLLAPSES("Drives from a capacitor that is empty before the pulse is over."),
    DROPS_ADD_UP(
            "Draws a fixed current in place of holding a voltage, so that its drop adds to that of another sender."),
    OVERSHOOT_NOT_CLAMPED("Lacks the clamp for the equalisation pulse, which rises to 15 V."),
    EQUALISATION_TOO_SLOW("Damps the equalisation pulse so little that it lasts into the next bit."),
    EQUALISATION_RINGS("Has an input filter that rings after each pulse."),
    EQUALISATION_SWALLOWED("Takes up the whole equalisation pulse, so that each zero leaves the line 0.42 V lower."),
    REFERENCE_PUMPED_UP("Gives back more charge than it took, so that each zero leaves the line 0.45 V higher."),
    SEND_CURRENT_NOT_LIMITED("Has no current limit in its transmitter, which draws 520 mA on a full segment."),
    SLOW_OPTOCOUPLER("Drives its transmitter through an optocoupler that takes 6 µs.");

    private final String description;

    TransmitterFault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
