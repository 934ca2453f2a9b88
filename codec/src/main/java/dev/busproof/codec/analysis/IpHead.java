package dev.busproof.codec.analysis;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.knxip.Header;
import dev.busproof.codec.knxip.ServiceType;
import org.jspecify.annotations.Nullable;

/**
 * The place of a KNXnet/IP frame in its dialogue. It is read from the first octets alone, which a snapped frame still
 * has, and which the tunnelling features share with TUNNELLING_REQUEST.
 *
 * @param channel -1 for CONNECT_REQUEST, which has none
 * @param sequence of data and acknowledgements
 * @param status of responses and acknowledgements
 * @param messageCode of the cEMI message in data, or -1
 */
record IpHead(Role role, ServiceType service, int channel, int sequence, int status, int messageCode) {
    /** What a frame does. */
    enum Role {
        CONNECT_REQUEST,
        CONNECT_RESPONSE,
        HEARTBEAT_REQUEST,
        HEARTBEAT_RESPONSE,
        DISCONNECT,
        DATA,
        ACK
    }

    /** Who sent data. */
    enum Side {
        CLIENT,
        SERVER,
        UNKNOWN
    }

    private static final int CONNECTION_HEADER = 4;

    /** Null for a frame outside connections, and for one that is too short to tell. */
    static @Nullable IpHead of(Octets frame) {
        if (frame.length() < Header.LENGTH + 2 || frame.u8(0) != Header.LENGTH || frame.u8(1) != Header.VERSION) {
            return null;
        }
        var service = new ServiceType(frame.u16(2));
        Role role = roleOf(service);
        if (role == null) {
            return null;
        }
        if (role != Role.DATA && role != Role.ACK) {
            return new IpHead(role, service, role == Role.CONNECT_REQUEST ? -1 : frame.u8(6), 0, frame.u8(7), -1);
        }
        int content = Header.LENGTH + CONNECTION_HEADER;
        return frame.length() < content || frame.u8(6) != CONNECTION_HEADER
                ? null
                : new IpHead(
                        role,
                        service,
                        frame.u8(7),
                        frame.u8(8),
                        frame.u8(9),
                        frame.length() > content ? frame.u8(content) : -1);
    }

    private static @Nullable Role roleOf(ServiceType service) {
        return switch (service.code()) {
            case 0x0205 -> Role.CONNECT_REQUEST;
            case 0x0206 -> Role.CONNECT_RESPONSE;
            case 0x0207 -> Role.HEARTBEAT_REQUEST;
            case 0x0208 -> Role.HEARTBEAT_RESPONSE;
            case 0x0209, 0x020A -> Role.DISCONNECT;
            case 0x0310, 0x0420, 0x0422, 0x0423, 0x0424, 0x0425 -> Role.DATA;
            case 0x0311, 0x0421 -> Role.ACK;
            default -> null;
        };
    }

    boolean isManagement() {
        return service.code() >> 8 == 0x03;
    }

    /** Requests come from the client; confirmations and indications from the server. */
    Side side() {
        return switch (service.code()) {
            case 0x0422, 0x0424 -> Side.CLIENT;
            case 0x0423, 0x0425 -> Side.SERVER;
            default -> sideOfMessage();
        };
    }

    private Side sideOfMessage() {
        return switch (messageCode) {
            case 0x10, 0x11, 0x13, 0x41, 0x4A, 0xF1, 0xF6, 0xF8, 0xF9, 0xFC -> Side.CLIENT;
            case 0x25, 0x29, 0x2B, 0x2D, 0x2E, 0x2F, 0x89, 0x94, 0xF0, 0xF5, 0xF7, 0xFA, 0xFB -> Side.SERVER;
            default -> Side.UNKNOWN;
        };
    }

    boolean isReset() {
        return isManagement() && messageCode == MessageCode.M_RESET_REQ.code();
    }
}
