package dev.busproof.system.peers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.system.support.Command;
import dev.busproof.system.support.Outcome;
import dev.busproof.system.support.Tools;
import java.nio.file.Path;
import java.util.List;

/** Reads a trace with Wireshark's dissectors, which share nothing with our codec. */
public final class Tshark {
    /** @param origin the packet's comment, which names its case and step
     * @param info the summary, and the hop count if there is one */
    public record Packet(int number, String origin, String info) {
        public boolean belongsTo(String caseId) {
            return origin.contains(" " + caseId + " ");
        }
    }

    private Tshark() {}

    /** @param filter a display filter; {@code frame} matches all */
    public static List<Packet> read(Path trace, String filter) {
        Outcome outcome = Command.of(Tools.require("tshark").toString(), "-n", "-r", trace.toString(), "-Y", filter)
                .with(
                        "-T",
                        "fields",
                        "-e",
                        "frame.number",
                        "-e",
                        "frame.comment",
                        "-e",
                        "_ws.col.Info",
                        "-e",
                        "cemi.hc")
                .run();
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        return outcome.out()
                .lines()
                .map(line -> line.split("\t", -1))
                .map(cells -> new Packet(
                        Integer.parseInt(cells[0]),
                        cells[1],
                        cells[2].strip() + (cells[3].isEmpty() ? "" : " hops " + cells[3])))
                .toList();
    }
}
