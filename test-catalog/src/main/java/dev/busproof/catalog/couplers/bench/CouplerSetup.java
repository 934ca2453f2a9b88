package dev.busproof.catalog.couplers.bench;

import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.operator.Handling;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.settings.Parameter;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Carries out the {@code prepare} steps of a sequence: over the bus where it can, and otherwise through the operator. */
final class CouplerSetup {
    private static final String ADDRESS = "address";
    private static final String FILTER_TABLE = "filter-table";
    private static final String LTE_TABLE = "lte-table";
    private static final String PROGRAMMING_MODE = "programming-mode";
    private static final String POWER = "power";
    private static final String SUB_LINE_POWER = "sub-line-power";
    private static final List<String> SWITCHES = List.of(POWER, SUB_LINE_POWER);

    /** Each key, with what refuses a wrong value. */
    static final Map<String, Consumer<String>> CHECKS = checks();

    private final CouplerBench bench;
    private final CouplerTool tool;
    private final PropertyBits bits;
    private final Addressing addressing;
    private final FilterTable filterTable;
    private final LteTable lteTable;
    private final PowerSwitch power;
    private final PowerSwitch subLinePower;
    private final Map<String, String> wanted = new LinkedHashMap<>();
    private final Map<String, String> applied = new HashMap<>();
    private final Set<String> byOperator = new LinkedHashSet<>();
    private @Nullable Boolean formerProgrammingMode;
    private boolean restoreOwed;
    private boolean setByOperator;

    CouplerSetup(CouplerBench bench, CouplerTool tool) {
        this.bench = bench;
        this.tool = tool;
        this.bits = new PropertyBits(bench, tool);
        this.addressing = new Addressing(bench, tool);
        this.filterTable = new FilterTable(bench, tool);
        this.lteTable = new LteTable(bench, tool);
        this.power = new PowerSwitch(
                bench,
                Handling.POWER_OFF_DEVICE,
                "Pull the terminal that feeds the coupler, and leave both lines powered.",
                Handling.POWER_ON_DEVICE,
                "Plug the terminal back into the coupler.");
        this.subLinePower = new PowerSwitch(
                bench,
                Handling.POWER_OFF_SUB_LINE,
                "Switch the supply of the sub line off.",
                Handling.POWER_ON_SUB_LINE,
                "Switch the supply of the sub line on again.");
    }

    private static Map<String, Consumer<String>> checks() {
        var checks = new TreeMap<String, Consumer<String>>();
        BitSetting.keys().forEach(key -> checks.put(key, BitSetting.named(key).get(0)::bitsFor));
        checks.put(ADDRESS, IndividualAddress::parse);
        checks.put(FILTER_TABLE, content -> RoutingTable.parse(content, FilterTable.Range::parse));
        checks.put(LTE_TABLE, content -> RoutingTable.parse(content, LteTable::entry));
        Stream.of(PROGRAMMING_MODE, POWER, SUB_LINE_POWER).forEach(key -> checks.put(key, Parameter::parseFlag));
        return Collections.unmodifiableMap(checks);
    }

    boolean subLineIsOff() {
        return subLinePower.isOff();
    }

    /** A step is about to write an address, which the coupler may or may not take. */
    void addressMayBecome(IndividualAddress address) {
        oweRestore();
        tool.mayBeAt(address);
        wanted.remove(ADDRESS);
        applied.remove(ADDRESS);
        applied.remove(PROGRAMMING_MODE);
    }

    /** Gives the reason if the coupler does not have all that was asked for so far. */
    Optional<String> apply(Map<String, String> settings) {
        bench.prepare("Prepare the coupler: "
                + settings.entrySet().stream()
                        .map(entry -> entry.getKey() + " " + entry.getValue())
                        .collect(Collectors.joining(", ")));
        oweRestore();
        if (wanted.isEmpty()
                && settings.keySet().stream().anyMatch(key -> key.matches(".*(groups|individual|lte).*"))) {
            want("acknowledge", "routed");
        }
        settings.forEach(this::want);
        if (isWanted(POWER, true) && power.isOff()) {
            var unused = power.set(true);
            applied.remove(PROGRAMMING_MODE);
            bench.awaitCoupler();
        }
        Optional<String> refusal = power.isOff() ? Optional.empty() : makeSettings();
        if (!isWanted(SUB_LINE_POWER, true)) {
            bench.closeSubLine();
        }
        return refusal.or(() -> subLinePower.set(isWanted(SUB_LINE_POWER, true)))
                .or(() -> power.set(isWanted(POWER, true)));
    }

    private void want(String key, String value) {
        List<BitSetting> parts = BitSetting.named(key);
        parts.forEach(part -> wanted.put(part.key(), value.toLowerCase(Locale.ROOT)));
        if (parts.isEmpty()) {
            wanted.put(key, value);
        }
    }

    private boolean isWanted(String flag, boolean byDefault) {
        return Parameter.parseFlag(wanted.getOrDefault(flag, Boolean.toString(byDefault)));
    }

    private Optional<String> makeSettings() {
        if (tool.possibleAddresses().size() > 1) {
            bench.awaitCoupler();
        }
        makeOverBus();
        return pending().isEmpty() ? Optional.empty() : askOperator().or(this::makeAgain);
    }

