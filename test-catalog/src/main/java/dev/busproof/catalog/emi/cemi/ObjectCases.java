package dev.busproof.catalog.emi.cemi;

import dev.busproof.catalog.emi.EmiSection;
import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.cemi.PropertyError;
import dev.busproof.codec.cemi.PropertyMessage;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.settings.Parameter;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The interface objects of a cEMI server, by the guideline of 10.7.1. */
final class ObjectCases {
    private static final Erratum COVERAGE = new Erratum(
            "emi-cemi-all-properties",
            "All properties of the object are to be tested, and their list is left to the documentation.",
            "At the end each identifier from 1 to 255 is read. If the device has a property that is not declared, the case is inconclusive.");

    private ObjectCases() {}

    static List<TestCase> all() {
        return List.of(
                whole("10.7.2", "the device object", Property.DEVICE_OBJECT),
                whole("10.7.3", "the cEMI server object", Property.CEMI_SERVER_OBJECT),
                EmiSection.CEMI_OBJECTS
                        .clause("10.7.4", "Sample properties of the other objects", EmiType.CEMI)
                        .purpose(
                                "The declared properties of the other interface objects can be read, and the writable ones keep what is written.")
                        .appliesIf(CemiDeclaration.OTHER_OBJECTS)
                        .errata(CemiErrata.EXAMPLES)
                        .steps(EmiBench.inEachRound(bench -> readAndWrite(
                                bench,
                                type -> type != Property.DEVICE_OBJECT && type != Property.CEMI_SERVER_OBJECT))));
    }

    private static TestCase whole(String number, String name, int objectType) {
        return EmiSection.CEMI_OBJECTS
                .clause(number, "Every property of " + name, EmiType.CEMI)
                .purpose("Each property of " + name
                        + " can be read, the writable ones keep what is written, and other requests are refused.")
                .errata(CemiErrata.EXAMPLES, COVERAGE)
                .steps(EmiBench.inEachRound(bench -> {
                    readAndWrite(bench, type -> type == objectType);
                    askAmiss(bench, objectType);
                    if (bench.loaded()) {
                        presupposeAllDeclared(bench, objectType);
                    }
                }));
    }

    private static void readAndWrite(EmiBench bench, IntPredicate objects) {
        var properties = new Properties(bench);
        List<DeclaredProperty> readOnly = declared(bench, CemiDeclaration.READ_ONLY, objects);
        CemiDeclaration.require(bench, CemiDeclaration.READ_ONLY, "a property for this case", !readOnly.isEmpty());

        bench.step("Read the read-only properties");
        readOnly.forEach(declared -> read(properties, declared));

        for (DeclaredProperty declared : declared(bench, CemiDeclaration.WRITABLE, objects)) {
            bench.step("Read " + declared + ", write it, and read it back");
            WriteTrial.prepare(bench, declared).writeAndReadBack(properties);
        }
    }

    private static void askAmiss(EmiBench bench, int objectType) {
        var properties = new Properties(bench);
        var absent = new Property(objectType, PropertyReadCase.ABSENT_PROPERTY);

        bench.step("Read and write a property that does not exist");
        properties.expectRefusal(PropertyMessage.read(absent, 1), PropertyError.VOID_DP);
        properties.expectRefusal(PropertyMessage.write(absent, Octets.of(0)), PropertyError.VOID_DP);

        bench.step("Write to each read-only property the value that it has");
        for (DeclaredProperty declared : declared(bench, CemiDeclaration.READ_ONLY, type -> type == objectType)) {
            Octets value = properties.read(declared.property(), declared.elementSize());
            properties.expectRefusal(PropertyMessage.write(declared.property(), value), PropertyError.READ_ONLY);
        }
    }

    private static void presupposeAllDeclared(EmiBench bench, int objectType) {
        bench.prepare("Look for properties that are not declared");
        Set<Property> declared = Stream.of(
                        CemiDeclaration.READ_ONLY, CemiDeclaration.WRITABLE, CemiDeclaration.COMMANDS)
                .flatMap(item -> bench.declared(item).stream())
                .map(DeclaredProperty::property)
                .collect(Collectors.toSet());
        String untested = IntStream.rangeClosed(1, 0xFF)
                .mapToObj(id -> new Property(objectType, id))
                .filter(property -> !declared.contains(property))
                .filter(new Properties(bench)::has)
                .map(property -> objectType + "/" + property.id())
                .collect(Collectors.joining(", "));
        bench.presuppose(
                new Check(
                        "Further properties",
                        "none",
                        untested.isEmpty() ? "none" : untested,
                        untested.isEmpty(),
                        null,
                        null),
                "Not all properties were tested. Add them to " + CemiDeclaration.READ_ONLY.name() + " or "
                        + CemiDeclaration.WRITABLE.name() + ".");
    }

    /** Element by element, since a long array need not fit one message. */
    private static void read(Properties properties, DeclaredProperty declared) {
        for (int i = 0; i < declared.elements().size(); i++) {
            properties.read(declared.property(), 1, i + 1, declared.elements().get(i));
        }
    }

    private static List<DeclaredProperty> declared(
            EmiBench bench, Parameter<List<DeclaredProperty>> item, IntPredicate objects) {
        return bench.declared(item).stream()
                .filter(declared -> objects.test(declared.property().objectType()))
                .toList();
    }
}
