package dev.busproof.catalog.emi.layers;

import dev.busproof.codec.Hex;
import dev.busproof.codec.emi.EmiCodes;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.engine.Ids;
import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.settings.Parameter;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The message codes of the device under test: the usual ones, and in their place those that the lab declares. */
public final class MessageCodes {
    public static final Parameter<Boolean> CONFIRMED = Parameter.named(
                    "emi.codes-confirmed",
                    "The message codes were checked against KNX 3/6/3",
                    "Until then, a wrong or missing answer gives inconclusive if an unconfirmed code may be its cause.")
            .flag(false);

    private static final Pattern ENTRY = Pattern.compile("([\\w.]+)=(?:0[xX])?(\\p{XDigit}{2})");
    private static final Parameter<Map<EmiService, Integer>> EMI1 = overrides(EmiType.EMI1);
    private static final Parameter<Map<EmiService, Integer>> EMI2 = overrides(EmiType.EMI2);

    public static final List<Parameter<?>> ITEMS = List.of(CONFIRMED, EMI1, EMI2);

    private MessageCodes() {}

    public static EmiCodes of(Bench bench, EmiType format) {
        EmiCodes codes = EmiCodes.usual(format);
        for (Map.Entry<EmiService, Integer> own : bench.declared(item(format)).entrySet()) {
            codes = codes.with(own.getKey(), own.getValue());
        }
        return codes;
    }

    /** Whether a device that does not know the code is to blame for that. */
    static boolean isCertain(Bench bench, EmiType format, EmiService service) {
        return service.isConfirmed()
                || bench.declared(CONFIRMED)
                || bench.declared(item(format)).containsKey(service);
    }

    /** Why a check that rests on an unconfirmed code stays open. */
    public static String doubt(int code, String service, Parameter<?> item) {
        return "The code " + Hex.u8(code) + " for " + service + " is unconfirmed. Look it up in KNX 3/6/3, and declare "
                + item.name() + " or " + CONFIRMED.name() + ".";
    }

    static Parameter<Map<EmiService, Integer>> item(EmiType format) {
        return format == EmiType.EMI1 ? EMI1 : EMI2;
    }

    /** One for each of these services whose codes are not confirmed. */
    public static Erratum[] errata(EmiService... services) {
        return Stream.of(services)
                .filter(service -> !service.isConfirmed())
                .map(MessageCodes::erratum)
                .toArray(Erratum[]::new);
    }

    private static Erratum erratum(EmiService service) {
        return new Erratum(
                "emi-code-" + Ids.of(service),
                "The text prints no code for " + service + ". It stands in KNX 3/6/3, which was not at hand.",
                usualCode(service, EmiType.EMI1) + " and " + usualCode(service, EmiType.EMI2)
                        + ", by unconfirmed copies of the code table. " + EMI1.name() + " and " + EMI2.name()
                        + " override this. A confirmation without a code is not demanded.");
    }

    private static String usualCode(EmiService service, EmiType format) {
        OptionalInt code = service.usualCode(format);
        return format + " has " + (code.isPresent() ? Hex.u8(code.getAsInt()) : "no known code");
    }

    private static Parameter<Map<EmiService, Integer>> overrides(EmiType format) {
        return Parameter.named(
                        "emi." + Ids.of(format) + "-codes",
                        "Its own message codes in " + format,
                        "Those that differ from the usual ones or have none, in hex: T_Connect.req=43 T_Connect.con=86")
                .text("", MessageCodes::parse);
    }

    private static Map<EmiService, Integer> parse(String text) {
        var codes = new EnumMap<EmiService, Integer>(EmiService.class);
        codes.putAll(entries(text, "T_Connect.req=43", MessageCodes::serviceNamed, EmiService::toString));
        return codes;
    }

    /** Reads a list of services, each with its code. */
    public static <S> Map<S, Integer> entries(
            String text, String example, Function<String, S> named, Function<S, String> nameOf) {
        var codes = new LinkedHashMap<S, Integer>();
        for (String entry : text.isEmpty() ? new String[0] : text.split("[\\s,]+", 0)) {
            Matcher parts = ENTRY.matcher(entry);
            if (!parts.matches()) {
                throw new IllegalArgumentException(
                        "'" + entry + "' is not a service with two hex digits, such as " + example + ".");
            }
            S service = named.apply(parts.group(1));
            if (codes.put(service, Integer.parseInt(parts.group(2), 16)) != null) {
                throw new IllegalArgumentException(nameOf.apply(service) + " is given twice.");
            }
        }
        return codes;
    }

    private static EmiService serviceNamed(String name) {
        return Stream.of(EmiService.values())
                .filter(service -> service.toString().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + name + "' is no service of EMI1 or EMI2."));
    }
}