    /** The address comes after the services that would announce it, and the programming mode after the restart that would end it. */
    private void makeOverBus() {
        IndividualAddress before = tool.address();
        boolean tablesPending = isPending(FILTER_TABLE) || isPending(LTE_TABLE);
        pending().stream()
                .filter(key -> !key.equals(ADDRESS) && !key.equals(PROGRAMMING_MODE))
                .forEach(this::setOverBus);
        setOverBus(ADDRESS);
        if ((bits.takeChanged() || tablesPending || !before.equals(tool.address())) && restartIfNeeded()) {
            applied.remove(PROGRAMMING_MODE);
            bits.confirmKept();
        }
        setOverBus(PROGRAMMING_MODE);
    }

    /** A download by the operator's tool may have undone what was set over the bus. */
    private Optional<String> makeAgain() {
        bits.forget();
        applied.keySet().retainAll(byOperator);
        makeOverBus();
        return Optional.of(pending())
                .filter(keys -> !keys.isEmpty())
                .map(keys ->
                        "After the operator's set-up, the coupler no longer takes: " + String.join(", ", keys) + ".");
    }

    private List<String> pending() {
        return wanted.keySet().stream()
                .filter(key -> !SWITCHES.contains(key) && isPending(key))
                .toList();
    }

    private boolean isPending(String key) {
        return wanted.containsKey(key) && !Objects.equals(wanted.get(key), applied.get(key));
    }

    private void setOverBus(String key) {
        String value = wanted.get(key);
        if (value == null || !isPending(key)) {
            return;
        }
        applied.remove(key);
        byOperator.remove(key);
        boolean done = switch (key) {
            case ADDRESS -> addressing.moveTo(IndividualAddress.parse(value));
            case FILTER_TABLE ->
                (bench.declared(CouplerFeatures.ROUTING_PROPERTIES) || value.equalsIgnoreCase(RoutingTable.KEPT))
                        && filterTable.set(value);
            case LTE_TABLE -> bench.declared(CouplerFeatures.LTE_PROPERTIES) && lteTable.set(value);
            case PROGRAMMING_MODE -> {
                formerProgrammingMode = formerProgrammingMode == null
                        ? addressing.programmingMode().orElse(null)
                        : formerProgrammingMode;
                yield addressing.setProgrammingMode(Parameter.parseFlag(value));
            }
            default -> bits.set(Objects.requireNonNull(BitSetting.ALL.get(key)), value);
        };
        if (done) {
            applied.put(key, value);
        }
    }

    private Optional<String> askOperator() {
        List<String> keys = Stream.concat(byOperator.stream().filter(applied::containsKey), pending().stream())
                .toList();
        Optional<String> refusal = bench.offer(
                Handling.UNKNOWN,
                "Set the coupler up with its own tool. "
                        + keys.stream()
                                .map(key -> subjectOf(key) + ": " + wanted.get(key) + ".")
                                .collect(Collectors.joining(" ")));
        if (refusal.isEmpty()) {
            setByOperator = true;
            byOperator.addAll(keys);
            keys.forEach(key -> applied.put(key, wanted.get(key)));
            if (keys.contains(ADDRESS)) {
                confirmAddress(IndividualAddress.parse(Objects.requireNonNull(wanted.get(ADDRESS))));
            } else {
                bench.awaitCoupler();
            }
        }
        return refusal;
    }

    private void confirmAddress(IndividualAddress address) {
        tool.mayBeAt(address);
        if (!bench.answersManagement()) {
            tool.foundAt(address);
        }
        bench.awaitCoupler();
        bench.check(new Check(
                "Address of the coupler",
                address.toString(),
                tool.address().toString(),
                tool.address().equals(address),
                bench.lastSentNumber(),
                null));
    }

    private static String subjectOf(String key) {
        return switch (key) {
            case ADDRESS -> "Individual address";
            case FILTER_TABLE -> "Filter table (group addresses in hex)";
            case LTE_TABLE -> "LTE table (the way that is free, format, base and mask)";
            case PROGRAMMING_MODE -> "Programming mode";
            default -> Objects.requireNonNull(BitSetting.ALL.get(key)).subject();
        };
    }

    private boolean restartIfNeeded() {
        boolean needed = bench.declared(CouplerFeatures.RESTART_TO_APPLY) && bench.answersManagement();
        if (needed) {
            tool.restart();
        }
        return needed;
    }

    private void oweRestore() {
        if (!restoreOwed) {
            restoreOwed = true;
            bench.restoreAfterwards("Put the coupler's settings back", this::restore);
        }
    }

    private void restore() {
        IndividualAddress home = bench.parameter(CouplerRig.ADDRESS);
        bench.awaitCoupler();
        boolean moved = !tool.address().equals(home);
        boolean atHome = addressing.moveTo(home);
        bits.restore();
        boolean groupsReloaded = filterTable.restore();
        boolean lteReloaded = lteTable.restore();
        if (bits.takeChanged() || groupsReloaded || lteReloaded || moved) {
            restartIfNeeded();
        }
        if (formerProgrammingMode != null) {
            boolean back = addressing.setProgrammingMode(formerProgrammingMode);
            setByOperator |= !back;
        }
        if (setByOperator || !atHome) {
            bench.instruct(
                    Handling.UNKNOWN,
                    "Give the coupler back the settings that it had before this case, with the address " + home + ".");
            confirmAddress(home);
        }
    }
}
