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
import java.util.List;

/** M_PropWrite. */
final class PropertyWriteCase {
    private static final Erratum VECTORS = new Erratum(
            "emi-cemi-write-vectors",
            "In steps 3 and 8 the tables and the USB examples differ in count and start index. Step 5 is headed as a read.",
            "The USB examples hold: 1000 in step 3, and 2000 answered by 0000 in step 8. Step 5 writes.");
    private static final Erratum READ_ONLY = new Erratum(
            "emi-cemi-read-only-length",
            "Step 9 writes one octet to PID_MEDIUM_TYPE, which has two, so a device may as well report the wrong length.",
            "Two octets are written.");

    private PropertyWriteCase() {}

    static TestCase testCase() {
        return EmiSection.CEMI_MANAGEMENT
                .clause("10.6.2", "Local property writes and their errors", EmiType.CEMI)
                .purpose(
                        "The device stores what is written to its properties, keeps the lengths of its arrays, and names the reason when it refuses a write.")
                .errata(CemiErrata.EXAMPLES, VECTORS, READ_ONLY)
                .steps(EmiBench.inEachRound(bench -> {
                    var properties = new Properties(bench);
                    List<DeclaredProperty> writable = bench.declared(CemiDeclaration.WRITABLE);
                    bench.prepare("Read what is to be written");
                    CemiDeclaration.require(bench, CemiDeclaration.WRITABLE, "a property", !writable.isEmpty());
                    properties.keep(Property.COMM_MODE, 1);
                    Octets medium = properties.keep(Property.MEDIUM_TYPE, 2);
                    List<WriteTrial> trials = writable.stream()
                            .map(declared -> WriteTrial.prepare(bench, declared))
                            .toList();
                    List<WriteTrial> arrays = trials.stream()
                            .filter(trial -> trial.elements().size() > 1)
                            .toList();

                    trials.forEach(trial -> write(bench, properties, trial));
                    arrays.forEach(array -> resize(bench, properties, array));
                    writeAmiss(bench, properties);
                    writeWrongCount(bench, properties, arrays);
                    writeWrongValue(bench, properties, medium);
                    provokeOtherErrors(bench, properties);
                }));
    }

    private static void write(EmiBench bench, Properties properties, WriteTrial trial) {
        bench.step("Step 1. Write " + trial.declared() + ", and read it back");
        trial.writeAndReadBack(properties);
        if (trial.elements().size() > 1) {
            properties.writeAndReadBack(trial.property(), 1, 2, trial.elements().get(0));
        }
    }

    private static void resize(EmiBench bench, Properties properties, WriteTrial array) {
        bench.step("Step 2. Write 0 to element 0 of " + array.declared() + ", and read it back");
        properties.writeAndReadBack(array.property(), 1, 0, Octets.of(0, 0));

        bench.step("Step 3. Write elements to the empty " + array.declared() + ", and read its length");
        int count = array.elements().size();
        properties.write(array.property(), count, 1, array.value());
        properties.expect(array.property(), 1, 0, Octets.of(0, count));
    }

    private static void writeAmiss(EmiBench bench, Properties properties) {
        bench.step("Step 4. Write to an object type that does not exist");
        var ofAbsentObject = new Property(PropertyReadCase.ABSENT_OBJECT, Property.ADDRESS_TABLE.id());
        properties.expectRefusal(
                Properties.writing(ofAbsentObject, 1, 1, 1, Octets.of(0x10, 0x00)), PropertyError.VOID_DP);

        bench.step("Step 5. Write to a second cEMI server object");
        properties.expectRefusal(
                Properties.writing(Property.COMM_MODE, 2, 1, 1, Octets.of(0x01)), PropertyError.VOID_DP);

        bench.step("Step 6. Write a property that does not exist");
        var absent = new Property(Property.CEMI_SERVER_OBJECT, PropertyReadCase.ABSENT_PROPERTY);
        properties.expectRefusal(Properties.writing(absent, 1, 1, 1, Octets.of(0x00)), PropertyError.VOID_DP);

        bench.step("Step 7. Write element 2 of PID_COMM_MODE");
        properties.expectRefusal(
                Properties.writing(Property.COMM_MODE, 1, 1, 2, Octets.of(0x00)), PropertyError.INDEX_RANGE);
    }

    private static void writeWrongCount(EmiBench bench, Properties properties, List<WriteTrial> arrays) {
        bench.step("Step 8. Write two elements to PID_COMM_MODE, and to each array from element 0 on");
        properties.expectRefusal(
                Properties.writing(Property.COMM_MODE, 1, 2, 1, Octets.of(0x01, 0x02)), PropertyError.INDEX_RANGE);
        for (WriteTrial array : arrays) {
            Octets lengthAndElement = Octets.of(0, 1).plus(array.elements().get(0));
            properties.expectRefusal(
                    Properties.writing(array.property(), 1, 2, 0, lengthAndElement), PropertyError.INDEX_RANGE);
        }
    }

    private static void writeWrongValue(EmiBench bench, Properties properties, Octets medium) {
        bench.step("Step 9. Write PID_MEDIUM_TYPE, which is read-only");
        properties.expectRefusal(PropertyMessage.write(Property.MEDIUM_TYPE, medium), PropertyError.READ_ONLY);

        bench.step("Step 10. Write the mode 1F, which does not exist");
        properties.expectRefusal(
                PropertyMessage.write(Property.COMM_MODE, Octets.of(0x1F)),
                PropertyError.OUT_OF_RANGE,
                PropertyError.TOO_LOW);

        bench.step("Step 11. Write two octets to PID_COMM_MODE, which has one");
        properties.expectRefusal(
                PropertyMessage.write(Property.COMM_MODE, Octets.of(0x00, 0x01)), PropertyError.TYPE_CONFLICT);
    }

    private static void provokeOtherErrors(EmiBench bench, Properties properties) {
        for (DeclaredProperty refused : bench.declared(CemiDeclaration.REFUSED_WRITES)) {
            var error = new PropertyError(refused.answer().orElseThrow().value().u8(0));
            bench.prepare("Read " + refused);
            properties.keepIfReadable(refused.property());
            bench.step("Write " + refused.value() + " to " + refused + ", which is declared to give " + error);
            properties.expectRefusal(
                    Properties.writing(refused.property(), 1, refused.elements().size(), 1, refused.value()), error);
        }
    }
}
