package dev.busproof.agent.driver.scpi;

import dev.busproof.codec.rf.Emission;
import dev.busproof.engine.measure.Amount;
import dev.busproof.engine.measure.Exchange;
import dev.busproof.engine.measure.Tuning;
import dev.busproof.engine.rig.Instruments;
import dev.busproof.engine.rig.RfGenerator;
import dev.busproof.engine.rig.RigFailure;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A signal generator. It keeps one connection for a run of telegrams, and is switched off over a new one. */
final class ScpiGenerator implements RfGenerator {
    private final ScpiInstrument.Generator wired;
    private final Supplier<Instant> clock;
    private final Consumer<Exchange> log;
    private final ScpiConnection connection;
    private final ScpiDialogue dialogue;
    private final Instruments.Sample level;
    private final List<Exchange> ofTelegram = new ArrayList<>();
    private boolean quiet;

    private ScpiGenerator(ScpiInstrument.Generator wired, int dbm, Supplier<Instant> clock, Consumer<Exchange> log) {
        this.wired = wired;
        this.clock = clock;
        this.log = log;
        this.connection = new ScpiConnection(wired.instrument(), clock, this::note);
        this.dialogue = new ScpiDialogue(wired.instrument(), connection);
        try {
            String source = wired.instrument().equipment() + " (" + dialogue.greet() + ")";
            this.level =
                    new Instruments.Sample(new Amount(BigDecimal.valueOf(dbm), "dBm"), wired.uncertainty(), source);
        } catch (RigFailure e) {
            connection.close();
            throw e;
        }
    }

    static RfGenerator start(
            ScpiInstrument.Generator wired, Tuning tuning, int dbm, Supplier<Instant> clock, Consumer<Exchange> log) {
        var generator = new ScpiGenerator(wired, dbm, clock, log);
        BigDecimal output = wired.pathLoss().add(BigDecimal.valueOf(dbm));
        try {
            wired.on().forEach(command -> generator.dialogue.command(Placeholders.fill(command, tuning, output)));
            return generator;
        } catch (RigFailure e) {
            try (generator) {
                throw e;
            }
        }
    }

    @Override
    public Instruments.Sample level() {
        return level;
    }

    @Override
    public void send(Emission telegram) {
        ofTelegram.clear();
        try {
            wired.telegram().forEach(command -> dialogue.command(Placeholders.fill(command, telegram)));
        } catch (RigFailure e) {
            ofTelegram.forEach(log);
            throw e;
        }
        quiet = true;
    }

    @Override
    public void close() {
        connection.close();
        try (var fresh = new ScpiConnection(wired.instrument(), clock, log)) {
            var parting = new ScpiDialogue(wired.instrument(), fresh);
            parting.greet();
            wired.off().forEach(parting::command);
        }
    }

    private void note(Exchange said) {
        if (quiet) {
            ofTelegram.add(said);
        } else {
            log.accept(said);
        }
    }
}
