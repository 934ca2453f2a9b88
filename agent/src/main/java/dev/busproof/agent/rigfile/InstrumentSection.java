package dev.busproof.agent.rigfile;

import dev.busproof.agent.driver.Hosts;
import dev.busproof.agent.driver.scpi.InstrumentSet;
import dev.busproof.agent.driver.scpi.Placeholders;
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
    private static final String GENERATOR = "rf-generator";
    private static final String COUNTER = "rf-counter";
    private static final BigDecimal MOST_LOSS = BigDecimal.valueOf(150);
    private static final int MAX_SET_UP = 10;
    private static final Duration LONGEST_TIMEOUT = Duration.ofSeconds(60);
    private static final Pattern ONE_LINE = Pattern.compile("[ -~]{1,200}");
    private static final Pattern TAG = Pattern.compile("[^\\p{C}]{1,60}");

    private InstrumentSection() {}

    static InstrumentSet read(@Nullable YamlValue value) {
        if (value == null) {
            return InstrumentSet.NONE;
        }
        YamlSection section =
                value.section(Stream.concat(Ids.all(Signal.class).stream(), Stream.of(SUPPLY, GENERATOR, COUNTER))
                        .toArray(String[]::new));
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
                        : supply(supply.section("equipment", "address", "serial", "timeout", "set-up", "header")),
                generator(section.get(GENERATOR)),
                counter(section.get(COUNTER)));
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
        List<String> known = signal.tuned() ? Placeholders.OF_TUNING : List.of();
        return new ScpiInstrument.Meter(
                instrument(section),
                signal,
                commands(section, "set-up", known),
                section.optional("query", text -> Placeholders.check(line(text, true), known))
                        .orElse(usualQuery),
                section.require("uncertainty").as(text -> uncertainty(text, signal.unit())));
    }

    private static ScpiInstrument.Supply supply(YamlSection section) {
        return new ScpiInstrument.Supply(
                instrument(section),
                setUp(section),
                section.optional("header", text -> line(text, false)).orElse("VOLT"));
    }

    private static ScpiInstrument.@Nullable Generator generator(@Nullable YamlValue value) {
        if (value == null) {
            return null;
        }
        YamlSection section = value.section(
                "equipment", "address", "serial", "timeout", "start", "telegram", "stop", "path-loss", "uncertainty");
        List<String> start = commands(section, "start", Placeholders.OF_SETTING);
        // With one of them left out, a run would not be what its result says.
        for (String needed : Placeholders.OF_SETTING) {
            if (start.stream().noneMatch(command -> command.contains(needed))) {
                throw section.require("start").mistake("'start' must set " + needed + ".");
            }
        }
        List<String> telegram = commands(section, "telegram", Placeholders.OF_TELEGRAM);
        if (Placeholders.OF_TELEGRAM.stream().noneMatch(String.join(" ", telegram)::contains)) {
            throw section.require("telegram")
                    .mistake("'telegram' must use one of " + String.join(", ", Placeholders.OF_TELEGRAM) + ".");
        }
        List<String> stop = commands(section, "stop", List.of());
        return new ScpiInstrument.Generator(
                instrument(section),
                start,
                telegram,
                stop.isEmpty() ? List.of("OUTP OFF") : stop,
                section.require("path-loss").as(InstrumentSection::loss),
                section.require("uncertainty").as(text -> uncertainty(text, "dBm")));
    }

    private static ScpiInstrument.@Nullable Counter counter(@Nullable YamlValue value) {
        if (value == null) {
            return null;
        }
        YamlSection section = value.section("equipment", "address", "serial", "timeout", "set-up", "query");
        return new ScpiInstrument.Counter(
                instrument(section), setUp(section), section.require("query").as(text -> line(text, true)));
    }

    private static BigDecimal loss(String text) {
        BigDecimal loss = Amount.parse(text, DecimalMark::parseEither)
                .withUnitIfNone("dB")
                .in("dB");
        if (loss.signum() < 0 || loss.compareTo(MOST_LOSS) > 0) {
            throw new IllegalArgumentException("'" + text + "' is not between 0 dB and " + MOST_LOSS + " dB.");
        }
        return loss;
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
        return commands(section, "set-up", List.of());
    }

    private static List<String> commands(YamlSection section, String key, List<String> placeholders) {
        var commands = new ArrayList<String>();
        YamlValue listed = section.get(key);
        for (YamlValue command : listed == null ? List.<YamlValue>of() : listed.items()) {
            if (commands.size() == MAX_SET_UP) {
                throw command.mistake("'" + key + "' takes at most " + MAX_SET_UP + " commands.");
            }
            commands.add(command.as(text -> Placeholders.check(line(text, false), placeholders)));
        }
        return List.copyOf(commands);
    }

    private static Uncertainty uncertainty(String text, String unit) {
        String example = switch (unit) {
            case "dBm" -> "1.5 dB";
            case "°C" -> "0.5 °C";
            default -> "0.05 % + 2 m" + unit;
        };
        Uncertainty uncertainty = Uncertainty.parse(text, DecimalMark::parseEither);
        if (uncertainty.terms().stream().anyMatch(term -> term.unit().isEmpty())) {
            throw new IllegalArgumentException("Give each part of the uncertainty its unit, as in " + example + ".");
        }
        if (uncertainty.of(new Amount(BigDecimal.ZERO, unit)).number().signum() == 0) {
            throw new IllegalArgumentException(
                    "The uncertainty needs a part that stays when the reading is 0, as in " + example + ".");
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
