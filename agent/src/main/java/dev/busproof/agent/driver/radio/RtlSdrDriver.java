package dev.busproof.agent.driver.radio;

import dev.busproof.agent.driver.bus.Supervision;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.engine.cases.Equipment;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An RTL-SDR, of whose signal the program rtl_433 makes chips. That program's own decoder for KNX is not used: it drops
 * long frames and wrong CRCs, and some versions drop a frame for a run of bits in its data, or misstate its length.
 *
 * @param receiver its index, or a colon and its serial number
 * @param gain in dB, or null for automatic gain
 * @param ppm the error of its crystal
 */
public record RtlSdrDriver(
        String program, String receiver, @Nullable BigDecimal gain, int ppm) implements RadioDriver {
    public static final String USUAL_PROGRAM = "rtl_433";

    /** Chips of 30.52 µs, up to a pause of nine, if they hold the end of a preamble, the violation and the sync word. */
    private static final String DECODER = "n=knx-rf,m=FSK_PCM,s=30.52,l=30.52,r=275,match={24}547696";

    @Override
    public String name() {
        return "The RTL-SDR " + receiver.replace(":", "with serial number ");
    }

    /** It loses chips at both ends of a frame, so it cannot count them. */
    @Override
    public Set<Equipment> abilities() {
        return Set.of(Equipment.RF_SNIFFER, Equipment.RF_MONITOR, Equipment.RF_RAW_SNIFFER);
    }

    @Override
    public RadioSession open(Supervision supervision, Consumer<Emission> heard) {
        return Rtl433Session.open(command(), supervision, heard);
    }

    /** "-c 0" keeps it from the user's settings, which may retune it. The statistics of each second are its pulse. */
    private List<String> command() {
        var command = new ArrayList<>(List.of(program, "-c", "0", "-d", receiver, "-p", Integer.toString(ppm)));
        command.addAll(List.of("-f", Integer.toString(RfChannel.F1.hertz()), "-s", "1000k", "-R", "0", "-X", DECODER));
        command.addAll(List.of("-F", "json", "-M", "stats:1:1"));
        if (gain != null) {
            command.addAll(List.of("-g", gain.toPlainString()));
        }
        return command;
    }
}
