package dev.busproof.engine.settings;

import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.Durations;
import dev.busproof.engine.Ids;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A typed value that a rig or a run may set: a parameter of cases, or an item of a device's declaration. */
public final class Parameter<T> {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}|0[xX]\\p{XDigit}{1,7}");

    private static final int MAX_TEXT = 1000;

    /** The first half of a parameter's definition; the second gives its type and default. */
    public record Name(String name, String label, String help) {
        public Parameter<Integer> integer(String byDefault, String min, String max) {
            return ranged(ParameterDescription.Type.INTEGER, Parameter::parseInteger, byDefault, min, max);
        }

        public Parameter<Duration> duration(String byDefault, String min, String max) {
            return ranged(ParameterDescription.Type.DURATION, Durations::parse, byDefault, min, max);
        }

        public Parameter<Boolean> flag(boolean byDefault) {
            return plain(ParameterDescription.Type.FLAG, Parameter::parseFlag, Boolean.toString(byDefault), List.of());
        }

        public <E extends Enum<E>> Parameter<E> choice(E byDefault) {
            Class<E> type = byDefault.getDeclaringClass();
            return plain(
                    ParameterDescription.Type.CHOICE, text -> Ids.parse(type, text), Ids.of(byDefault), Ids.all(type));
        }

        public Parameter<GroupAddress> groupAddress(String byDefault) {
            return plain(ParameterDescription.Type.GROUP_ADDRESS, GroupAddress::parse, byDefault, List.of());
        }

        public Parameter<IndividualAddress> individualAddress(String byDefault) {
            return plain(ParameterDescription.Type.INDIVIDUAL_ADDRESS, IndividualAddress::parse, byDefault, List.of());
        }

        /** @param parser throws an {@code IllegalArgumentException} with a sentence for the user */
        public <V> Parameter<V> text(String byDefault, Function<String, V> parser) {
            return plain(ParameterDescription.Type.TEXT, text -> parser.apply(limited(text)), byDefault, List.of());
        }

        private static String limited(String text) {
            if (text.length() > MAX_TEXT) {
                throw new IllegalArgumentException("The value has more than " + MAX_TEXT + " characters.");
            }
            return text;
        }

        private <V> Parameter<V> plain(
                ParameterDescription.Type type, Function<String, V> parser, String byDefault, List<String> choices) {
            return new Parameter<>(
                    new ParameterDescription(name, label, help, type, byDefault, null, null, choices), parser);
        }

        private <V extends Comparable<V>> Parameter<V> ranged(
                ParameterDescription.Type type, Function<String, V> parser, String byDefault, String min, String max) {
            return new Parameter<>(
                            new ParameterDescription(name, label, help, type, byDefault, min, max, List.of()), parser)
                    .refusing(
                            value -> value.compareTo(parser.apply(min)) < 0 || value.compareTo(parser.apply(max)) > 0,
                            "is not between " + min + " and " + max);
        }
    }

    private final ParameterDescription description;
    private final Function<String, T> parser;

    private Parameter(ParameterDescription description, Function<String, T> parser) {
        this.description = description;
        this.parser = parser;
    }

    public static Name named(String name, String label, String help) {
        return new Name(name, label, help);
    }

    /** Rules out values with which a case would not test its clause. The complaint follows the value in a sentence. */
    public Parameter<T> refusing(Predicate<T> unfit, String complaint) {
        return new Parameter<>(description, text -> {
            T value = parser.apply(text);
            if (unfit.test(value)) {
                throw new IllegalArgumentException("'" + text + "' " + complaint + ".");
            }
            return value;
        });
    }

    public String name() {
        return description.name();
    }

    public ParameterDescription description() {
        return description;
    }

    /** @throws IllegalArgumentException naming the parameter and what is wrong with the value */
    public T parse(String text) {
        try {
            return parser.apply(text.strip());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(name() + ": " + e.getMessage(), e);
        }
    }

    /** Reads the spellings of yes and no that YAML writers use. */
    public static boolean parseFlag(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw new IllegalArgumentException("'" + text + "' is neither true nor false.");
        };
    }

    private static int parseInteger(String text) {
        if (!NUMBER.matcher(text).matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a whole number such as 66 or 0x42.");
        }
        boolean hex = text.length() > 2 && Character.toLowerCase(text.charAt(1)) == 'x';
        return hex ? Integer.parseInt(text.substring(2), 16) : Integer.parseInt(text);
    }

    /** This parameter, if it is a flag. */
    @SuppressWarnings("unchecked") // Only flag() gives a parameter this type.
    public Optional<Parameter<Boolean>> asFlag() {
        return description.type() == ParameterDescription.Type.FLAG
                ? Optional.of((Parameter<Boolean>) this)
                : Optional.empty();
    }
}
