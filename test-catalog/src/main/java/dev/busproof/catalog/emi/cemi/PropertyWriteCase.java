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
import java.util.Optional;
import java.util.Set;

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

    private static final Erratum NO_MODE = new Erratum(
            "emi-cemi-write-without-mode",
            "The examples of steps 5, 7, 8, 10 and 11 write PID_COMM_MODE, which not every device has.",
            "Unless it is declared writable, the first declared single value takes its place, and step 10 is a declared write that is out of range.");
    private static final Set<PropertyError> RANGE_ERRORS =
            Set.of(PropertyError.OUT_OF_RANGE, PropertyError.TOO_HIGH, PropertyError.TOO_LOW);

    private PropertyWriteCase() {}

    static TestCase testCase() {
        return EmiSection.CEMI_MANAGEMENT
                .clause("10.6.2", "Local property writes and their errors", EmiType.CEMI)
                .purpose(
                        "The device stores what is written to its properties, keeps the lengths of its arrays, and names the reason when it refuses a write.")
                .errata(CemiErrata.EXAMPLES, VECTORS, READ_ONLY, NO_MODE)
                .steps(EmiBench.inEachRound(bench -> {
                    var properties = new Properties(bench);
                    List<DeclaredProperty> writable = bench.declared(CemiDeclaration.WRITABLE);
                    bench.prepare("Read what is to be written");
                    Octets medium = properties.keep(Property.MEDIUM_TYPE, 2);
                    List<WriteTrial> trials = writable.stream()
                            .map(declared -> WriteTrial.prepare(bench, declared))
                            .toList();
                    List<WriteTrial> arrays = trials.stream()
                            .filter(trial -> trial.elements().size() > 1)
                            .toList();
                    WrongWrites wrong = wrongWrites(bench, trials);

                    trials.forEach(trial -> write(bench, properties, trial));
                    arrays.forEach(array -> resize(bench, properties, array));
                    writeAmiss(bench, properties, wrong);
                    writeWrongCount(bench, properties, wrong, arrays);
                    writeWrongValue(bench, properties, wrong, medium);
                    provokeOtherErrors(bench, properties);
                }));
    }

    private static WrongWrites wrongWrites(EmiBench bench, List<WriteTrial> trials) {
        if (trials.stream().anyMatch(trial -> trial.property().equals(Property.COMM_MODE))) {
            return WrongWrites.TO_COMM_MODE;
        }
        Optional<WriteTrial> single =
                trials.stream().filter(trial -> !trial.declared().isArray()).findFirst();
        CemiDeclaration.require(bench, CemiDeclaration.WRITABLE, "a property that is no array", single.isPresent());
        return WrongWrites.to(single.orElseThrow());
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

    private static void writeAmiss(EmiBench bench, Properties properties, WrongWrites wrong) {
        bench.step("Step 4. Write to an object type that does not exist");
        var ofAbsentObject = new Property(PropertyReadCase.ABSENT_OBJECT, Property.ADDRESS_TABLE.id());
        properties.expectRefusal(
                Properties.writing(ofAbsentObject, 1, 1, 1, Octets.of(0x10, 0x00)), PropertyError.VOID_DP);

        bench.step("Step 5. Write to an instance that does not exist");
        properties.expectRefusal(wrong.instance(), PropertyError.VOID_DP);

        bench.step("Step 6. Write a property that does not exist");
        var absent = new Property(Property.CEMI_SERVER_OBJECT, PropertyReadCase.ABSENT_PROPERTY);
        properties.expectRefusal(Properties.writing(absent, 1, 1, 1, Octets.of(0x00)), PropertyError.VOID_DP);

        bench.step("Step 7. Write element 2 of " + wrong.property());
        properties.expectRefusal(wrong.start(), PropertyError.INDEX_RANGE);
    }

    private static void writeWrongCount(
            EmiBench bench, Properties properties, WrongWrites wrong, List<WriteTrial> arrays) {
        bench.step("Step 8. Write two elements to " + wrong.property() + ", and to each array from element 0 on");
        properties.expectRefusal(wrong.count(), PropertyError.INDEX_RANGE);
        for (WriteTrial array : arrays) {
            Octets lengthAndElement = Octets.of(0, 1).plus(array.elements().get(0));
            properties.expectRefusal(
                    Properties.writing(array.property(), 1, 2, 0, lengthAndElement), PropertyError.INDEX_RANGE);
        }
    }

    private static void writeWrongValue(EmiBench bench, Properties properties, WrongWrites wrong, Octets medium) {
        bench.step("Step 9. Write PID_MEDIUM_TYPE, which is read-only");
        properties.expectRefusal(PropertyMessage.write(Property.MEDIUM_TYPE, medium), PropertyError.READ_ONLY);

        if (wrong.equals(WrongWrites.TO_COMM_MODE)) {
            bench.step("Step 10. Write the mode 1F, which does not exist");
            properties.expectRefusal(
                    PropertyMessage.write(Property.COMM_MODE, Octets.of(0x1F)),
                    PropertyError.OUT_OF_RANGE,
                    PropertyError.TOO_LOW);
        } else if (bench.declared(CemiDeclaration.REFUSED_WRITES).stream()
                .map(PropertyWriteCase::errorOf)
                .noneMatch(RANGE_ERRORS::contains)) {
            bench.leaveOpen(
                    "Step 10. Write a value that is out of range",
                    "Name one in " + CemiDeclaration.REFUSED_WRITES.name() + ".");
        }

        bench.step("Step 11. Write an octet too many to " + wrong.property());
        properties.expectRefusal(wrong.type(), PropertyError.TYPE_CONFLICT);
    }

    private static PropertyError errorOf(DeclaredProperty refused) {
        return new PropertyError(refused.answer().orElseThrow().value().u8(0));
    }

    private static void provokeOtherErrors(EmiBench bench, Properties properties) {
        for (DeclaredProperty refused : bench.declared(CemiDeclaration.REFUSED_WRITES)) {
            PropertyError error = errorOf(refused);
            bench.prepare("Read " + refused);
            properties.keepIfReadable(refused.property());
            bench.step("Write " + refused.value() + " to " + refused + ", which is declared to give " + error);
            properties.expectRefusal(
                    Properties.writing(refused.property(), 1, refused.elements().size(), 1, refused.value()), error);
        }
    }
}
