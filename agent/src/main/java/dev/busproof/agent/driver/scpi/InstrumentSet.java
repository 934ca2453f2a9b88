package dev.busproof.agent.driver.scpi;

import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.rig.Instruments;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The instruments that a rig file names. */
public record InstrumentSet(List<ScpiInstrument.Meter> meters, ScpiInstrument.@Nullable Supply supply) {
    public static final InstrumentSet NONE = new InstrumentSet(List.of(), null);

    /** What they let a rig do. */
    public Set<Equipment> equipment() {
        return Stream.concat(
                        meters.stream().map(meter -> meter.signal().equipment()),
                        Stream.ofNullable(supply).map(present -> Equipment.SUPPLY))
                .collect(Collectors.toSet());
    }

    /** Their tags in the lab's register. */
    public List<String> tags() {
        return Stream.concat(
                        meters.stream().map(ScpiInstrument.Meter::instrument),
                        Stream.ofNullable(supply).map(ScpiInstrument.Supply::instrument))
                .map(ScpiInstrument::equipment)
                .toList();
    }

    /** Dials nothing until a case reads or sets something. */
    public Instruments open(Supplier<Instant> clock) {
        return new ScpiInstruments(this, clock);
    }
}
