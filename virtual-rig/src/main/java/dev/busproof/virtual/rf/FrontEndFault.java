package dev.busproof.virtual.rf;

import dev.busproof.virtual.Fault;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Mistakes in the analogue part of an RF device, and in the registers that set it up. */
enum FrontEndFault implements Fault {
    CRYSTAL_LOAD_TOO_SMALL("The load capacitors of its crystal are too small, and pull it up by 27 ppm."),
    CRYSTAL_CUT_DRIFTS("Its crystal has a cheap cut, which drifts by 1.4 ppm for each degree."),
    CRYSTAL_FOR_INDOORS(
            model -> model == RfModel.TRANSMIT_ONLY,
            "Its crystal is made for 0 °C to 50 °C, and runs away below that."),
    F2_SYNTHESISER_WORD_ROUNDED(RfModel::hasMulti, "The frequency of F2 is rounded to 869 MHz."),
    AMPLIFIER_AT_FULL_POWER("Its amplifier is left at the highest step."),
    ANTENNA_MISMATCHED("The matching of its antenna is for another board, and costs it 14 dB in sending."),
    DEVIATION_OF_40_KHZ("Its deviation is set to 40 kHz."),
    SHAPING_FILTER_TOO_NARROW("Its shaping filter does not let a single chip reach the full deviation."),
    LOOP_FILTER_RINGS("Its synthesiser overshoots at each change of chip."),
    CHIPS_NOT_SHAPED("Its shaping filter is off, so that its spectrum has wide skirts."),
    CHIP_RATE_OF_32000("Its chip clock is divided down to 32 kHz."),
    CHIP_CLOCK_FROM_RC_OSCILLATOR("Its chip clock comes from an RC oscillator that is trimmed at 25 °C."),
    INTERRUPTS_DELAY_CHIPS("It shifts its chips out in software, and an interrupt delays an edge by 7 µs."),
    INPUT_AMPLIFIER_OFF(FrontEndFault::receives, "The input amplifier of its receiver stays off."),
    CONVERTER_NOISE_AT_INPUT(FrontEndFault::receives, "Its voltage converter raises the noise at its input by 20 dB."),
    FREQUENCY_CONTROL_OFF(FrontEndFault::receives, "Its receiver does not follow the frequency of a sender."),
    FILTER_TOO_NARROW_FOR_METERS(
            model -> model == RfModel.READY, "Its receive filter is too narrow for the carriers of meters."),
    CLOCK_RECOVERY_TOO_STIFF(FrontEndFault::receives, "Its clock recovery follows only about 1 % of the chip rate.");

    @SuppressWarnings("ImmutableEnumChecker") // The predicates have no state.
    private final Predicate<RfModel> scope;

    private final String description;

    FrontEndFault(String description) {
        this(model -> true, description);
    }

    FrontEndFault(Predicate<RfModel> scope, String description) {
        this.scope = scope;
        this.description = description;
    }

    static Stream<Fault> of(RfModel model) {
        return Stream.of(values()).filter(fault -> fault.scope.test(model)).map(Fault.class::cast);
    }

    private static boolean receives(RfModel model) {
        return Scope.RECEIVERS.includes(model);
    }

    @Override
    public String description() {
        return description;
    }
}
