package dev.busproof.catalog.rf.easy;

import static dev.busproof.catalog.rf.easy.MultiDevice.CALL_CHANNEL;
import static dev.busproof.catalog.rf.easy.MultiDevice.FEATURES;
import static dev.busproof.catalog.rf.easy.MultiDevice.MULTI;
import static dev.busproof.catalog.rf.easy.MultiDevice.READY;
import static dev.busproof.catalog.rf.easy.MultiDevice.TYPE;

import dev.busproof.catalog.rf.bench.RfDeclaration;
import dev.busproof.catalog.rf.bench.RfSection;
import dev.busproof.codec.Hex;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.codec.rf.RfMode;
import dev.busproof.engine.bench.Undo;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import java.util.List;
import java.util.stream.IntStream;

/** The values and the repeat table of the interface object for RF Multi: KNX 8/2/5, 7.2.1 to 7.2.4 and 7.2.6. */
final class MultiPropertyCases {

    private static final Entry GROUP = Entry.repeated("112233445566", 0x4321);
    private static final Entry SERIAL = Entry.repeated("112233445577", 0);
    private static final List<Entry> FIVE = List.of(
            SERIAL,
            GROUP,
            Entry.repeated("112233445588", 0),
            Entry.repeated("112233445544", 0x5555),
            Entry.repeated("112233445599", 0));

    private static final Erratum DECLARED_FEATURES = new Erratum(
            "rf-declared-features",
            "The features are to be set to 1F, and the printed answers have 05. The refusal has the start index 0.",
            "The declared features are expected. The refusal may have any start index, as in 3.6.3.");

    private static final Erratum CALL_CHANNELS = new Erratum(
            "rf-call-channels",
            "The text names 'on' where the frames have 'off', and F2 where they have F3. It does not set the type.",
            "Either value is taken, the same on both channels. The call channel 08 means F3 and S1, and is tried only"
                    + " where F3 is declared. The type is set to Multi.");

    private static final Erratum SUCCESS = new Erratum(
            "rf-repeat-success-code", "The description calls FF a success.", "Success is 00, as in the frames.");

    private static final Erratum CLEARING = new Erratum(
            "rf-repeat-table-clearing",
            "The request that removes all entries is lost, and its answer is FF where the description demands 00. The table"
                    + " is taken to have five places.",
            "The entries are deleted one by one, each with 00. The table is filled to its declared size.");

    private MultiPropertyCases() {}

    static List<TestCase> all() {
        return List.of(
                clause("7.2.1", "The RF interface object is there")
                        .purpose("The interface object 2 has the type 0013.")
                        .steps(bench -> {
                            bench.findDevice();
                            bench.step("Read the type of object 2, and receive 0013");
                            bench.controller().readValue("02 01", "00 13");
                        }),
                clause("7.2.2", "The factory type, and switching between Ready and Multi")
                        .purpose("The device leaves the factory as Ready, and can be set to Multi and back.")
                        .assisted()
                        .steps(MultiPropertyCases::type),
                clause("7.2.3", "The physical features are read-only")
                        .purpose("The device tells its features, and refuses a write to them.")
                        .errata(DECLARED_FEATURES)
                        .steps(MultiPropertyCases::features),
                MultiDevice.controlled("7.2.4", "The call channel selects the frequency", Features.ALL)
                        .purpose("The device calls on F1 and S1 at first, and sends on the channels that are written.")
                        .assisted()
                        .needs(Equipment.RF_MULTI_SNIFFER)
                        .dependsOn(RfDeclaration.F3)
                        .errata(CALL_CHANNELS, MultiErrata.ONE_TELEGRAM)
                        .steps(MultiPropertyCases::callChannel),
                clause("7.2.6.1", "The repeat table takes an extended group address")
                        .purpose("One extended group address is added, read and removed.")
                        .errata(SUCCESS)
                        .steps(bench -> addAndRemove(bench, GROUP)),
                clause("7.2.6.2", "The repeat table takes a whole serial number")
                        .purpose("One serial number, with the group 0, is added, read and removed.")
                        .errata(SUCCESS)
                        .steps(bench -> addAndRemove(bench, SERIAL)),
                clause("7.2.6.3", "The repeat table fills, overflows and empties")
                        .purpose("A full repeat table refuses one more entry, keeps the others, and can be emptied.")
                        .errata(CLEARING)
                        .steps(MultiPropertyCases::overflow));
    }

