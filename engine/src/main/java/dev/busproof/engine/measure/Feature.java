package dev.busproof.engine.measure;

/** What can be read from a waveform. Of one that each pulse has, the reading is that of the worst pulse. */
public enum Feature {
    /** How many of the judged characters have the right parity and a stop bit. */
    CHARACTERS("", Source.PULSES),
    /** The same of characters that stand alone. A case that counts these has all its features read from them. */
    ACKNOWLEDGEMENTS("", Source.PULSES),
    BIT_RATE("Bd", Source.PULSES),
    /** At half the depth of the pulse. */
    PULSE_WIDTH("s", Source.PULSES),
    /** Of a pulse from the grid that the start bit of its character sets. */
    PULSE_OFFSET("s", Source.PULSES),
    /** From a pulse in one channel to the same pulse in another. */
    DELAY("s", Source.TWO_CHANNELS),
    /** From 0.7 V below the reference on the way down to 0.5 V below it on the way up. */
    ACTIVE_TIME("s", Source.VOLTAGE),
    /** From the end of the active time to the end of the bit. */
    EQUALISATION_TIME("s", Source.VOLTAGE),
    LINE_VOLTAGE("V", Source.VOLTAGE),
    /** These five count from the level just before their own bit. */
    DROP_AT_START("V", Source.VOLTAGE),
    DROP_AT_END("V", Source.VOLTAGE),
    OVERSHOOT("V", Source.VOLTAGE),
    LEVEL_AT_BIT_END("V", Source.VOLTAGE),
    ONE_BIT_EXCURSION("V", Source.VOLTAGE),
    /** These three count from the level just before the start bit. */
    DROP_IN_CHARACTER("V", Source.VOLTAGE),
    PEAK_IN_CHARACTER("V", Source.VOLTAGE),
    REFERENCE_DRIFT("V", Source.VOLTAGE),
    /** How long the line carries no telegram. */
    IDLE_TIME("s", Source.VOLTAGE),
    IDLE_SLOPE("V/s", Source.VOLTAGE),
    DISTURBANCE("s", Source.VOLTAGE),
    STEADY_CURRENT("A", Source.CURRENT),
    /** From the start of the capture to its end. */
    CURRENT_STEP("A", Source.CURRENT),
    CURRENT_SLOPE("A/s", Source.CURRENT),
    /** The highest current above the steady one. */
    SEND_CURRENT("A", Source.CURRENT),
    /** The extremes among the pulses of one chip and of two, in RF telegrams at 32768 chips/s. */
    SHORTEST_CHIP("s", Source.CHIPS),
    LONGEST_CHIP("s", Source.CHIPS),
    SHORTEST_TWO_CHIPS("s", Source.CHIPS),
    LONGEST_TWO_CHIPS("s", Source.CHIPS);

    /** What a capture must hold. */
    public enum Source {
        PULSES("a channel with the bus voltage, or with the pulses as logic levels"),
        TWO_CHANNELS("two channels with the same pulses"),
        VOLTAGE("a channel with the bus voltage"),
        CURRENT("a channel with the bus current, in amperes"),
        CHIPS("a channel with the demodulated RF signal");

        private final String description;

        Source(String description) {
            this.description = description;
        }

        public String description() {
            return description;
        }
    }

    private final String unit;
    private final Source source;

    Feature(String unit, Source source) {
        this.unit = unit;
        this.source = source;
    }

    public String unit() {
        return unit;
    }

    public boolean isCount() {
        return unit.isEmpty();
    }

    public Source source() {
        return source;
    }
}
