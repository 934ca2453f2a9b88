package dev.busproof.virtual.analog;

import dev.busproof.virtual.Fault;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The mistakes in how a TP1 device takes its power. */
public enum PowerFault implements Fault {
    REVERSE_DIODE_SHORTS_LINE("Guards itself against swapped wires with a diode across the line."),
    NO_POLARITY_PROTECTION("Is destroyed by swapped wires."),
    RESET_NEEDS_STEEP_EDGE("Has a reset circuit that does not release when the voltage rises slowly."),
    LATCHES_ON_STEEP_EDGE("Has a converter that latches off when the voltage comes at once."),
    INRUSH_NOT_LIMITED("Charges its capacitors without a current limit, which breaks the line down for 12 ms."),
    CHARGES_TOO_LONG("Loads the line for 35 ms when it is plugged in."),
    CONVERTER_BURSTS("Has a converter that works in bursts, and puts 0.15 V at 1 kHz on the idle line."),
    LOAD_NOT_SMOOTHED("Passes a change of its load on to the line within 0.5 ms."),
    LOAD_SMOOTHED_AS_FOR_BUTTONS("Smooths a change of its load only as far as a push button must."),
    SAVE_ABOVE_20_VOLTS("Gives its save signal, and stops working, at 20.6 V."),
    SAVE_WITHOUT_HYSTERESIS("Takes its save signal back 0.3 V above where it gave it."),
    RESET_BEFORE_SAVE("Gives its reset at 19 V, before its save signal."),
    RESET_AFTER_HOLD_UP("Gives its reset only when the output of its converter has already broken down."),
    TRANSMITTER_FLOATS(
            "Leaves the input of its transmitter floating without its remote supply, so that it sends noise."),
    SENDS_WITHOUT_BUS("Does not notice that the bus voltage has gone, and tries to send."),
    STAYS_OFF_AFTER_BUS_LOSS("Works again after a loss of the bus voltage only when its remote supply is cycled.");

    private final String description;

    PowerFault(String description) {
        this.description = description;
    }

    /** Those of a device that is remote powered, or of one that the bus feeds. */
    public static List<PowerFault> of(boolean remotePowered) {
        Set<PowerFault> ofRemote = EnumSet.range(TRANSMITTER_FLOATS, STAYS_OFF_AFTER_BUS_LOSS);
        return Stream.of(values())
                .filter(fault -> ofRemote.contains(fault) == remotePowered)
                .toList();
    }

    @Override
    public String description() {
        return description;
    }
}
