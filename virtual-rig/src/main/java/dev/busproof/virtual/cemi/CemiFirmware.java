package dev.busproof.virtual.cemi;

import dev.busproof.engine.operator.Handling;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.Site;
import dev.busproof.virtual.emi.EmiDevice;
import dev.busproof.virtual.emi.LinkFault;
import dev.busproof.virtual.host.EmiFirmware;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What speaks cEMI in the reference devices of the EMI suite. */
public final class CemiFirmware {
    private static final List<Fault> OF_THE_LINK_LAYER = List.of(
            LinkFault.MONITOR_STRIPS_CHECK_OCTET,
            LinkFault.MONITOR_DROPS_ACKNOWLEDGEMENTS,
            LinkFault.OWN_ADDRESS_NOT_INSERTED,
            LinkFault.PRIORITY_ALWAYS_LOW,
            LinkFault.CONFIRMS_UNACKNOWLEDGED,
            LinkFault.GROUPS_NOT_FILTERED,
            LinkFault.EVERY_REPEAT_DROPPED,
            LinkFault.POLL_SLOTS_NOT_FILLED,
            LinkFault.POLL_COUNT_IN_THREE_BITS);

    private CemiFirmware() {}

    /** Adds cEMI to the formats of a layered device. */
    public static EmiFirmware install(Site site, EmiDevice layered, Predicate<Fault> seeded) {
        return device(site, layered, seeded);
    }

    /** The same behind KNXnet/IP, which carries cEMI alone. */
    public static void installOnNetwork(Site site, EmiDevice layered, Predicate<Fault> seeded) {
        IpLink.install(site, device(site, layered, seeded));
    }

    private static CemiDevice device(Site site, EmiDevice layered, Predicate<Fault> seeded) {
        var device = new CemiDevice(site.scheduler(), layered, seeded);
        site.reactions().put(Handling.CAUSE_NOTIFICATIONS, device::announceState);
        return device;
    }

    public static List<Fault> faults() {
        return Stream.concat(OF_THE_LINK_LAYER.stream(), Stream.of(CemiFault.values()))
                .toList();
    }

    /** Over KNXnet/IP, no connection is left for M_Reset.ind. */
    public static boolean showsOnNetwork(Fault fault) {
        return fault != CemiFault.CEMI_RESET_NOT_INDICATED && fault != CemiFault.CEMI_POWER_UP_NOT_INDICATED;
    }

    /** What is declared of it beyond its formats. */
    public static Map<String, String> declaration(boolean onNetwork) {
        var items = new TreeMap<String, String>();
        Stream.of("raw", "poll", "address-table", "delay", "other-objects", "notifies", "functions")
                .forEach(option -> items.put("emi.cemi-" + option, "true"));
        items.put("emi.cemi-reset-indicated", Boolean.toString(!onNetwork));
        items.put("emi.cemi-power-up-indicated", Boolean.toString(!onNetwork));
        items.put("emi.codes-confirmed", "true");
        items.put("emi.cemi-max-apdu", Integer.toString(MediumAccess.MAX_APDU));
        items.put("emi.cemi-monitor-info", "03, 04, 06");
        items.put("emi.cemi-link-info", "06");
        items.put("emi.cemi-start-mode", "no-layer");
        items.put(
                "emi.cemi-read-only",
                "0/1=0000, 0/11=000000000863, 0/12=0000, 0/56=0037, 0/57=XX, 0/58=XX, 0/71=0000+0001+0006+0008, "
                        + "1/1=0001, 6/1=0006, 8/1=0008, 8/51=0002, 8/53=0002, 8/54=03+04+05+06");
        items.put("emi.cemi-writable", "8/52=01|00, 0/21=4B+4E+58, 0/54=01|00, 1/23=110A+FFFE|110A+FFFD");
        items.put("emi.cemi-refused-writes", "0/54=80:02");
        items.put("emi.cemi-notified", "0/54=XX, 8/53=0002");
        items.put("emi.cemi-commands", "6/56=0001:0001, 6/56=0008:FF08");
        items.put("emi.cemi-state-reads", "6/56=0001:0001, 6/56=0008:FF08, 6/56=0002:FF02");
        if (onNetwork) {
            items.put("knxip.routing", "false");
            items.put("knxip.remote-configuration", "false");
        }
        return items;
    }
}
