package dev.busproof.agent.rigfile;

import dev.busproof.agent.driver.Hosts;
import dev.busproof.agent.driver.scpi.InstrumentSet;
import dev.busproof.agent.driver.scpi.ScpiInstrument;
import dev.busproof.codec.text.DecimalMark;
import dev.busproof.engine.Durations;
import dev.busproof.engine.Ids;
import dev.busproof.engine.measure.Amount;
import dev.busproof.engine.measure.Signal;
import dev.busproof.engine.measure.Uncertainty;
import dev.busproof.engine.yaml.YamlSection;
import dev.busproof.engine.yaml.YamlValue;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The section {@code instruments} of a rig file, whose keys say what each instrument is wired to. */
final class InstrumentSection {
    private static final String SUPPLY = "bus-supply";
    private static final int MAX_SET_UP = 10;
    private static final Duration LONGEST_TIMEOUT = Duration.ofSeconds(60);
    private static final Pattern ONE_LINE = Pattern.compile("[ -~]{1,200}");
    private static final Pattern TAG = Pattern.compile("[^\\p{C}]{1,60}");

    private InstrumentSection() {}

    static InstrumentSet read(@Nullable YamlValue value) {
        if (value == null) {
            return InstrumentSet.NONE;
        }
        YamlSection section = value.section(
                Stream.concat(Ids.all(Signal.class).stream(), Stream.of(SUPPLY)).toArray(String[]::new));
        var meters = new ArrayList<ScpiInstrument.Meter>();
        for (Signal signal : Signal.values()) {
            YamlValue meter = section.get(Ids.of(signal));
            if (meter != null) {
                meters.add(meter(
                        signal,
                        meter.section("equipment", "address", "serial", "timeout", "set-up", "query", "uncertainty")));
            }
        }
        YamlValue supply = section.get(SUPPLY);
        return new InstrumentSet(
                List.copyOf(meters),
                supply == null
                        ? null
                        : supply(supply.section("equipment", "address", "serial", "timeout", "set-up", "header")));
    }

    /** The tags under {@code equipment}, and those of the instruments. */
    static List<String> inventory(@Nullable YamlValue listed, InstrumentSet instruments) {
        var tags = new TreeSet<String>(String.CASE_INSENSITIVE_ORDER);
        tags.addAll(instruments.tags());
        for (YamlValue item : listed == null ? List.<YamlValue>of() : listed.items()) {
            tags.add(item.as(InstrumentSection::tag));
        }
        return List.copyOf(tags);
    }

    private static ScpiInstrument.Meter meter(Signal signal, YamlSection section) {
        String usualQuery = switch (signal) {
            case BUS_VOLTAGE -> "MEAS:VOLT:DC?";
            case BUS_CURRENT -> "MEAS:CURR:DC?";
            // Oscilloscopes and source meters have no query in common.
            default -> section.require("query").text();
        };
        return new ScpiInstrument.Meter(
                instrument(section),
                signal,
                setUp(section),
                section.optional("query", text -> line(text, true)).orElse(usualQuery),
                section.require("uncertainty").as(text -> uncertainty(text, signal)));
    }

    private static ScpiInstrument.Supply supply(YamlSection section) {
        return new ScpiInstrument.Supply(
                instrument(section),
                setUp(section),
                section.optional("header", text -> line(text, false)).orElse("VOLT"));
    }

    private static ScpiInstrument instrument(YamlSection section) {
        return new ScpiInstrument(
                section.require("equipment").as(InstrumentSection::tag),
                section.require("address")
                        .as(text -> Hosts.parse(text.contains(":") ? text : text + ":" + ScpiInstrument.USUAL_PORT)),
                section.optional("serial", RigFile::text).orElse(null),
                section.optional("timeout", InstrumentSection::timeout).orElse(ScpiInstrument.USUAL_TIMEOUT));
    }

    private static List<String> setUp(YamlSection section) {
        var commands = new ArrayList<String>();
        YamlValue listed = section.get("set-up");
        for (YamlValue command : listed == null ? List.<YamlValue>of() : listed.items()) {
            if (commands.size() == MAX_SET_UP) {
                throw command.mistake("'set-up' takes at most " + MAX_SET_UP + " commands.");
            }
            commands.add(command.as(text -> line(text, false)));
        }
        return List.copyOf(commands);
    }

    private static Uncertainty uncertainty(String text, Signal signal) {
        Uncertainty uncertainty = Uncertainty.parse(text, DecimalMark::parseEither);
        if (uncertainty.terms().stream().anyMatch(term -> term.unit().isEmpty())) {
            throw new IllegalArgumentException(
                    "Give each part of the uncertainty its unit, as in 0.05 % + 2 m" + signal.unit() + ".");
        }
        if (uncertainty.of(new Amount(BigDecimal.ZERO, signal.unit())).number().signum() == 0) {
            throw new IllegalArgumentException(
                    "The uncertainty needs a part that stays when the reading is 0, as in 0.05 % + 2 m" + signal.unit()
                            + ".");
        }
        return uncertainty;
    }

    /** An answer that nobody waits for would be taken for the next one. */
    private static String line(String text, boolean query) {
        if (!ONE_LINE.matcher(text).matches()) {
            throw new IllegalArgumentException("A SCPI command is one line of up to 200 ASCII characters.");
        }
        if (text.chars().filter(character -> character == '?').count() != (query ? 1 : 0)) {
            throw new IllegalArgumentException(
                    "'" + text + "' must have " + (query ? "one" : "no") + " question mark.");
        }
        return text;
    }

    private static Duration timeout(String text) {
        Duration timeout = Durations.parse(text);
        if (timeout.toMillis() < 1 || timeout.compareTo(LONGEST_TIMEOUT) > 0) {
            throw new IllegalArgumentException("'" + text + "' is not between 1ms and 60s.");
        }
        return timeout;
    }

    private static String tag(String text) {
        if (!TAG.matcher(text).matches()) {
            throw new IllegalArgumentException("The tag of a piece of equipment has 1 to 60 visible characters.");
        }
        return text;
    }
}
