package dev.busproof.catalog.couplers.bench;

import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import dev.busproof.engine.result.Check;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes the settings that are bits of properties, and puts the properties back afterwards. */
final class PropertyBits {
    private final CouplerBench bench;
    private final CouplerTool tool;
    /** By object type and property, as the coupler last showed them. Empty for one that it does not have. */
    private final Map<List<Integer>, Optional<Integer>> present = new HashMap<>();

    private final Map<List<Integer>, Integer> original = new LinkedHashMap<>();
    private boolean changed;

    PropertyBits(CouplerBench bench, CouplerTool tool) {
        this.bench = bench;
        this.tool = tool;
    }

    /** False if it cannot be set over the bus. */
    boolean set(BitSetting setting, String word) {
        List<Integer> property = List.of(setting.objectType(), setting.property());
        Integer before = bench.declared(setting.declared())
                ? present.computeIfAbsent(property, key -> octetIn(tool.read(key.get(0), key.get(1), 1)))
                        .orElse(null)
                : null;
        if (before == null) {
            return false;
        }
        int wanted = (before & ~setting.mask()) | setting.bitsFor(word);
        if (wanted != before) {
            original.putIfAbsent(property, before);
            changed = true;
            return write(property, wanted);
        }
        return true;
    }

    /** Whether anything was written since this was last asked. */
    boolean takeChanged() {
        boolean result = changed;
        changed = false;
        return result;
    }

    void forget() {
        present.clear();
    }

    /** Checks that what was written has survived a restart. */
    void confirmKept() {
        for (List<Integer> property : original.keySet()) {
            present.getOrDefault(property, Optional.empty())
                    .ifPresent(value -> check(property, value, reads(property, value)));
        }
    }

    private boolean reads(List<Integer> property, int value) {
        return octetIn(tool.read(property.get(0), property.get(1), 1)).equals(Optional.of(value));
    }

    private void check(List<Integer> property, int value, boolean holds) {
        bench.check(new Check(
                "Property " + property.get(1) + " of object type " + property.get(0),
                Hex.u8(value),
                holds ? Hex.u8(value) : "another value",
                holds,
                bench.lastSentNumber(),
                null));
    }

    void restore() {
        original.forEach((property, value) -> {
            changed = true;
            check(property, value, write(property, value) || reads(property, value));
        });
    }

    private boolean write(List<Integer> property, int value) {
        Optional<Integer> shown = octetIn(tool.write(property.get(0), property.get(1), 1, Octets.of(value)));
        shown.ifPresent(now -> present.put(property, shown));
        return shown.equals(Optional.of(value));
    }

    private static Optional<Integer> octetIn(Optional<Octets> value) {
        return value.filter(octets -> octets.length() == 1).map(octets -> octets.u8(0));
    }
}
