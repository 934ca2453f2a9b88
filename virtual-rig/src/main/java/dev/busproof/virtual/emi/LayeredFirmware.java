package dev.busproof.virtual.emi;

import dev.busproof.codec.Hex;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.engine.operator.Handling;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.Site;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What speaks EMI1 and EMI2 in the reference devices of the EMI suite. */
public final class LayeredFirmware {
    private LayeredFirmware() {}

    public static EmiDevice install(Site site, Predicate<Fault> seeded) {
        var device = new EmiDevice(site.scheduler(), site.bus(), seeded);
        site.reactions().put(Handling.START_TIMER, device::pressTimerButton);
        return device;
    }

    /** Each of them shows in EMI2. */
    public static List<Fault> faults(EmiType type) {
        return type == EmiType.EMI2
                ? Stream.<Fault[]>of(LinkFault.values(), StackFault.values(), UpperFault.values())
                        .flatMap(Stream::of)
                        .toList()
                : List.of();
    }

    /** What is declared of it beyond its formats. */
    public static Map<String, String> declaration() {
        String codes = EmiDevice.OWN_CODES.entrySet().stream()
                .map(own -> own.getKey() + "=" + Hex.u8(own.getValue()))
                .collect(Collectors.joining(" "));
        return Map.of("emi.codes-confirmed", "true", "emi.emi2-codes", codes);
    }
}
