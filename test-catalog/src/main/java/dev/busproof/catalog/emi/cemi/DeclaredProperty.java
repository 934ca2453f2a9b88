package dev.busproof.catalog.emi.cemi;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Property;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One entry of a list in the declaration, such as {@code 8/51=0002}. Elements of an array are joined by {@code +},
 * values to choose from by {@code |}, and {@code :} comes before an answer.
 *
 * @param choices at least one value, each as its elements
 */
record DeclaredProperty(Property property, List<List<ValuePattern>> choices, Optional<ValuePattern> answer) {
    /** What one message can count. */
    private static final int MAX_ELEMENTS = 15;

    private static final Pattern ENTRY = Pattern.compile("(\\d{1,5})\\h*/\\h*(\\d{1,3})\\h*=([^:]+)(?::(.+))?");

    /** What a list holds, and so what its entries must look like. */
    enum Kind {
        READ("8/51=0002 or 0/71=XXXX+XXXX"),
        WRITTEN("0/54=00|01 or 1/23=1000+FFFE, without XX"),
        ANSWERED("6/56=0001:0001, without XX before the colon"),
        REFUSED("0/54=80:01, with one octet after the colon and no XX");

        private final String example;

        Kind(String example) {
            this.example = example;
        }

        List<DeclaredProperty> parse(String text) {
            return Stream.of(text.split("[,;\\n]"))
                    .map(entry -> entry.replaceAll("\\h", " ").strip())
                    .filter(entry -> !entry.isEmpty())
                    .map(this::entry)
                    .toList();
        }

        private DeclaredProperty entry(String text) {
            Matcher parts = ENTRY.matcher(text);
            return Optional.of(parts)
                    .filter(Matcher::matches)
                    .map(DeclaredProperty::of)
                    .filter(this::admits)
                    .orElseThrow(() ->
                            new IllegalArgumentException("'" + text + "' is not an entry such as " + example + "."));
        }

        private boolean admits(DeclaredProperty entry) {
            boolean fixed = entry.choices().stream().flatMap(List::stream).allMatch(ValuePattern::isFixed);
            boolean single = entry.choices().size() == 1;
            return switch (this) {
                case READ -> single && entry.answer().isEmpty();
                case WRITTEN -> fixed && entry.answer().isEmpty();
                case ANSWERED -> fixed && single && entry.answer().isPresent();
                case REFUSED ->
                    fixed
                            && single
                            && entry.answer()
                                    .filter(code -> code.length() == 1 && code.isFixed())
                                    .isPresent();
            };
        }
    }

    private static DeclaredProperty of(Matcher parts) {
        var property = new Property(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
        List<List<ValuePattern>> choices = Stream.of(parts.group(3).split("\\|", -1))
                .map(choice -> Stream.of(choice.split("\\+", -1))
                        .map(ValuePattern::parse)
                        .toList())
                .toList();
        if (choices.stream().anyMatch(choice -> choice.size() > MAX_ELEMENTS)) {
            throw new IllegalArgumentException(
                    "'" + parts.group() + "' has more than " + MAX_ELEMENTS + " elements. Give the first ones.");
        }
        if (choices.stream()
                        .flatMap(List::stream)
                        .map(ValuePattern::length)
                        .distinct()
                        .count()
                > 1) {
            throw new IllegalArgumentException("The elements in '" + parts.group() + "' differ in length.");
        }
        return new DeclaredProperty(
                property, choices, Optional.ofNullable(parts.group(4)).map(ValuePattern::parse));
    }

    List<ValuePattern> elements() {
        return choices.get(0);
    }

    int elementSize() {
        return elements().get(0).length();
    }

    boolean isArray() {
        return elements().size() > 1;
    }

    Octets value() {
        return ValuePattern.join(elements()).value();
    }

    @Override
    public String toString() {
        return property.objectType() + "/" + property.id();
    }
}
