package dev.busproof.system.benchmarks;

import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.trace.CapturedFrame;
import dev.busproof.codec.trace.PcapngWriter;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HexFormat;
import java.util.function.IntFunction;

/** Large traces of each format and of the worst kinds, each with what an analysis must find in it. */
enum TraceFiles {
    PCAP_TUNNEL(0) {
        @Override
        void write(OutputStream out, int count) throws IOException {
            pcap(out, count, i -> tunnel(1, i / 2, i % 2 == 1));
        }
    },
    PCAP_TCP(0) {
        @Override
        void write(OutputStream out, int count) throws IOException {
            byte[] frame = request(0);
            pcap(
                    out,
                    count,
                    i -> ip(
                            1,
                            false,
                            6,
                            ByteBuffer.allocate(20 + frame.length)
                                    .putShort(CLIENT_PORT)
                                    .putShort(SERVER_PORT)
                                    .putInt(i * frame.length)
                                    .putInt(0)
                                    .putInt(0x5010FFFF)
                                    .putInt(0)
                                    .put(frame)));
        }
    },
    /** Every request is on a connection of its own. */
    PCAP_CONNECTIONS(0) {
        @Override
        void write(OutputStream out, int count) throws IOException {
            pcap(out, count, i -> tunnel(i + 1, 0, false));
        }
    },
    /** Every request but the first skips a counter. */
    PCAP_GAPS(1) {
        @Override
        void write(OutputStream out, int count) throws IOException {
            pcap(out, count, i -> tunnel(1, 2 * i + 1, false));
        }
    },
    PCAPNG_EXPORT(0) {
        @Override
        void write(OutputStream out, int count) throws IOException {
            var writer = new PcapngWriter(out, "Benchmark");
            Endpoint client = Endpoint.parse("10.0.0.1:50000");
            Endpoint server = Endpoint.parse("10.0.0.2:3671");
            for (int i = 0; i < count; i++) {
                boolean ack = i % 2 == 1;
                writer.write(new CapturedFrame(
                        at(i),
                        Layer.KNXIP,
                        !ack,
                        ack ? server : client,
                        ack ? client : server,
                        Octets.copyOf(ack ? ack(i / 2) : request(i / 2)),
                        "Telegram " + i));
            }
        }
    },
    XML_BUS_MONITOR(0) {
        @Override
        void write(OutputStream out, int count) throws IOException {
            xml(out, count, i -> row(i, i % 2 == 0 ? MONITORED + "BC1012143DE3008000C8C3" : MONITORED + "CC"));
        }
    },
    XML_NEWEST_FIRST(0) {
        @Override
        void write(OutputStream out, int count) throws IOException {
            xml(out, count, i -> row(count - i, "2900BCE010180504010081"));
        }
    },
    HEX_WITH_TIMES(0) {
        @Override
        void write(OutputStream out, int count) throws IOException {
            lines(out, count, i -> at(i) + " RX 29 00 BC E0 10 18 05 04 01 00 81\n");
        }
    },
    HEX_TABLE(0) {
        @Override
        void write(OutputStream out, int count) throws IOException {
            lines(out, 1, i -> "No;Time;Data;Remark\n");
            lines(out, count, i -> i + ";" + at(i) + ";2900BCE010180504010081;\"Hall; light\"\n");
        }
    },
    HEX_BAD_CHECK_OCTETS(1) {
        @Override
        void write(OutputStream out, int count) throws IOException {
            lines(out, count, i -> "BC 10 12 14 3D E3 00 80 00 C8 C4\n");
        }
    };

    private static final short CLIENT_PORT = 30_000;
    private static final short SERVER_PORT = 3671;
    private static final int SERVER = 0x0B000001;
    private static final long START = 1_700_000_000;
    private static final String MONITORED = "2B090301000604BAD64193";

    private final int findingsPerTelegram;

    TraceFiles(int findingsPerTelegram) {
        this.findingsPerTelegram = findingsPerTelegram;
    }

    abstract void write(OutputStream out, int count) throws IOException;

    void writeTo(Path file, int count) throws IOException {
        try (var out = new BufferedOutputStream(Files.newOutputStream(file))) {
            write(out, count);
        }
    }

    long findingsIn(int count) {
        return (long) findingsPerTelegram * count;
    }

    private static Instant at(int index) {
        return Instant.ofEpochSecond(START).plusMillis(index);
    }

    private static byte[] request(int sequence) {
        byte[] frame = HexFormat.of().parseHex("061004200015040700001100bce000000504010081");
        frame[8] = (byte) sequence;
        return frame;
    }

    private static byte[] ack(int sequence) {
        return new byte[] {6, 0x10, 4, 0x21, 0, 10, 4, 7, (byte) sequence, 0};
    }

    private static byte[] tunnel(int client, int sequence, boolean ack) {
        byte[] frame = ack ? ack(sequence) : request(sequence);
        return ip(
                client,
                ack,
                17,
                ByteBuffer.allocate(8 + frame.length)
                        .putShort(ack ? SERVER_PORT : CLIENT_PORT)
                        .putShort(ack ? CLIENT_PORT : SERVER_PORT)
                        .putShort((short) (8 + frame.length))
                        .putShort((short) 0)
                        .put(frame));
    }

    /** In an Ethernet frame. */
    private static byte[] ip(int client, boolean fromServer, int protocol, ByteBuffer payload) {
        int host = 0x0A000000 + client;
        return ByteBuffer.allocate(34 + payload.capacity())
                .position(12)
                .putShort((short) 0x0800)
                .putInt(0x45000014 + payload.capacity())
                .putInt(0)
                .putInt(0x40000000 | protocol << 16)
                .putInt(fromServer ? SERVER : host)
                .putInt(fromServer ? host : SERVER)
                .put(payload.rewind())
                .array();
    }

    private static void pcap(OutputStream out, int count, IntFunction<byte[]> packets) throws IOException {
        out.write(HexFormat.of().parseHex("a1b2c3d40002000400000000000000000000ffff00000001"));
        for (int i = 0; i < count; i++) {
            byte[] packet = packets.apply(i);
            out.write(ByteBuffer.allocate(16)
                    .putInt((int) START + i / 1000)
                    .putInt(i % 1000 * 1000)
                    .putInt(packet.length)
                    .putInt(packet.length)
                    .array());
            out.write(packet);
        }
    }

    private static String row(int index, String hex) {
        return "  <Telegram Timestamp=\"" + at(index) + "\" Service=\"L_Data.ind\" FrameFormat=\"CommonEmi\" RawData=\""
                + hex + "\" />\n";
    }

    private static void xml(OutputStream out, int count, IntFunction<String> rows) throws IOException {
        lines(
                out,
                count + 2,
                i -> i == 0
                        ? "<CommunicationLog xmlns=\"http://knx.org/xml/telegrams/01\">\n"
                        : i > count ? "</CommunicationLog>\n" : rows.apply(i - 1));
    }

    private static void lines(OutputStream out, int count, IntFunction<String> lines) throws IOException {
        for (int i = 0; i < count; i++) {
            out.write(lines.apply(i).getBytes(StandardCharsets.UTF_8));
        }
    }
}
