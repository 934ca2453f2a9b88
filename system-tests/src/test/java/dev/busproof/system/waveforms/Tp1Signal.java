package dev.busproof.system.waveforms;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;

/**
 * One frame from 1.1.10, sent again every 25 ms. It is drawn from KNX 3/2/2, 1.2.2.7 without any of Busproof's code.
 *
 * @param rate samples a second
 * @param width of a pulse, in seconds
 */
public record Tp1Signal(int rate, double width) {
    public static final double PERIOD = 0.025;

    private static final int[] FRAME = {0xBC, 0x11, 0x0A, 0x09, 0x0A, 0xE1, 0x00, 0x81, 0x3B};
    private static final double BIT = 1.0 / 9600;
    private static final double LEAD = 0.006;

    public int samplesIn(double seconds) {
        return (int) (seconds * rate);
    }

    public boolean isActive(int sample) {
        return timeInZero(sample) < width;
    }

    public double volts(int sample) {
        double time = timeInZero(sample);
        return time < width ? 23.5 : 29.5 + 4 * Math.exp((width - time) / 10e-6);
    }

    /** As an oscilloscope writes it, with noise. */
    public Path writeCsv(Path file, int samples) throws IOException {
        var noise = new SplittableRandom(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("Model,Example\n\nTime (ns),CH1 (V)\n");
            for (int sample = 0; sample < samples; sample++) {
                long millivolts = Math.round(1000 * volts(sample)) + noise.nextInt(-20, 21);
                out.write(sample * 1_000_000_000L / rate + "," + millivolts / 1000.0 + "\n");
            }
        }
        return file;
    }

    /** Infinite outside a zero. */
    private double timeInZero(int sample) {
        double time = (double) sample / rate % PERIOD - LEAD;
        int bits = (int) Math.floor(time / BIT);
        boolean zero = bits >= 0 && bits / 13 < FRAME.length && isZero(FRAME[bits / 13], bits % 13);
        return zero ? time - bits * BIT : Double.POSITIVE_INFINITY;
    }

    private static boolean isZero(int octet, int bit) {
        return bit == 0
                || (bit <= 8 && (octet >> (bit - 1) & 1) == 0)
                || (bit == 9 && Integer.bitCount(octet) % 2 == 0);
    }
}
