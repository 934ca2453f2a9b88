package dev.busproof.codec.knxip;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.Range;

/** What stands in front of data and acknowledgements within a connection. */
public record ConnectionHeader(Channel channel, int sequence, Status status) {
    public ConnectionHeader {
        Range.check("The sequence counter", sequence, 0xFF);
    }

    /** The header of a request, or of its positive acknowledgement. */
    public ConnectionHeader(Channel channel, int sequence) {
        this(channel, sequence, Status.NO_ERROR);
    }

    static ConnectionHeader readOfRequest(FieldReader in) {
        return Structure.read(in, "Connection", content -> {
            var header = new ConnectionHeader(Channel.read(content), readSequence(content));
            content.reserved();
            return header;
        });
    }

    static ConnectionHeader readOfAck(FieldReader in) {
        return Structure.read(
                in,
                "Connection",
                content -> new ConnectionHeader(Channel.read(content), readSequence(content), Status.read(content)));
    }

    private static int readSequence(FieldReader in) {
        return in.u8("Sequence counter", Integer::toString);
    }

    Octets encode() {
        return Structure.encode(new OctetWriter().u8(channel.id()).u8(sequence).u8(status.code()));
    }

    @Override
    public String toString() {
        return channel + " #" + sequence + (status.isSuccess() ? "" : " " + status.name());
    }
}
