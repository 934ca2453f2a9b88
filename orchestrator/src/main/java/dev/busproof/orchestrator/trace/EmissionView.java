package dev.busproof.orchestrator.trace;

import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.FastAck;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfInfo;
import dev.busproof.codec.rf.RfMessage;
import java.util.HexFormat;
import java.util.zip.CRC32;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        description =
                "What a telegram of the layer `air` tells of the radio. One that was received is stamped at its end, and one that was sent when it was queued.")
public record EmissionView(
        String channel,

        @Schema(description = "`frame`, `ackrep`, `fast-ack`, `chips`, `carrier` or `other`.")
        String kind,

        @Schema(description = "Whether the rig's own equipment sent it.")
        boolean byTester,

        @Schema(description = "In dBm, at the sniffer.") @Nullable
        Integer level,

        @Schema(description = "The serial number or the domain address.") @Nullable
        String id,

        @Schema(description = "Whether `id` is a domain address.")
        boolean inDomain,

        @Nullable Integer frameNumber,
        @Nullable Integer repeatCounter,

        @Schema(description = "The air time: as it was measured, or else that of its chips.")
        long micros,

        int acksWanted,

        @Schema(description = "The length of a Fast Ack slot on its channel.")
        long slotMicros,

        @Schema(description = "The same for frames that differ only in what a retransmitter changes.")
        String identity,

        @Schema(description = "The summary without channel, id and frame number.")
        String text) {

    /** Null for another layer, and for a record that cannot be read. */
    public static @Nullable EmissionView of(String layer, Octets octets, boolean sent) {
        return layer.equals(Layer.AIR.id())
                ? Emission.DECODER
                        .decode(octets)
                        .frame()
                        .map(emission -> of(emission, sent))
                        .orElse(null)
                : null;
    }

    private static EmissionView of(Emission emission, boolean sent) {
        RfMessage message = emission.message().orElse(null);
        RfFrame frame = message instanceof RfFrame data ? data : null;
        return new EmissionView(
                emission.channel().name(),
                kind(emission, message),
                sent || emission.byTester(),
                emission.level(),
                frame == null ? null : frame.id().toString(),
                frame != null && frame.inDomain(),
                frame == null ? null : frame.lfn(),
                frame == null ? null : frame.counter(),
                emission.duration().toNanos() / 1000,
                emission.acksWanted(),
                emission.channel().ackSlot().toNanos() / 1000,
                identity(
                        frame == null || !emission.intact()
                                ? emission.octets()
                                : frame.withCounter(0)
                                        .withInfo(RfInfo.BIDIRECTIONAL)
                                        .content()),
                (emission.name() + " "
                                + emission.detail().replaceFirst("^on \\w+(, )?((serial|domain) \\w+, LFN \\d, )?", ""))
                        .strip());
    }

    private static String kind(Emission emission, @Nullable RfMessage message) {
        if (message instanceof RfFrame frame) {
            return frame.kind() == RfFrame.ACKREP ? "ackrep" : "frame";
        }
        if (emission.octets().isEmpty()) {
            return emission.isCarrier() ? "carrier" : "chips";
        }
        return message instanceof FastAck ? "fast-ack" : "other";
    }

    private static String identity(Octets content) {
        var crc = new CRC32();
        crc.update(content.toArray());
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }
}
