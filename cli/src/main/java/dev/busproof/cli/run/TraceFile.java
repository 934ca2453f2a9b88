package dev.busproof.cli.run;

import dev.busproof.codec.trace.CapturedFrame;
import dev.busproof.codec.trace.PcapngWriter;
import dev.busproof.engine.result.Direction;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.result.Telegram;
import dev.busproof.engine.rig.RigDescription;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Writes each telegram to a pcapng file as it is heard, so that a run which is killed still leaves its trace. */
final class TraceFile implements RunListener {
    private final PcapngWriter writer;

    TraceFile(OutputStream out, RigDescription rig) throws IOException {
        this.writer = new PcapngWriter(
                out, (rig.simulated() ? "SIMULATED. " : "") + "Rig " + rig.name() + ", device " + rig.device());
    }

    @Override
    public void telegram(Telegram telegram) {
        String comment = "Telegram " + telegram.number() + ", " + telegram.caseId() + " step " + telegram.step() + ", "
                + telegram.port() + " port";
        try {
            writer.write(new CapturedFrame(
                    telegram.at(),
                    telegram.layer(),
                    telegram.direction() == Direction.SENT,
                    telegram.source(),
                    telegram.destination(),
                    telegram.octets(),
                    comment,
                    telegram.port()));
        } catch (IOException e) {
            throw new UncheckedIOException("The trace file cannot be written: " + e.getMessage() + ".", e);
        }
    }
}
