package dev.busproof.agent.driver.scpi;

import dev.busproof.codec.ip.Endpoint;
import dev.busproof.engine.measure.Signal;
import dev.busproof.engine.measure.Uncertainty;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An instrument that takes SCPI on a raw TCP socket, as the rig file describes it.
 *
 * @param equipment its tag in the lab's register
 * @param serial what its answer to *IDN? must give as its serial number, or null
 */
public record ScpiInstrument(
        String equipment, Endpoint address, @Nullable String serial, Duration timeout) {
    /** The port that LXI names for raw SCPI. */
    public static final int USUAL_PORT = 5025;

    public static final Duration USUAL_TIMEOUT = Duration.ofSeconds(10);

    /** @param setUp commands that go before the query */
    public record Meter(
            ScpiInstrument instrument, Signal signal, List<String> setUp, String query, Uncertainty uncertainty) {}

    /** @param header sets the voltage when a number follows it, and gives the setting when a question mark does */
    public record Supply(ScpiInstrument instrument, List<String> setUp, String header) {}

    /**
     * @param on the commands that tune it and switch its output on
     * @param telegram the commands that send one
     * @param pathLoss in dB, from its output to the device
     * @param uncertainty of the level at the device
     */
    public record Generator(
            ScpiInstrument instrument,
            List<String> on,
            List<String> telegram,
            List<String> off,
            BigDecimal pathLoss,
            Uncertainty uncertainty) {}

    /** @param query gives a total of pulses */
    public record Counter(ScpiInstrument instrument, List<String> setUp, String query) {}

    @Override
    public String toString() {
        return "The instrument " + equipment + " at " + address;
    }
}
