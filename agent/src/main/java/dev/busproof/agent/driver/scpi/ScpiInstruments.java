package dev.busproof.agent.driver.scpi;

import dev.busproof.engine.Ids;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.measure.Amount;
import dev.busproof.engine.measure.Exchange;
import dev.busproof.engine.measure.Signal;
import dev.busproof.engine.measure.Tuning;
import dev.busproof.engine.rig.BeyondEquipment;
import dev.busproof.engine.rig.Instruments;
import dev.busproof.engine.rig.RfGenerator;
import dev.busproof.engine.rig.RigFailure;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The instruments of a real rig. Each use has a connection of its own, so that an answer which came too late can never be
 * taken for that to a later question.
 */
final class ScpiInstruments implements Instruments {
    private final InstrumentSet wired;
    private final Supplier<Instant> clock;

    ScpiInstruments(InstrumentSet wired, Supplier<Instant> clock) {
        this.wired = wired;
        this.clock = clock;
    }

    @Override
    public Sample read(Signal signal, Consumer<Exchange> log) {
        return read(signal, UnaryOperator.identity(), log);
    }

    @Override
    public Sample read(Signal signal, Tuning tuning, Consumer<Exchange> log) {
        return read(signal, command -> Placeholders.fill(command, tuning), log);
    }

    @Override
    public RfGenerator startGenerator(Tuning tuning, int dbm, Consumer<Exchange> log) {
        ScpiInstrument.Generator generator = Optional.ofNullable(wired.generator())
                .orElseThrow(() -> new BeyondEquipment("The rig lacks " + Equipment.RF_GENERATOR.label() + "."));
        return ScpiGenerator.start(generator, tuning, dbm, clock, log);
    }

    @Override
    public long receptions(Consumer<Exchange> log) {
        ScpiInstrument.Counter counter = Optional.ofNullable(wired.counter())
                .orElseThrow(() -> new BeyondEquipment("The rig lacks " + Equipment.RF_COUNTER.label() + "."));
        BigDecimal total = talk(
                counter.instrument(), counter.setUp(), log, (dialogue, identity) -> dialogue.number(counter.query()));
        try {
            return total.longValueExact();
        } catch (ArithmeticException e) {
            throw new RigFailure(counter.instrument() + " gave " + total + ", which is no count.", e);
        }
    }

    private Sample read(Signal signal, UnaryOperator<String> fill, Consumer<Exchange> log) {
        ScpiInstrument.Meter meter = wired.meters().stream()
                .filter(each -> each.signal() == signal)
                .findFirst()
                .orElseThrow(() -> new BeyondEquipment("The rig has no instrument for " + Ids.of(signal) + "."));
        return talk(
                meter.instrument(),
                meter.setUp().stream().map(fill).toList(),
                log,
                (dialogue, identity) -> new Sample(
                        new Amount(dialogue.number(fill.apply(meter.query())), signal.unit()),
                        meter.uncertainty(),
                        meter.instrument().equipment() + " (" + identity + ")"));
    }

    @Override
    public BigDecimal supplySetting(Consumer<Exchange> log) {
        ScpiInstrument.Supply supply = supply();
        return talk(
                supply.instrument(),
                supply.setUp(),
                log,
                (dialogue, identity) -> dialogue.number(supply.header() + "?"));
    }

    @Override
    public void setSupply(BigDecimal volts, Consumer<Exchange> log) {
        ScpiInstrument.Supply supply = supply();
        var unused = talk(supply.instrument(), supply.setUp(), log, (dialogue, identity) -> {
            dialogue.command(supply.header() + " " + volts.toPlainString());
            return identity;
        });
    }

    private ScpiInstrument.Supply supply() {
        return Optional.ofNullable(wired.supply())
                .orElseThrow(() -> new RigFailure("The rig lacks " + Equipment.SUPPLY.label() + "."));
    }

    private <T> T talk(
            ScpiInstrument instrument,
            List<String> setUp,
            Consumer<Exchange> log,
            BiFunction<ScpiDialogue, String, T> work) {
        try (var connection = new ScpiConnection(instrument, clock, log)) {
            var dialogue = new ScpiDialogue(instrument, connection);
            String identity = dialogue.greet();
            setUp.forEach(dialogue::command);
            return work.apply(dialogue, identity);
        }
    }
}
