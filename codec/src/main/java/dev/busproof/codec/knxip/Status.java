package dev.busproof.codec.knxip;

import dev.busproof.codec.CodeNames;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;

/** The status in a response or an acknowledgement. */
public record Status(int code) {
    private static final CodeNames NAMES = new CodeNames(Hex::u8);

    public static final Status NO_ERROR = named(0x00, "E_NO_ERROR");
    public static final Status HOST_PROTOCOL_TYPE = named(0x01, "E_HOST_PROTOCOL_TYPE");
    public static final Status VERSION_NOT_SUPPORTED = named(0x02, "E_VERSION_NOT_SUPPORTED");
    public static final Status SEQUENCE_NUMBER = named(0x04, "E_SEQUENCE_NUMBER");
    public static final Status CONNECTION_ID = named(0x21, "E_CONNECTION_ID");
    public static final Status CONNECTION_TYPE = named(0x22, "E_CONNECTION_TYPE");
    public static final Status CONNECTION_OPTION = named(0x23, "E_CONNECTION_OPTION");
    public static final Status NO_MORE_CONNECTIONS = named(0x24, "E_NO_MORE_CONNECTIONS");
    public static final Status NO_MORE_UNIQUE_CONNECTIONS = named(0x25, "E_NO_MORE_UNIQUE_CONNECTIONS");
    public static final Status DATA_CONNECTION = named(0x26, "E_DATA_CONNECTION");
    public static final Status KNX_CONNECTION = named(0x27, "E_KNX_CONNECTION");
    public static final Status TUNNELLING_LAYER = named(0x29, "E_TUNNELLING_LAYER");

    private static Status named(int code, String name) {
        return new Status(NAMES.name(code, name));
    }

    static Status read(FieldReader in) {
        return new Status(in.u8("Status", NAMES::describe));
    }

    public boolean isSuccess() {
        return code == 0;
    }

    public String name() {
        return NAMES.nameOf(code);
    }

    @Override
    public String toString() {
        return NAMES.describe(code);
    }
}
