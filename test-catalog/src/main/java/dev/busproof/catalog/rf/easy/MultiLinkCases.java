package dev.busproof.catalog.rf.easy;

import static dev.busproof.catalog.rf.easy.Light.INFO;
import static dev.busproof.catalog.rf.easy.Light.ON_OFF;
import static dev.busproof.catalog.rf.easy.MultiDevice.controlled;
import static dev.busproof.codec.rf.RfMode.FAST;
import static dev.busproof.codec.rf.RfMode.SLOW;

import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.codec.Hex;
import dev.busproof.codec.rf.RfMode;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A controller adds and removes Multi links: KNX 8/2/5, 7.2.5. */
final class MultiLinkCases {

    private static final int NO_OBJECT = 0x0012;

    private static final Erratum LIGHT_SHOWN = new Erratum(
            "rf-light-shown-by-status",
            "Nothing says how one sees that the device obeys the command, or no longer does.",
            "For each command alone, the status of the light gets a Ready link. The device must report the first, and not"
                    + " the second.");

    private static final Erratum COUNTS = new Erratum(
            "rf-link-counts",
            "The answers are printed with the length 04, and for a table of five links.",
            "They have four octets of data, for the declared size.");

    private MultiLinkCases() {}

    static List<TestCase> all() {
        return List.of(
                controlled("7.2.5", "Add, use and remove one link", Features.HEARS_FAST | Features.SENDS_FAST)
                        .purpose("A fast link is stored and obeyed, and is gone once it is deleted.")
                        .needs(Equipment.RF_MULTI_SENDER)
                        .errata(LIGHT_SHOWN)
                        .steps(MultiLinkCases::oneLink),
                controlled("7.2.5.1", "A link to an unknown object is refused", Features.HEARS_FAST)
                        .purpose("The device answers FE, and stores nothing.")
                        .steps(bench -> {
                            Table links = MultiDevice.cleared(bench).links();
                            links.add(fastLink(bench, NO_OBJECT), Result.UNKNOWN_OBJECT);
                            links.expectEmpty();
                        }),
                controlled("7.2.5.2", "A link into a full table is refused", Features.HEARS_FAST)
                        .purpose(
                                "With a table of three links, the device answers a fourth with FF and keeps the three.")
                        .assisted()
                        .steps(MultiLinkCases::fullTable),
                refusal(
                        "7.2.5.3.1",
                        "A link with Fast Ack is refused without that feature",
                        0x0F,
                        partner -> Entry.input(partner, 0x0002, ON_OFF, SLOW).inSlot(0)),
                refusal(
                        "7.2.5.3.2",
                        "A fast output is refused without fast sending",
                        0x1B,
                        partner -> Entry.output(partner, 0x0002, INFO, FAST)),
                refusal(
                        "7.2.5.3.3",
                        "A slow input is refused without slow reception",
                        0x1D,
                        partner -> Entry.input(partner, 0x0002, Light.TIMED, SLOW)),
                refusal(
                        "7.2.5.3.4",
                        "Fast Ack on a link that is fast and slow is refused",
                        0x1D,
                        partner ->
                                Entry.output(partner, 0x0002, INFO, FAST, SLOW).inSlot(0)),
                controlled("7.2.5.3.5", "Another slot for an existing link is refused", 0x1D)
                        .purpose("The device answers FD, and keeps the link in its first slot.")
                        .assisted()
                        .errata(MultiErrata.SLOTS_FROM_ZERO)
                        .steps(MultiLinkCases::otherSlot),
                controlled("7.2.5.4", "Deleting an absent link succeeds", Features.HEARS_FAST)
                        .purpose("The device answers 00, and its table stays empty.")
                        .steps(bench -> deletion(bench, ON_OFF, Result.OK)),
                controlled("7.2.5.5", "Deleting at an unknown object is refused", Features.HEARS_FAST)
                        .purpose("The device answers FE, and its table stays empty.")
                        .steps(bench -> deletion(bench, NO_OBJECT, Result.UNKNOWN_OBJECT)),
                controlled("7.2.5.6", "The counts of free and of all links", Features.HEARS_FAST)
                        .purpose("The count of free links follows an addition and a deletion, and the size stays.")
                        .errata(COUNTS)
                        .steps(MultiLinkCases::counts));
    }

