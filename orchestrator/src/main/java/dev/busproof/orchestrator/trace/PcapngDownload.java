package dev.busproof.orchestrator.trace;

import dev.busproof.codec.Layer;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.trace.CapturedFrame;
import dev.busproof.codec.trace.PcapngWriter;
import dev.busproof.orchestrator.runs.Run;
import dev.busproof.orchestrator.runs.evidence.StoredTelegram;
import dev.busproof.orchestrator.runs.evidence.TelegramStore;
import dev.busproof.protocol.Direction;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Streams a trace slice by slice, so that a slow download holds neither memory nor a database connection. */
final class PcapngDownload implements StreamingOutput {
    private static final int SLICE = 2000;

    /** Wireshark shows TP1 as bare octets, which suits a layer that only a newer agent knows. */
    private static final Layer BARE_OCTETS = Layer.TP1;

    private final Run run;
    private final TelegramStore store;

    PcapngDownload(Run run, TelegramStore store) {
        this.run = run;
        this.store = store;
    }

    @Override
    public void write(OutputStream out) throws IOException {
        String kind = run.simulated() ? "Simulated run " : "Run ";
        var writer = new PcapngWriter(
                out,
                kind + run.id() + " on " + run.lab() + "/" + run.rigName()
                        + (run.isOfOwnCases() ? ", the lab's own sequences" : ""));
        long last = store.lastNumber(run);
        long written = 0;
        while (written < last) {
            TelegramStore.Slice slice = store.after(run, written, SLICE);
            for (StoredTelegram telegram : slice.telegrams()) {
                writer.write(frame(telegram));
            }
            written = slice.lastNumber();
        }
    }

    private static CapturedFrame frame(StoredTelegram telegram) {
        return new CapturedFrame(
                telegram.at(),
                Layer.byId(telegram.layer()).orElse(BARE_OCTETS),
                telegram.direction() == Direction.SENT,
                endpoint(telegram.source()),
                endpoint(telegram.destination()),
                telegram.octets(),
                "Telegram " + telegram.number() + ", " + telegram.caseId() + " step " + telegram.step() + ", port "
                        + telegram.port(),
                telegram.port());
    }

    private static @Nullable Endpoint endpoint(@Nullable String text) {
        try {
            return text == null ? null : Endpoint.parse(text);
        } catch (IllegalArgumentException notIpv4) {
            // The frame is still written, without addresses.
            return null;
        }
    }
}
