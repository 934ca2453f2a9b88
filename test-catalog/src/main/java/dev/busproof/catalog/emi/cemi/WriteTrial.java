package dev.busproof.catalog.emi.cemi;

import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Property;
import java.util.List;
import java.util.Optional;

/** A declared property, and a declared value that it does not have yet, so that a write which is lost shows. */
record WriteTrial(DeclaredProperty declared, List<Octets> elements) {
    /** Reads the property, and owes putting it back. */
    static WriteTrial prepare(EmiBench bench, DeclaredProperty declared) {
        var properties = new Properties(bench);
        List<Octets> former = declared.isArray()
                ? properties.keepArray(declared.property(), declared.elementSize())
                : List.of(properties.keep(declared.property(), declared.elementSize()));
        Optional<List<Octets>> other = declared.choices().stream()
                .map(choice -> choice.stream().map(ValuePattern::value).toList())
                .filter(choice -> choice.size() > former.size() || !choice.equals(former.subList(0, choice.size())))
                .findFirst();
        CemiDeclaration.require(
                bench,
                CemiDeclaration.WRITABLE,
                "a value that " + declared + " does not have already",
                other.isPresent());
        return new WriteTrial(declared, other.orElseThrow());
    }

    Property property() {
        return declared.property();
    }

    Octets value() {
        return elements.stream().reduce(Octets.EMPTY, Octets::plus);
    }

    void writeAndReadBack(Properties properties) {
        properties.writeAndReadBack(property(), elements.size(), 1, value());
    }
}
