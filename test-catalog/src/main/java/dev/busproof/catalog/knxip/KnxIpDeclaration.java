package dev.busproof.catalog.knxip;

import dev.busproof.codec.knxip.Description;
import dev.busproof.codec.knxip.DeviceInfo;
import dev.busproof.codec.knxip.ServiceFamilies;
import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.settings.Parameter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a manufacturer declares of a KNXnet/IP device, as far as cases depend on it. */
public final class KnxIpDeclaration {
    public static final Parameter<Boolean> DEVICE =
            item("device", "Is a KNXnet/IP device", "The suite knxip applies only then.", true);
    public static final Parameter<Boolean> TWISTED_PAIR =
            item("twisted-pair", "Connects to a TP1 line", "Cases that use or cut the line apply only then.", true);
    public static final Parameter<Boolean> OWN_POWER_SUPPLY = item(
            "own-power-supply",
            "Runs without the bus",
            "If so, falling silent when the line is cut is a fail. If not, it leaves the case open.",
            false);
    public static final Parameter<Boolean> TUNNELLING = item(
            "tunnelling",
            "Offers tunnelling",
            "Chapter 5 applies only then, but for 5.1.1, which then expects a refusal.",
            true);
    public static final Parameter<Boolean> RAW_TUNNEL =
            item("raw-tunnel", "Offers raw tunnels", "5.1.3 expects a grant or a refusal accordingly.", true);
    public static final Parameter<Boolean> MONITOR_TUNNEL = item(
            "monitor-tunnel", "Offers bus monitor tunnels", "5.1.4 expects a grant or a refusal accordingly.", true);
    public static final Parameter<Boolean> ROUTING = item(
            "routing",
            "Routes",
            "Chapter 6 applies only then, and the device may not lend its own address to a tunnel.",
            true);
    public static final Parameter<Boolean> COUNTER_TO_KNX =
            item("counter-to-knx", "Has PID_MSG_TRANSMIT_TO_KNX", "The optional counter of 6.1.5.", true);
    public static final Parameter<Boolean> COUNTER_TO_IP =
            item("counter-to-ip", "Has PID_MSG_TRANSMIT_TO_IP", "The optional counter of 6.1.6.", true);
    public static final Parameter<Boolean> REMOTE_CONFIGURATION = item(
            "remote-configuration", "Offers remote diagnosis and configuration", "Chapter 7 applies only then.", true);
    public static final Parameter<Boolean> REMOTE_DEVICE_INFO = item(
            "remote-device-info", "Has device information in remote diagnosis", "The optional block of 7.4.9.", true);
    public static final Parameter<Boolean> REMOTE_FAMILIES =
            item("remote-families", "Has service families in remote diagnosis", "The optional block of 7.4.10.", true);

    public static final List<Parameter<?>> ITEMS = List.of(
            DEVICE,
            TWISTED_PAIR,
            OWN_POWER_SUPPLY,
            TUNNELLING,
            RAW_TUNNEL,
            MONITOR_TUNNEL,
            ROUTING,
            COUNTER_TO_KNX,
            COUNTER_TO_IP,
            REMOTE_CONFIGURATION,
            REMOTE_DEVICE_INFO,
            REMOTE_FAMILIES);

    private KnxIpDeclaration() {}

    /** The items that a device's description of itself settles. */
    public static Map<String, String> readFrom(Description description) {
        var items = new TreeMap<String, String>();
        shownBy(description).forEach((item, value) -> items.put(item.name(), value.toString()));
        return items;
    }

    /** Says at the top of the run where the description and the declaration disagree. The declaration still rules. */
    public static void remarkOnContradictions(Bench bench, Description description) {
        shownBy(description).forEach((item, shown) -> {
            if (!bench.declared(item).equals(shown)) {
                bench.remark("The device contradicts its declaration. \""
                        + item.description().label() + "\" (" + item.name() + ") is declared " + !shown
                        + ", and its description says " + shown + ".");
            }
        });
    }

    private static Map<Parameter<Boolean>, Boolean> shownBy(Description description) {
        var items = new LinkedHashMap<Parameter<Boolean>, Boolean>();
        description.deviceInfo().ifPresent(info -> items.put(TWISTED_PAIR, info.medium() == DeviceInfo.TP1));
        description.families().ifPresent(families -> {
            items.put(TUNNELLING, families.has(ServiceFamilies.TUNNELLING));
            items.put(ROUTING, families.has(ServiceFamilies.ROUTING));
            items.put(REMOTE_CONFIGURATION, families.has(ServiceFamilies.REMOTE_CONFIGURATION));
        });
        return items;
    }

    private static Parameter<Boolean> item(String name, String label, String help, boolean byDefault) {
        return Parameter.named("knxip." + name, label, help).flag(byDefault);
    }
}
