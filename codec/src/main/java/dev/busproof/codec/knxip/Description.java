package dev.busproof.codec.knxip;

import dev.busproof.codec.CodeNames;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The blocks with which a device describes itself in a search or description response. */
public record Description(List<Dib> blocks) {
    private static final CodeNames TYPES = new CodeNames(Hex::u8);

    static final int DEVICE_INFO = TYPES.name(0x01, "DEVICE_INFO");
    static final int SERVICE_FAMILIES = TYPES.name(0x02, "SUPP_SVC_FAMILIES");

    static {
        TYPES.name(0x03, "IP_CONFIG");
        TYPES.name(0x04, "IP_CUR_CONFIG");
        TYPES.name(0x05, "KNX_ADDRESSES");
        TYPES.name(0x06, "SECURED_SERVICE_FAMILIES");
        TYPES.name(0x07, "TUNNELING_INFO");
        TYPES.name(0x08, "EXTENDED_DEVICE_INFO");
        TYPES.name(0xFE, "MFR_DATA");
    }

    public Description {
        blocks = List.copyOf(blocks);
    }

    static Description read(FieldReader in) {
        var blocks = new ArrayList<Dib>();
        while (in.remaining() > 0) {
            String label = in.peek(1) == DEVICE_INFO
                    ? "Device info"
                    : in.peek(1) == SERVICE_FAMILIES ? "Service families" : "Other block";
            blocks.add(Structure.read(in, label, Description::readBlock));
        }
        return new Description(blocks);
    }

    private static Dib readBlock(FieldReader in) {
        int type = in.u8("Type", TYPES::describe);
        if (type == DEVICE_INFO) {
            return DeviceInfo.read(in);
        }
        return type == SERVICE_FAMILIES ? ServiceFamilies.read(in) : new OtherDib(type, in.rest("Data"));
    }

    static String nameOfType(int type) {
        return TYPES.nameOf(type);
    }

    public Optional<DeviceInfo> deviceInfo() {
        return first(DeviceInfo.class);
    }

    public Optional<ServiceFamilies> families() {
        return first(ServiceFamilies.class);
    }

    private <T extends Dib> Optional<T> first(Class<T> type) {
        return blocks.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    Octets encode() {
        return blocks.stream().map(Dib::encode).reduce(Octets.EMPTY, Octets::plus);
    }

    @Override
    public String toString() {
        return deviceInfo().map(DeviceInfo::toString).orElse("without device info");
    }
}
