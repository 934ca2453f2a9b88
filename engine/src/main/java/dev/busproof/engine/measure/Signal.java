package dev.busproof.engine.measure;

import dev.busproof.engine.cases.Equipment;

/** What an instrument of a rig can be wired to. */
public enum Signal {
    /** Across the bus terminals of the device, on the line's side of anything that disconnects it. */
    BUS_VOLTAGE("V", Equipment.VOLTMETER),
    /** Into the bus terminals of the device. */
    BUS_CURRENT("A", Equipment.AMMETER),
    /** The two levels at the data output of a serial interface, in the last answer that it sent. */
    SERIAL_HIGH("V", Equipment.OSCILLOSCOPE),
    SERIAL_LOW("V", Equipment.OSCILLOSCOPE),
    /** From the last rise of DTR to the first start bit at that output, which comes after its idle level. */
    SERIAL_DTR_DELAY("s", Equipment.OSCILLOSCOPE),
    /** The resistance of an input of a serial interface, with this voltage across it. */
    SERIAL_INPUT_5V("Ω", Equipment.SOURCE_METER),
    SERIAL_INPUT_9V("Ω", Equipment.SOURCE_METER),
    SERIAL_INPUT_15V("Ω", Equipment.SOURCE_METER),
    DEVICE_TEMPERATURE("°C", Equipment.RF_CLIMATE_CHAMBER),
    /** The effective radiated power, with the loss on the way to the analyser taken into account. */
    RF_POWER("dBm", Equipment.RF_ANALYSER),
    /** Of the strongest line. */
    RF_FREQUENCY("Hz", Equipment.RF_ANALYSER),
    /** The ends of the modulation range. */
    RF_LOWER_EDGE("Hz", Equipment.RF_ANALYSER),
    RF_UPPER_EDGE("Hz", Equipment.RF_ANALYSER),
    /** From the centre, in the middle of a pulse of one chip and of two. */
    RF_SHORT_DEVIATION("Hz", Equipment.RF_DEMODULATOR),
    RF_LONG_DEVIATION("Hz", Equipment.RF_DEMODULATOR),
    RF_PEAK_DEVIATION("Hz", Equipment.RF_DEMODULATOR),
    /** The longest stay above the permitted deviation. */
    RF_SPIKE_TIME("s", Equipment.RF_DEMODULATOR),
    RF_CHIP_RATE("Hz", Equipment.RF_DEMODULATOR),
    /** The shortest and the longest pulse of one chip and of two, after the first of the preamble. */
    RF_SHORT_PULSE_MIN("s", Equipment.RF_DEMODULATOR),
    RF_SHORT_PULSE_MAX("s", Equipment.RF_DEMODULATOR),
    RF_LONG_PULSE_MIN("s", Equipment.RF_DEMODULATOR),
    RF_LONG_PULSE_MAX("s", Equipment.RF_DEMODULATOR);

    private final String unit;
    private final Equipment equipment;

    Signal(String unit, Equipment equipment) {
        this.unit = unit;
        this.equipment = equipment;
    }

    /** The unit in which an instrument gives it. */
    public String unit() {
        return unit;
    }

    public Equipment equipment() {
        return equipment;
    }

    /** Whether it is read at a {@link Tuning}. */
    public boolean tuned() {
        return equipment == Equipment.RF_ANALYSER || equipment == Equipment.RF_DEMODULATOR;
    }
}
