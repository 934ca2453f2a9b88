package dev.busproof.orchestrator.uploads;

import dev.busproof.codec.Dissection;
import dev.busproof.codec.Octets;
import dev.busproof.codec.trace.Sighting;
import dev.busproof.codec.trace.Stamp;
import dev.busproof.codec.trace.TraceTelegram;
import dev.busproof.orchestrator.trace.EmissionView;
import dev.busproof.orchestrator.trace.TelegramViews;
import dev.busproof.protocol.Direction;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A telegram of an upload, as it is stored. */
record UploadedTelegram(
        long number,
        long place,
        @Nullable Long nanos,
        String port,
        @Nullable Direction direction,
        String layer,
        @Nullable String source,
        @Nullable String destination,
        Octets octets,
        boolean snapped) {

    static UploadedTelegram of(TraceTelegram telegram) {
        Sighting seen = telegram.seen();
        Stamp stamp = seen.stamp();
        dev.busproof.codec.trace.Route route = telegram.route();
        return new UploadedTelegram(
                telegram.number(),
                seen.place(),
                stamp == null ? null : stamp.nanos(),
                seen.tap().name(),
                seen.way() == Sighting.Way.UNKNOWN
                        ? null
                        : Direction.valueOf(seen.way().name()),
                telegram.layer().id(),
                route == null ? null : route.source().toString(),
                route == null ? null : route.destination().toString(),
                telegram.octets(),
                telegram.snapped());
    }

    UploadedTelegramView row() {
        return row(dissect());
    }

    UploadedTelegramDetail detail() {
        Dissection dissection = dissect();
        return new UploadedTelegramDetail(
                row(dissection),
                TelegramViews.fields(dissection.fields()),
                dissection.defects().stream().map(TelegramViews::defect).toList());
    }

    /** What the capture cut off is no defect of the frame. */
    private Dissection dissect() {
        Dissection dissection = TelegramViews.dissect(layer, octets);
        return snapped
                ? new Dissection("(snapped) " + dissection.summary(), dissection.fields(), List.of())
                : dissection;
    }

    private UploadedTelegramView row(Dissection dissection) {
        return new UploadedTelegramView(
                number,
                place,
                nanos == null ? null : Instant.EPOCH.plusNanos(nanos),
                port,
                direction,
                layer,
                source,
                destination,
                HexFormat.of().withUpperCase().formatHex(octets.toArray()),
                dissection.summary(),
                dissection.defects().size(),
                snapped ? null : EmissionView.of(layer, octets, direction == Direction.SENT));
    }
}
