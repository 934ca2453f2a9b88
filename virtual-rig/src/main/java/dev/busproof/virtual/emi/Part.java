package dev.busproof.virtual.emi;

import dev.busproof.codec.emi.EmiService;
import java.util.Optional;

/** The parts of the firmware that take messages, in the order and with the numbers that PEI_Switch.req gives them. */
enum Part {
    LINK,
    NETWORK,
    GROUP_TRANSPORT,
    DEVICE_TRANSPORT,
    LOCAL_TRANSPORT,
    APPLICATION,
    MANAGEMENT,
    HOST,
    USER;

    static Optional<Part> byNumber(int number) {
        return number >= 1 && number <= values().length ? Optional.of(values()[number - 1]) : Optional.empty();
    }

    /** The part that serves a request of the host. */
    static Optional<Part> serving(EmiService request) {
        return Optional.ofNullable(
                switch (request) {
                    case L_DATA_REQ, L_PLAIN_DATA_REQ, L_POLL_DATA_REQ, L_SYSTEM_BROADCAST_REQ -> LINK;
                    case N_INDIVIDUAL_REQ, N_GROUP_REQ, N_BROADCAST_REQ, N_SYSTEM_BROADCAST_REQ, N_POLL_DATA_REQ ->
                        NETWORK;
                    case T_GROUP_REQ, T_POLL_DATA_REQ -> GROUP_TRANSPORT;
                    case T_CONNECT_REQ,
                            T_DISCONNECT_REQ,
                            T_CONNECTED_REQ,
                            T_BROADCAST_REQ,
                            T_SYSTEM_BROADCAST_REQ,
                            T_INDIVIDUAL_REQ -> DEVICE_TRANSPORT;
                    case A_GROUP_REQ, A_POLL_DATA_REQ, U_VALUE_READ_REQ, U_VALUE_WRITE_REQ, U_FLAGS_READ_REQ ->
                        APPLICATION;
                    case M_USER_CONNECTED_REQ, M_USER_INDIVIDUAL_REQ, M_INTERFACE_OBJECT_REQ -> MANAGEMENT;
                    case U_USER_DATA -> USER;
                    default -> null;
                });
    }
}
