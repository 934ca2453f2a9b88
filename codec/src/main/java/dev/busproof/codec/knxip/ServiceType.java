package dev.busproof.codec.knxip;

import dev.busproof.codec.CodeNames;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Range;

/** The service code in the header. Its upper octet is the service family. */
public record ServiceType(int code) {
    private static final CodeNames NAMES = new CodeNames(Hex::u16);

    public static final ServiceType SEARCH_REQUEST = named(0x0201, "SEARCH_REQUEST");
    public static final ServiceType SEARCH_RESPONSE = named(0x0202, "SEARCH_RESPONSE");
    public static final ServiceType DESCRIPTION_REQUEST = named(0x0203, "DESCRIPTION_REQUEST");
    public static final ServiceType DESCRIPTION_RESPONSE = named(0x0204, "DESCRIPTION_RESPONSE");
    public static final ServiceType CONNECT_REQUEST = named(0x0205, "CONNECT_REQUEST");
    public static final ServiceType CONNECT_RESPONSE = named(0x0206, "CONNECT_RESPONSE");
    public static final ServiceType CONNECTIONSTATE_REQUEST = named(0x0207, "CONNECTIONSTATE_REQUEST");
    public static final ServiceType CONNECTIONSTATE_RESPONSE = named(0x0208, "CONNECTIONSTATE_RESPONSE");
    public static final ServiceType DISCONNECT_REQUEST = named(0x0209, "DISCONNECT_REQUEST");
    public static final ServiceType DISCONNECT_RESPONSE = named(0x020A, "DISCONNECT_RESPONSE");
    public static final ServiceType DEVICE_CONFIGURATION_REQUEST = named(0x0310, "DEVICE_CONFIGURATION_REQUEST");
    public static final ServiceType DEVICE_CONFIGURATION_ACK = named(0x0311, "DEVICE_CONFIGURATION_ACK");
    public static final ServiceType TUNNELLING_REQUEST = named(0x0420, "TUNNELLING_REQUEST");
    public static final ServiceType TUNNELLING_ACK = named(0x0421, "TUNNELLING_ACK");
    public static final ServiceType ROUTING_INDICATION = named(0x0530, "ROUTING_INDICATION");
    public static final ServiceType ROUTING_LOST_MESSAGE = named(0x0531, "ROUTING_LOST_MESSAGE");
    public static final ServiceType ROUTING_BUSY = named(0x0532, "ROUTING_BUSY");
    public static final ServiceType REMOTE_DIAGNOSTIC_REQUEST = named(0x0740, "REMOTE_DIAGNOSTIC_REQUEST");
    public static final ServiceType REMOTE_DIAGNOSTIC_RESPONSE = named(0x0741, "REMOTE_DIAGNOSTIC_RESPONSE");
    public static final ServiceType REMOTE_BASIC_CONFIGURATION_REQUEST =
            named(0x0742, "REMOTE_BASIC_CONFIGURATION_REQUEST");
    public static final ServiceType REMOTE_RESET_REQUEST = named(0x0743, "REMOTE_RESET_REQUEST");

    public static final ServiceType SECURE_WRAPPER = named(0x0950, "SECURE_WRAPPER");

    static {
        NAMES.name(0x020B, "SEARCH_REQUEST_EXTENDED");
        NAMES.name(0x020C, "SEARCH_RESPONSE_EXTENDED");
        NAMES.name(0x0422, "TUNNELLING_FEATURE_GET");
        NAMES.name(0x0423, "TUNNELLING_FEATURE_RESPONSE");
        NAMES.name(0x0424, "TUNNELLING_FEATURE_SET");
        NAMES.name(0x0425, "TUNNELLING_FEATURE_INFO");
        NAMES.name(0x0533, "ROUTING_SYSTEM_BROADCAST");
        NAMES.name(0x0951, "SESSION_REQUEST");
        NAMES.name(0x0952, "SESSION_RESPONSE");
        NAMES.name(0x0953, "SESSION_AUTHENTICATE");
        NAMES.name(0x0954, "SESSION_STATUS");
        NAMES.name(0x0955, "TIMER_NOTIFY");
    }

    public ServiceType {
        Range.check("A service code", code, 0xFFFF);
    }

    private static ServiceType named(int code, String name) {
        return new ServiceType(NAMES.name(code, name));
    }

    static ServiceType read(FieldReader in) {
        return new ServiceType(in.u16("Service", NAMES::describe));
    }

    public boolean isKnown() {
        return NAMES.has(code);
    }

    public String name() {
        return NAMES.nameOf(code);
    }

    @Override
    public String toString() {
        return NAMES.describe(code);
    }
}
