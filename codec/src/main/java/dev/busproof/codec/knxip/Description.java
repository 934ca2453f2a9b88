package dev.busproof.codec.knxip;

import dev.busproof.codec.CodeNames;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The blocks with which a device describes itself in a search or description response. */
public record Description(List<Dib> blocks) {
    private static final CodeNames TYPES = new CodeNames(Hex::u8);

    static final int DEVICE_INFO = TYPES.name(0x01, "DEVICE_INFO");
    static final int SERVICE_FAMILIES = TYPES.name(0x02, "SUPP_SVC_FAMILIES");

    static final int IP_CONFIG = TYPES.name(0x03, "IP_CONFIG");
    static final int CURRENT_IP_CONFIG = TYPES.name(0x04, "IP_CUR_CONFIG");
    static final int KNX_ADDRESSES = TYPES.name(0x05, "KNX_ADDRESSES");

    private record Layout(String label, Function<FieldReader, Dib> reader) {}

    private static final Map<Integer, Layout> LAYOUTS = Map.of(
            DEVICE_INFO, new Layout("Device info", DeviceInfo::read),
            SERVICE_FAMILIES, new Layout("Service families", ServiceFamilies::read),
            IP_CONFIG, new Layout("IP config", IpConfig::read),
            CURRENT_IP_CONFIG, new Layout("Current IP config", CurrentIpConfig::read),
            KNX_ADDRESSES, new Layout("KNX addresses", KnxAddresses::read));

    static {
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
            int type = in.peek(1);
            Layout layout = LAYOUTS.getOrDefault(
                    type, new Layout("Other block", rest -> new OtherDib(type, rest.rest("Data"))));
            blocks.add(Structure.read(in, layout.label(), block -> {
                block.u8("Type", TYPES::describe);
                return layout.reader().apply(block);
            }));
        }
        return new Description(blocks);
    }

    public static Description of(Dib... blocks) {
        return new Description(List.of(blocks));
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

    public <T extends Dib> Optional<T> first(Class<T> type) {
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
