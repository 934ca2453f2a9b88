package dev.busproof.catalog.knxip;

import dev.busproof.codec.knxip.Description;
import dev.busproof.codec.knxip.DeviceInfo;
import dev.busproof.codec.knxip.ServiceFamilies;
import dev.busproof.engine.settings.Parameter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a manufacturer declares of a KNXnet/IP device, as far as cases depend on it. */
public final class KnxIpDeclaration {
    public static final Parameter<Boolean> TWISTED_PAIR = Parameter.named(
                    "knxip.twisted-pair", "Connects to a TP1 line", "Cases that use or cut the line apply only then.")
            .flag(true);

    public static final Parameter<Boolean> TUNNELLING = Parameter.named(
                    "knxip.tunnelling",
                    "Offers tunnelling",
                    "A tunnel then serves as the second connection when channels are compared.")
            .flag(true);

    public static final List<Parameter<?>> ITEMS = List.of(TWISTED_PAIR, TUNNELLING);

    private KnxIpDeclaration() {}

    /** The items that a device's description of itself settles. */
    public static Map<String, String> readFrom(Description description) {
        var items = new TreeMap<String, String>();
        description
                .deviceInfo()
                .ifPresent(info -> items.put(TWISTED_PAIR.name(), Boolean.toString(info.medium() == DeviceInfo.TP1)));
        description
                .families()
                .ifPresent(families ->
                        items.put(TUNNELLING.name(), Boolean.toString(families.has(ServiceFamilies.TUNNELLING))));
        return items;
    }
}
