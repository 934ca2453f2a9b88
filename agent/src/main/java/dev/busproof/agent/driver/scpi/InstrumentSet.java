package dev.busproof.agent.driver.scpi;

import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.rig.Instruments;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The instruments that a rig file names. */
public record InstrumentSet(
        List<ScpiInstrument.Meter> meters,
        ScpiInstrument.@Nullable Supply supply,
        ScpiInstrument.@Nullable Generator generator,
        ScpiInstrument.@Nullable Counter counter) {
    public static final InstrumentSet NONE = new InstrumentSet(List.of(), null, null, null);

    /** What they let a rig do. */
    public Set<Equipment> equipment() {
        return Stream.of(
                        meters.stream().map(meter -> meter.signal().equipment()),
                        Stream.ofNullable(supply).map(present -> Equipment.SUPPLY),
                        Stream.ofNullable(generator).map(present -> Equipment.RF_GENERATOR),
                        Stream.ofNullable(counter).map(present -> Equipment.RF_COUNTER))
                .flatMap(Function.identity())
                .collect(Collectors.toSet());
    }

    /** Their tags in the lab's register. */
    public List<String> tags() {
        return Stream.of(
                        meters.stream().map(ScpiInstrument.Meter::instrument),
                        Stream.ofNullable(supply).map(ScpiInstrument.Supply::instrument),
                        Stream.ofNullable(generator).map(ScpiInstrument.Generator::instrument),
                        Stream.ofNullable(counter).map(ScpiInstrument.Counter::instrument))
                .flatMap(Function.identity())
                .map(ScpiInstrument::equipment)
                .toList();
    }

    /** Dials nothing until a case reads or sets something. */
    public Instruments open(Supplier<Instant> clock) {
        return new ScpiInstruments(this, clock);
    }
}
