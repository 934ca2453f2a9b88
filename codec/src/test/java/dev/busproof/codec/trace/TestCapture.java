package dev.busproof.codec.trace;

import dev.busproof.codec.ip.Endpoint;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;

/** Writes captures packet by packet, independently of the readers. Octets are given as hex. */
public final class TestCapture {
    public static final long START = 1_700_000_000;
    public static final int ETHERNET = 1;
    public static final int RAW = 101;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private ByteOrder order;
    private long ticksPerSecond;

    private TestCapture(ByteOrder order) {
        this.order = order;
    }

    public static TestCapture pcap(ByteOrder order, boolean nanos, int linkType) {
        var capture = new TestCapture(order);
        capture.ticksPerSecond = nanos ? 1_000_000_000 : 1_000_000;
        return capture.put(capture.buffer(24)
                .putInt(nanos ? 0xA1B23C4D : 0xA1B2C3D4)
                .putShort((short) 2)
                .putShort((short) 4)
                .putLong(0)
                .putInt(65535)
                .putInt(linkType));
    }

    public static TestCapture rawPcap() {
        return pcap(ByteOrder.LITTLE_ENDIAN, false, RAW);
    }

    public static TestCapture pcapng(ByteOrder order) {
        return new TestCapture(order).section(order);
    }

    public TestCapture packet(double seconds, String hex) {
        return snapped(seconds, hex, hex.length() / 2);
    }

    public TestCapture snapped(double seconds, String hex, int kept) {
        long ticks = Math.round(seconds * (double) ticksPerSecond);
        return put(buffer(16 + kept)
                .putInt((int) (START + ticks / ticksPerSecond))
                .putInt((int) (ticks % ticksPerSecond))
                .putInt(kept)
                .putInt(hex.length() / 2)
                .put(HexFormat.of().parseHex(hex), 0, kept));
    }

    public TestCapture section(ByteOrder next) {
        order = next;
        return block(
                0x0A0D0D0A,
                buffer(16)
                        .putInt(0x1A2B3C4D)
                        .putShort((short) 1)
                        .putShort((short) 0)
                        .putLong(-1));
    }

    public TestCapture describe(int linkType, int resolution, long offset) {
        ByteBuffer body =
                buffer(32).putShort((short) linkType).putShort((short) 0).putInt(0);
        body.putShort((short) 9).putShort((short) 1).put(new byte[] {(byte) resolution, 0, 0, 0});
        return block(1, body.putShort((short) 14).putShort((short) 8).putLong(offset));
    }

    public TestCapture enhanced(int source, long ticks, String hex) {
        int length = hex.length() / 2;
        ByteBuffer body = buffer(20 + (length + 3) / 4 * 4)
                .putInt(source)
                .putInt((int) (ticks >>> 32))
                .putInt((int) ticks);
        return block(6, body.putInt(length).putInt(length).put(HexFormat.of().parseHex(hex)));
    }

    public TestCapture simple(String hex) {
        int length = hex.length() / 2;
        return block(
                3,
                buffer(4 + (length + 3) / 4 * 4)
                        .putInt(length)
                        .put(HexFormat.of().parseHex(hex)));
    }

    public TestCapture block(int type, ByteBuffer body) {
        int length = body.capacity() + 12;
        return put(buffer(length)
                .putInt(type)
                .putInt(length)
                .put(body.array(), body.arrayOffset(), body.capacity())
                .putInt(length));
    }

    public byte[] bytes() {
        return out.toByteArray();
    }

    public static String udp(String from, String to, String payload) {
        return ipv4(from, to, 17, 0, udpSegment(from, to, payload));
    }

    public static String udpSegment(String from, String to, String payload) {
        return ports(from, to) + "%04x0000".formatted(8 + payload.length() / 2) + payload;
    }

    public static String tcp(String from, String to, int sequence, int acknowledged, int flags, String payload) {
        return ipv4(
                from,
                to,
                6,
                0,
                ports(from, to) + "%08x%08x50%02xffff00000000".formatted(sequence, acknowledged, flags) + payload);
    }

    public static String ipv4(String from, String to, int protocol, int fragment, String payload) {
        return "4500%04x0001%04x40%02x0000".formatted(20 + payload.length() / 2, fragment, protocol)
                + Endpoint.parse(from).address().octets().toHex()
                + Endpoint.parse(to).address().octets().toHex()
                + payload;
    }

    public static String frame(int service, String body) {
        return "0610%04x%04x".formatted(service, 6 + body.length() / 2) + body;
    }

    private static String ports(String from, String to) {
        return "%04x%04x"
                .formatted(Endpoint.parse(from).port(), Endpoint.parse(to).port());
    }

    private ByteBuffer buffer(int length) {
        return ByteBuffer.allocate(length).order(order);
    }

    private TestCapture put(ByteBuffer octets) {
        out.write(octets.array(), octets.arrayOffset(), octets.capacity());
        return this;
    }
}
