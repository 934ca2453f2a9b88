package dev.busproof.codec.knxip;

import dev.busproof.codec.CodeNames;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.IndividualAddress;
import java.util.function.Consumer;

/** The kind of connection that is asked for (CRI) or granted (CRD), with the options of that kind. */
public record ConnectionInfo(int type, Octets options) {
    private static final CodeNames TYPES = new CodeNames(Hex::u8);
    private static final CodeNames LAYERS = new CodeNames(Hex::u8);

    public static final int MANAGEMENT_TYPE = TYPES.name(0x03, "DEVICE_MGMT_CONNECTION");
    public static final int TUNNEL_TYPE = TYPES.name(0x04, "TUNNEL_CONNECTION");
    public static final int LINK_LAYER = LAYERS.name(0x02, "TUNNEL_LINKLAYER");
    public static final int RAW_LAYER = LAYERS.name(0x04, "TUNNEL_RAW");
    public static final int MONITOR_LAYER = LAYERS.name(0x80, "TUNNEL_BUSMONITOR");

    public static final ConnectionInfo MANAGEMENT = new ConnectionInfo(MANAGEMENT_TYPE, Octets.EMPTY);
    public static final ConnectionInfo LINK_TUNNEL = tunnel(LINK_LAYER);

    public static ConnectionInfo tunnel(int layer) {
        return new ConnectionInfo(TUNNEL_TYPE, Octets.of(layer, 0));
    }

    public static ConnectionInfo grantedTunnel(IndividualAddress address) {
        return new ConnectionInfo(TUNNEL_TYPE, address.octets());
    }

    static ConnectionInfo readRequest(FieldReader in) {
        return read(in, "CRI", tunnel -> {
            tunnel.u8("Layer", LAYERS::describe);
            tunnel.reserved();
        });
    }

    static ConnectionInfo readResponse(FieldReader in) {
        return read(in, "CRD", tunnel -> IndividualAddress.read(tunnel, "Individual address"));
    }

    private static ConnectionInfo read(FieldReader in, String label, Consumer<FieldReader> tunnelOptions) {
        return Structure.read(in, label, content -> {
            var info = new ConnectionInfo(content.u8("Connection type", TYPES::describe), content.upcoming());
            if (info.type == TUNNEL_TYPE) {
                tunnelOptions.accept(content);
            }
            content.rest("Options");
            return info;
        });
    }

    Octets encode() {
        return Structure.encode(new OctetWriter().u8(type).octets(options));
    }

    @Override
    public String toString() {
        return (TYPES.nameOf(type) + " " + options).strip();
    }
}
