package dev.busproof.catalog.emi.cemi;

import dev.busproof.catalog.emi.EmiSection;
import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.cemi.PropertyError;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.Check;
import java.util.List;

/** M_PropRead. */
final class PropertyReadCase {
    static final int ABSENT_OBJECT = 0x63;
    static final int ABSENT_PROPERTY = 0x32;

    private static final Property SERVER_TYPE = new Property(Property.CEMI_SERVER_OBJECT, Property.OBJECT_TYPE.id());
    private static final Octets ONE_ELEMENT = Octets.of(0, 1);

    private PropertyReadCase() {}

    static TestCase testCase() {
        return EmiSection.CEMI_MANAGEMENT
                .clause("10.6.1", "Local property reads and their errors", EmiType.CEMI)
                .purpose(
                        "The device gives the values and lengths of its properties, and refuses a read of what it does not have.")
                .errata(CemiErrata.EXAMPLES)
                .steps(EmiBench.inEachRound(bench -> {
                    var properties = new Properties(bench);
                    readValues(bench, properties);
                    readLengths(bench, properties);
                    readWrongly(bench, properties);
                }));
    }

    private static void readValues(EmiBench bench, Properties properties) {
        bench.step("Step 1. Read the type of the cEMI server object and of the device object, and PID_MEDIUM_TYPE");
        properties.expect(SERVER_TYPE, 1, 1, Octets.of(0, Property.CEMI_SERVER_OBJECT));
        properties.expect(Property.OBJECT_TYPE, 1, 1, Octets.of(0, Property.DEVICE_OBJECT));
        properties.read(Property.MEDIUM_TYPE, 2);

        for (DeclaredProperty array : arrays(bench)) {
            bench.step("Step 1. Read " + array + " with other counts and start indices");
            List<ValuePattern> elements = array.elements();
            int count = elements.size();
            Octets whole = properties.read(array.property(), count, 1, ValuePattern.join(elements));
            int size = array.elementSize();
            properties.expect(array.property(), 1, 2, whole.slice(size, 2 * size));
            properties.expect(array.property(), count - 1, 2, whole.from(size));
        }
    }

    private static void readLengths(EmiBench bench, Properties properties) {
        bench.step("Step 2. Read element 0, which holds the number of elements");
        properties.expect(SERVER_TYPE, 1, 0, ONE_ELEMENT);
        properties.expect(Property.OBJECT_TYPE, 1, 0, ONE_ELEMENT);
        for (DeclaredProperty array : arrays(bench)) {
            int length = properties.length(array.property());
            int least = array.elements().size();
            bench.check(new Check(
                    "Length of " + array,
                    "at least " + least,
                    Integer.toString(length),
                    length >= least,
                    bench.lastSentNumber(),
                    null));
        }
    }

    private static void readWrongly(EmiBench bench, Properties properties) {
        bench.step("Step 3. Read from an object type that does not exist");
        properties.expectRefusal(Properties.reading(new Property(ABSENT_OBJECT, 1), 1, 1, 1), PropertyError.VOID_DP);

        bench.step("Step 4. Read from a second cEMI server object");
        properties.expectRefusal(Properties.reading(SERVER_TYPE, 2, 1, 1), PropertyError.VOID_DP);

        bench.step("Step 5. Read a property that does not exist");
        var absent = new Property(Property.CEMI_SERVER_OBJECT, ABSENT_PROPERTY);
        properties.expectRefusal(Properties.reading(absent, 1, 1, 1), PropertyError.VOID_DP);

        bench.step("Step 6. Read element 2 of a single value");
        properties.expectRefusal(Properties.reading(SERVER_TYPE, 1, 1, 2), PropertyError.INDEX_RANGE);

        bench.step("Step 7. Read two elements of a single value, and two from element 0 on");
        properties.expectRefusal(Properties.reading(SERVER_TYPE, 1, 2, 1), PropertyError.INDEX_RANGE);
        properties.expectRefusal(Properties.reading(SERVER_TYPE, 1, 2, 0), PropertyError.INDEX_RANGE);
    }

    private static List<DeclaredProperty> arrays(EmiBench bench) {
        return bench.declared(CemiDeclaration.READ_ONLY).stream()
                .filter(DeclaredProperty::isArray)
                .toList();
    }
}
