package dev.busproof.catalog.couplers.bench;

import dev.busproof.engine.settings.Parameter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A setting of a coupler that is a few bits of a property with one octet (KNX 3/5/1).
 *
 * @param subject what an operator is told to set
 * @param declared the declaration item that allows writing the property
 * @param values the bits for each word that a sequence may use, at their place in the octet
 */
record BitSetting(
        String key,
        String subject,
        Parameter<Boolean> declared,
        int objectType,
        int property,
        int mask,
        Map<String, Integer> values) {
    /** By key. */
    static final Map<String, BitSetting> ALL = new LinkedHashMap<>();

    private static final int MAIN_LCCONFIG = 52;
    private static final int MAIN_LCGRPCONFIG = 54;
    private static final int SERVICE_CONTROL = 57;
    private static final int LTE_ROUTESELECT = 51;

    static {
        for (int side = 0; side < 2; side++) {
            String from = side == 0 ? "-from-main" : "-from-sub";
            String way = side == 0 ? " from main to sub" : " from sub to main";
            routing(
                    "broadcasts" + from,
                    "Broadcasts" + way,
                    MAIN_LCCONFIG + side,
                    0x08,
                    Map.of("pass", 0, "block", 0x08));
            routing("individual" + from, "Individually addressed frames" + way, MAIN_LCCONFIG + side, 0x03, modes(0));
            routing("low-groups" + from, "Main groups 0 to 13" + way, MAIN_LCGRPCONFIG + side, 0x03, modes(0));
            routing("high-groups" + from, "Main groups 14 to 31" + way, MAIN_LCGRPCONFIG + side, 0x0C, modes(2));
            routing(
                    "acknowledge" + from,
                    "Acknowledge frames" + way,
                    MAIN_LCCONFIG + side,
                    0xE0,
                    Map.of("routed", 0x60, "all", 0x80));
            add(new BitSetting(
                    "lte" + from,
                    "LTE frames" + way,
                    CouplerFeatures.LTE_PROPERTIES,
                    CouplerTool.LTE_OBJECT,
                    LTE_ROUTESELECT,
                    3 << (2 * side),
                    modes(2 * side)));
        }
        service(0, "source-check", "The check of source addresses (SNA inconsistency check)");
        service(1, "subnet-heartbeat", "The daily announcement of the subnet address (SNA heartbeat)");
        service(2, "subnet-update", "The announcement of a new subnet address (SNA update)");
        service(3, "subnet-read", "Answers to reads of the subnet address (SNA read)");
        service(4, "line-status", "Reports of the sub line's status");
    }

    private static Map<String, Integer> modes(int shift) {
        return Map.of("pass", 1 << shift, "block", 2 << shift, "filter", 3 << shift);
    }

    private static void routing(String key, String subject, int property, int mask, Map<String, Integer> values) {
        add(new BitSetting(
                key, subject, CouplerFeatures.ROUTING_PROPERTIES, CouplerTool.ROUTER_OBJECT, property, mask, values));
    }

    private static void service(int bit, String key, String subject) {
        add(new BitSetting(
                key,
                subject,
                CouplerFeatures.SERVICE_PROPERTY,
                CouplerTool.ROUTER_OBJECT,
                SERVICE_CONTROL,
                1 << bit,
                Map.of("on", 1 << bit, "off", 0)));
    }

    private static void add(BitSetting setting) {
        ALL.put(setting.key(), setting);
    }

    /** The settings that a key stands for: {@code groups} is both ranges, and a key without a side is both sides. */
    static List<BitSetting> named(String key) {
        return ALL.values().stream()
                .filter(setting -> setting.key.matches("(low-|high-)?" + key + "(-from-(main|sub))?"))
                .toList();
    }

    static Set<String> keys() {
        var keys = new TreeSet<String>();
        for (String key : ALL.keySet()) {
            String bothRanges = key.replaceFirst("^(low|high)-", "");
            Stream.of(key, bothRanges).forEach(it -> keys.addAll(List.of(it, it.replaceFirst("-from-.*", ""))));
        }
        return keys;
    }

    /** @throws IllegalArgumentException naming the words that there are */
    int bitsFor(String word) {
        Integer bits = values.get(word.toLowerCase(Locale.ROOT));
        if (bits == null) {
            throw new IllegalArgumentException(
                    "'" + word + "' is not one of " + String.join(", ", new TreeSet<>(values.keySet())) + ".");
        }
        return bits;
    }
}
