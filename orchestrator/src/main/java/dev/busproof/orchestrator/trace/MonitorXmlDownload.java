package dev.busproof.orchestrator.trace;

import dev.busproof.codec.Layer;
import dev.busproof.codec.trace.MonitorXmlWriter;
import dev.busproof.orchestrator.runs.Run;
import dev.busproof.orchestrator.runs.evidence.StoredTelegram;
import dev.busproof.orchestrator.runs.evidence.TelegramStore;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;

/** Streams the link layer of a trace as ETS monitor XML, slice by slice. */
final class MonitorXmlDownload implements StreamingOutput {
    private static final int SLICE = 2000;

    private final Run run;
    private final TelegramStore store;

    MonitorXmlDownload(Run run, TelegramStore store) {
        this.run = run;
        this.store = store;
    }

    @Override
    public void write(OutputStream out) throws IOException {
        String kind = run.simulated() ? "Simulated run " : "Run ";
        var writer = new MonitorXmlWriter(
                new BufferedOutputStream(out),
                kind + run.id() + " on " + run.lab() + "/" + run.rigName()
                        + (run.isOfOwnCases() ? ", the lab's own sequences" : ""));
        long last = store.lastNumber(run);
        long written = 0;
        while (written < last) {
            TelegramStore.Slice slice = store.after(run, written, SLICE);
            for (StoredTelegram telegram : slice.telegrams()) {
                Optional<Layer> layer = Layer.byId(telegram.layer());
                if (layer.isPresent()) {
                    writer.write(telegram.at(), telegram.port(), layer.get(), telegram.octets());
                } else {
                    writer.leaveOut();
                }
            }
            written = slice.lastNumber();
        }
        writer.finish();
    }
}
