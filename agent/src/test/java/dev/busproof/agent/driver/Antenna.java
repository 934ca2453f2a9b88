package dev.busproof.agent.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.busproof.codec.rf.Emission;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Stands in for an RTL-SDR: it modulates chips into I/Q samples, which the real rtl_433 reads from a named pipe. */
final class Antenna implements AutoCloseable {
    private static final int RATE = 1_000_000;
    private static final int DEVIATION = 60_000;
    private static final int PAUSE = RATE / 100;
    private static final int BLOCK_MILLIS = 50;

    /** What the driver is to start in place of rtl_433. It passes its arguments on. */
    final Path program;

    private final Path pipe;
    private final Queue<Emission> onAir = new ConcurrentLinkedQueue<>();
    private final Thread feeder = new Thread(this::feed);

    Antenna(Path folder) throws IOException, InterruptedException {
        requireRtl433();
        pipe = folder.resolve("samples");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        program = script(folder, "exec rtl_433 \"$@\" -r \"cu8:$(dirname \"$0\")/samples\"");
        feeder.setDaemon(true);
        feeder.start();
    }

    static void requireRtl433() throws InterruptedException {
        try {
            new ProcessBuilder("rtl_433", "-V").start().waitFor();
        } catch (IOException e) {
            assumeTrue("true".equals(System.getenv("CI")), "rtl_433 is not installed");
            throw new AssertionError("rtl_433 is not installed, and CI must skip no test", e);
        }
    }

    static Path script(Path folder, String line) throws IOException {
        Path file = Files.writeString(folder.resolve("rtl 433; stand-in"), "#!/bin/sh\n" + line + "\n");
        return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    /** Unsigned 8-bit I/Q, with a chip 1 above the centre, and noise after each frame. */
    static byte[] samples(List<Emission> emissions) {
        var out = new ByteArrayOutputStream();
        for (Emission emission : emissions) {
            String chips = emission.chips().text();
            double chipsPerSample = (double) emission.channel().chipsPerSecond() / RATE;
            double phase = 0;
            for (int sample = 0; sample * chipsPerSample < chips.length(); sample++) {
                phase += 2
                        * Math.PI
                        * DEVIATION
                        / RATE
                        * (chips.charAt((int) (sample * chipsPerSample)) == '1' ? 1 : -1);
                out.write((int) (127.5 + 90 * Math.cos(phase)));
                out.write((int) (127.5 + 90 * Math.sin(phase)));
            }
            out.writeBytes(noise(PAUSE));
        }
        return out.toByteArray();
    }

    static byte[] noise(int samples) {
        var random = new Random(1);
        byte[] noise = new byte[2 * samples];
        for (int i = 0; i < noise.length; i++) {
            noise[i] = (byte) (126 + random.nextInt(4));
        }
        return noise;
    }

    void hear(Emission emission) {
        onAir.add(emission);
    }

    private void feed() {
        byte[] quiet = noise(RATE / 1000 * BLOCK_MILLIS);
        try (OutputStream out = Files.newOutputStream(pipe)) {
            while (true) {
                out.write(quiet);
                for (Emission next = onAir.poll(); next != null; next = onAir.poll()) {
                    out.write(samples(List.of(next)));
                }
                Thread.sleep(BLOCK_MILLIS);
            }
        } catch (IOException | InterruptedException e) {
            // One of the two ends is done.
        }
    }

    /** Ends the samples, and with them the program. */
    @Override
    public void close() {
        feeder.interrupt();
    }
}