    private static Clause<EasyBench> clause(String clause, String title) {
        return MultiDevice.clause(RfSection.MULTI_CONTROLLER, clause, title, 0);
    }

    private static void type(EasyBench bench) {
        Controller controller = MultiDevice.found(bench).reset().controller();
        bench.step("Read the type, and receive Ready");
        controller.readValue(TYPE, READY);
        bench.step("Write the type Multi, and receive it");
        controller.writeValue(TYPE, MULTI);
        bench.step("Read the type, and receive Multi");
        controller.readValue(TYPE, MULTI);
        bench.step("Write the type Ready, and receive it");
        controller.writeValue(TYPE, READY);
        bench.step("Read the type, and receive Ready again");
        controller.readValue(TYPE, READY);
    }

    private static void features(EasyBench bench) {
        Controller controller = bench.controller();
        String features = Hex.u8(Features.declared(bench));
        bench.findDevice();
        bench.step("Read the features, and receive the declared ones");
        controller.readValue(FEATURES, features);

        Undo undo = bench.restoreAfterwards("Write the features back if they have changed", () -> {
            bench.settle();
            if (controller.fetchValue(FEATURES) != Features.declared(bench)) {
                controller.writeValue(FEATURES, features);
            }
        });
        bench.step("Write the features 00, and receive a count of 0");
        controller.refusedValue("03 D7", FEATURES, "00");
        bench.step("Read the features, and receive the same as before");
        controller.readValue(FEATURES, features);
        undo.dismiss();
    }

    private static void callChannel(EasyBench bench) {
        MultiDevice device =
                MultiDevice.found(bench).reset().withFeatures(Features.ALL).ofType(MULTI);
        device.links().add(Entry.output(device.party(), 0x0002, Light.INFO, RfMode.FAST));
        device.links().add(Entry.output(device.party(), 0x0002, Light.INFO, RfMode.SLOW));
        bench.step("Read the factory's call channel, and receive 00 for F1 and S1");
        device.controller().readValue(CALL_CHANNEL, "00");

        callOn(bench, "00", RfChannel.F1, RfChannel.S1);
        callOn(bench, "05", RfChannel.F2, RfChannel.S2);
        if (bench.declared(RfDeclaration.F3)) {
            callOn(bench, "08", RfChannel.F3, RfChannel.S1);
        }
    }

    private static void callOn(EasyBench bench, String value, RfChannel fast, RfChannel slow) {
        bench.step("Write the call channel " + value + " for " + fast + " and " + slow + ", and receive it");
        bench.controller().writeValue(CALL_CHANNEL, value);
        bench.step("Read the call channel, and receive " + value);
        bench.controller().readValue(CALL_CHANNEL, value);
        new Telegrams(bench, bench.bdut(), 0x0002).expectOnOperation(List.of(Way.FAST.on(fast), Way.SLOW.on(slow)));
    }

    private static Table emptyRepeatTable(EasyBench bench) {
        return MultiDevice.found(bench).ofType(READY).repeated().borrow();
    }

    private static void addAndRemove(EasyBench bench, Entry entry) {
        Table table = emptyRepeatTable(bench);
        table.add(entry);
        table.expectInOrder(entry);
        table.delete(entry);
        table.expectEmpty();
    }

    private static void overflow(EasyBench bench) {
        Table table = emptyRepeatTable(bench);
        List<Entry> entries = IntStream.range(0, bench.declared(EasyDeclaration.REPEAT_TABLE_SIZE))
                .mapToObj(index -> index < FIVE.size() ? FIVE.get(index) : Entry.repeated("112233445533", index))
                .toList();
        entries.forEach(table::add);
        table.add(Entry.repeated("010203040506", 0x1234), Result.TABLE_FULL);
        table.expectInOrder(entries.toArray(Entry[]::new));
        entries.forEach(table::delete);
        table.expectEmpty();
    }
}