    private static TestCase refusal(String clause, String title, int features, Function<Party, Entry> link) {
        return controlled(clause, title, features)
                .purpose("With the features " + Hex.u8(features) + " the device answers FD, and stores nothing.")
                .assisted()
                .steps(bench -> {
                    Table links = withFeatures(bench, features);
                    links.add(link.apply(bench.partner(MultiDevice.PARTNER)), Result.WRONG_FEATURES);
                    links.expectEmpty();
                });
    }

    private static Table withFeatures(EasyBench bench, int features) {
        return MultiDevice.cleared(bench).withFeatures(features).links();
    }

    private static Entry fastLink(EasyBench bench, int handle) {
        return Entry.input(bench.partner(MultiDevice.PARTNER), 0x0002, handle, FAST);
    }

    private static void oneLink(EasyBench bench) {
        Table links = MultiDevice.cleared(bench).links();
        Entry link = fastLink(bench, ON_OFF);
        Entry statusLink = Entry.output(bench.bdut(), 0x0003, INFO, RfMode.READY);
        var light = new Light(
                bench,
                bench.partner(MultiDevice.PARTNER),
                0x0002,
                new Telegrams(bench, bench.bdut(), 0x0003),
                List.of(Way.READY));

        links.add(link);
        links.expectInOrder(link);
        bench.prepare("Link the status of the light");
        links.put(statusLink);
        light.darken(Way.FAST);
        light.switchTo(true, Way.FAST);
        bench.prepare("Unlink the status");
        links.remove(statusLink);

        links.delete(link);
        links.expectEmpty();
        bench.prepare("Link the status again");
        links.put(statusLink);
        light.switchInVain(false, Way.FAST);
    }

    private static void fullTable(EasyBench bench) {
        Table links = MultiDevice.cleared(bench).withTableOf(3).links();
        Entry[] three = {
            fastLink(bench, ON_OFF),
            Entry.input(bench.partner("112233445577"), 0x0003, ON_OFF, FAST),
            Entry.input(bench.partner("112233445588"), 0x0004, ON_OFF, FAST)
        };
        Stream.of(three).forEach(links::add);
        links.add(Entry.input(bench.partner("112233445599"), 0x0005, ON_OFF, FAST), Result.TABLE_FULL);
        links.expectInOrder(three);
    }

    private static void otherSlot(EasyBench bench) {
        Table links = withFeatures(bench, 0x1D);
        Entry link = Entry.output(bench.partner(MultiDevice.PARTNER), 0x0002, INFO, SLOW);
        links.add(link.inSlot(2));
        links.add(link.inSlot(3), Result.WRONG_FEATURES);
        links.expectInOrder(link.inSlot(2));
    }

    private static void deletion(EasyBench bench, int handle, Result result) {
        Table links = MultiDevice.cleared(bench).links();
        links.delete(fastLink(bench, handle), result);
        links.expectEmpty();
    }

    private static void counts(EasyBench bench) {
        Table links = MultiDevice.cleared(bench).links();
        expectCounts(bench, 0);
        links.add(fastLink(bench, ON_OFF));
        expectCounts(bench, 1);
        links.delete(fastLink(bench, ON_OFF));
        expectCounts(bench, 0);
    }

    private static void expectCounts(EasyBench bench, int used) {
        int size = bench.declared(EasyDeclaration.LINK_TABLE_SIZE);
        bench.step("Read the counts, and receive the size with " + (used == 0 ? "all" : "all but one") + " free");
        bench.controller().readState(MultiDevice.LINKS, "01 00", "00 " + Hex.u16(size - used) + " " + Hex.u16(size));
    }
}
