package dev.busproof.codec.trace.capture;

import dev.busproof.codec.trace.Intake;
import dev.busproof.codec.trace.TraceFormat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** Reads pcap and pcapng. */
public final class Captures {
    private Captures() {}

    public static boolean isCapture(byte[] start) {
        return start.length >= 4 && (magic(start) == PcapngReader.SECTION_HEADER || PcapReader.knows(magic(start)));
    }

    public static TraceFormat read(byte[] start, InputStream in, Intake intake) throws IOException {
        boolean pcapng = magic(start) == PcapngReader.SECTION_HEADER;
        var input = new CaptureInput(in);
        var packets = new Packets(intake);
        try {
            if (pcapng) {
                new PcapngReader(input, packets, intake).read();
            } else {
                PcapReader.read(input, packets, intake);
            }
        } catch (CaptureEnd end) {
            String where = packets.count() == 0 ? "before its first packet" : "after packet " + packets.count();
            intake.cutOff(end.sentence(where, input.position()));
        }
        packets.end();
        return pcapng ? TraceFormat.PCAPNG : TraceFormat.PCAP;
    }

    private static int magic(byte[] start) {
        return ByteBuffer.wrap(start).getInt();
    }
}
