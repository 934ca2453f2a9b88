package dev.busproof.codec.emi;

import dev.busproof.codec.Octets;
import dev.busproof.codec.Range;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The message codes that one device uses in EMI1 or EMI2. */
public final class EmiCodes {
    private static final EmiCodes USUAL_EMI1 = tabulate(EmiType.EMI1);
    private static final EmiCodes USUAL_EMI2 = tabulate(EmiType.EMI2);

    private final EmiType type;
    private final Map<EmiService, Integer> codes;
    private final Map<Integer, List<EmiService>> services;

    private EmiCodes(EmiType type, Map<EmiService, Integer> codes) {
        this.type = type;
        this.codes = codes;
        this.services = codes.keySet().stream().collect(Collectors.groupingBy(codes::get));
    }

    public static EmiCodes usual(EmiType type) {
        return switch (type) {
            case EMI1 -> USUAL_EMI1;
            case EMI2 -> USUAL_EMI2;
            case CEMI -> throw new IllegalArgumentException("cEMI has a decoder of its own.");
        };
    }

    private static EmiCodes tabulate(EmiType type) {
        var codes = new EnumMap<EmiService, Integer>(EmiService.class);
        for (EmiService service : EmiService.values()) {
            service.usualCode(type).ifPresent(code -> codes.put(service, code));
        }
        return new EmiCodes(type, codes);
    }

    public EmiCodes with(EmiService service, int code) {
        var changed = new EnumMap<>(codes);
        changed.put(service, Range.check("A message code", code, 0xFF));
        return new EmiCodes(type, changed);
    }

    public EmiType type() {
        return type;
    }

    public boolean has(EmiService service) {
        return codes.containsKey(service);
    }

    /** @throws IllegalArgumentException if the service has no code here */
    public int codeOf(EmiService service) {
        Integer code = codes.get(service);
        if (code == null) {
            throw new IllegalArgumentException(type + " has no code for " + service + ".");
        }
        return code;
    }

    /** @throws IllegalArgumentException if the service has no code here */
    public Octets encode(EmiService service, Octets content) {
        return Octets.of(codeOf(service)).plus(content);
    }

    /** The layouts are the same in both types, so the message may be of either. */
    public Octets encode(ServiceMessage message) {
        return encode(message.service(), message.content());
    }

    /** Among the services of a code, the selected layer decides, and then the layout that fits. */
    public Optional<EmiService> serviceOf(Octets message, ExitLayer selected) {
        List<EmiService> all = message.isEmpty() ? List.of() : services.getOrDefault(message.u8(0), List.of());
        if (all.size() < 2) {
            return all.stream().findFirst();
        }
        List<EmiService> offered = all.stream()
                .filter(service -> service.layer().orElse(selected) == selected)
                .toList();
        List<EmiService> candidates = offered.isEmpty() ? all : offered;
        return candidates.stream()
                .filter(service -> Emi.fits(type, service, message.from(1)))
                .findFirst()
                .or(() -> candidates.stream().findFirst());
    }
}
