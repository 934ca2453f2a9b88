package dev.busproof.readings.wave;

import dev.busproof.engine.wave.Capture;
import dev.busproof.engine.wave.Waveform;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;

/** Writes a capture whose channels were sampled together, in a form that {@link WaveformFile} reads. */
public final class CsvWriter {
    private static final MathContext INTERVAL_DIGITS = new MathContext(9);

    private CsvWriter() {}

    public static void write(Capture capture, Writer out) throws IOException {
        Waveform first = capture.channels().get(0);
        out.write("Time (s)");
        for (Waveform channel : capture.channels()) {
            out.write("," + channel.name() + (channel.unit().isEmpty() ? "" : " (" + channel.unit() + ")"));
        }
        BigDecimal start = BigDecimal.valueOf(first.start());
        BigDecimal interval = new BigDecimal(first.interval(), INTERVAL_DIGITS).stripTrailingZeros();
        long last = Math.round((first.end() - first.start()) / first.interval());
        for (long index = 0; index <= last; index++) {
            out.write("\n"
                    + start.add(interval.multiply(BigDecimal.valueOf(index))).toPlainString());
            // Just after the instant, since a logic level changes exactly on one.
            double time = first.start() + (index + 0.1) * first.interval();
            for (Waveform channel : capture.channels()) {
                double value = channel.lowest(time, time);
                out.write(","
                        + (channel.unit().isEmpty() ? Integer.toString((int) value) : Float.toString((float) value)));
            }
        }
        out.write("\n");
    }
}
