package dev.busproof.virtual.cemi;

import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.Site;
import dev.busproof.virtual.host.EmiFirmware;
import dev.busproof.virtual.host.EmiServer;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** What speaks cEMI in the reference devices of the EMI suite. */
public final class CemiFirmware {
    private CemiFirmware() {}

    public static EmiFirmware install(Site site, Predicate<Fault> seeded) {
        return (type, toHost) -> EmiServer.of(type, site.bus(), IndividualAddress.of(1, 0, 0), toHost);
    }

    public static List<Fault> faults() {
        return List.of();
    }

    /** What is declared of it beyond its formats. */
    public static Map<String, String> declaration() {
        return Map.of();
    }
}
