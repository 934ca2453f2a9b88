package dev.busproof.virtual.analog;

import dev.busproof.virtual.Fault;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** How a transmitter and the choke shape a zero (KNX 3/2/2, 1.1.2 and 1.2.2.5). Volts, amperes and seconds. */
final class Drive {
    static final double BIT_TIME = 1.0 / 9600;
    static final Drive SOUND = with(fault -> false);

    private static final double MICRO = 1e-6;

    /** Of each bit from the one before, beyond a bit time. */
    double creep;

    /** Of each bit but the start bit. */
    double lag;

    double width = 35 * MICRO;
    double dropAtStart = 6;
    double dropAtEnd = 5.5;
    double overshoot = 5;

    /** The time constant with which the overshoot dies away. */
    double decay = 12 * MICRO;

    double ringing;

    /** What each zero adds to the level of the line, until its character is over. */
    double shift;

    double current = 0.25;

    /** From its input to the line. */
    double delay = 1.5 * MICRO;

    boolean addsToOthers;

    private Drive() {}

    static Drive with(Predicate<Fault> seeded) {
        var drive = new Drive();
        Stream.of(TransmitterFault.values()).filter(seeded).forEach(drive::spoil);
        return drive;
    }

    private void spoil(TransmitterFault fault) {
        switch (fault) {
            case BIT_CLOCK_FAST -> creep = -0.005 * BIT_TIME;
            case BIT_CLOCK_SLOW -> creep = 105 * MICRO - BIT_TIME;
            case DATA_BITS_LATE -> lag = 4 * MICRO;
            case PULSE_TOO_WIDE -> width = 38 * MICRO;
            case PULSE_TOO_NARROW -> width = 32 * MICRO;
            case PULSE_TIMER_DOUBLE_SPEED -> width = 17.5 * MICRO;
            case PULSE_THREE_QUARTERS -> width = 0.75 * BIT_TIME;
            case DROP_UNREGULATED -> drop(11.5, 11.2);
            case DROP_OF_TP1_256 -> drop(9.6, 9.3);
            case DROP_TOO_SHALLOW -> drop(2.2, 2);
            case DRIVER_BARELY_CONDUCTS -> drop(0.6, 0.58);
            case DROP_COLLAPSES -> drop(0.9, 0.3);
            case DROPS_ADD_UP -> addsToOthers = true;
            case OVERSHOOT_NOT_CLAMPED -> overshoot = 15;
            case EQUALISATION_TOO_SLOW -> decay = 120 * MICRO;
            case EQUALISATION_RINGS -> ringing = 0.9;
            case EQUALISATION_SWALLOWED -> {
                overshoot = 0;
                shift = -0.42;
            }
            case REFERENCE_PUMPED_UP -> {
                drop(8, 7.5);
                overshoot = 5;
                shift = 0.45;
            }
            case SEND_CURRENT_NOT_LIMITED -> current = 0.52;
            case SLOW_OPTOCOUPLER -> delay += 6 * MICRO;
        }
    }

    /** The choke gives back what the pulse has put into it. */
    private void drop(double atStart, double atEnd) {
        overshoot *= atEnd / dropAtEnd;
        dropAtStart = atStart;
        dropAtEnd = atEnd;
    }
}
