package dev.busproof.catalog.rf.easy;

import static dev.busproof.catalog.rf.easy.Light.INFO;
import static dev.busproof.catalog.rf.easy.Light.ON_OFF;
import static dev.busproof.catalog.rf.easy.MultiDevice.controlled;
import static dev.busproof.codec.rf.RfMode.FAST;
import static dev.busproof.codec.rf.RfMode.READY;
import static dev.busproof.codec.rf.RfMode.SLOW;

import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.catalog.rf.bench.RfErrata;
import dev.busproof.codec.Hex;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** A Multi actuator works with partners of each generation and mode: KNX 8/2/5, 7.2.7 and 7.2.8. */
final class CompatibilityCases {

    /** The pairs of an RF 1.1 preamble in 7.2.7.1. */
    private static final int OLD_PREAMBLE = 16;

    private static final int SLOT = 9;

    static final Erratum DARK_FIRST = new Erratum(
            "rf-light-off-first",
            "The first command switches on a light whose state is not known.",
            "The light is switched off beforehand, so that a device which reports changes alone has one to report.");

    private static final Erratum MULTI_TYPE = new Erratum(
            "rf-type-of-7-2-7-2",
            "The description sets the device to Multi, and the frame to Ready. The links of the status have a serial number"
                    + " that is not the device's.",
            "Multi is written, and those links have the device's own serial number.");

    private static final Erratum ACK_PART = new Erratum(
            "rf-mixed-links-with-acks",
            "The first two links vanish before the part with Fast Ack, and that part's commands and answers are lost.",
            "The table is emptied between the parts. Each command goes over the link of its mode and asks for ten Fast Acks."
                    + " The device answers in the last slot, and reports as fast and then as slow, asking for ten too.");

    private CompatibilityCases() {}

    static List<TestCase> all() {
        return List.of(
                controlled("7.2.7.1", "Set to Ready, it works with RF 1.1", 0)
                        .purpose(
                                "Over Ready links from either function property, the device obeys frames with the preamble of"
                                        + " RF 1.1, and reports as Ready.")
                        .needs(Equipment.RF_CHIP_SENDER)
                        .errata(DARK_FIRST, MultiErrata.ONE_TELEGRAM)
                        .steps(bench ->
                                readyLinks(bench, MultiDevice.READY, (light, on) -> light.switchTo(on, OLD_PREAMBLE))),
                controlled("7.2.7.2", "Set to Multi, it works with Ready", Features.HEARS_FAST | Features.SENDS_FAST)
                        .purpose(
                                "Over Ready links from either function property, the device obeys and reports as Ready.")
                        .errata(MULTI_TYPE, DARK_FIRST, MultiErrata.ONE_TELEGRAM)
                        .steps(bench ->
                                readyLinks(bench, MultiDevice.MULTI, (light, on) -> light.switchTo(on, Way.READY))),
                controlled(
                                "7.2.7.3",
                                "It works with Multi on the slow channels",
                                Features.HEARS_SLOW | Features.SENDS_SLOW)
                        .purpose("Over slow links, the device obeys and reports as Multi slow.")
                        .needs(Equipment.RF_MULTI_SENDER, Equipment.RF_MULTI_SNIFFER)
                        .errata(DARK_FIRST, MultiErrata.ONE_TELEGRAM)
                        .steps(CompatibilityCases::slowLinks),
                controlled("7.2.8", "Ready, fast and slow links together", Features.ALL)
                        .purpose(
                                "The device obeys in each mode of a link and reports in all of them, without and with Fast Ack.")
                        .needs(Equipment.RF_MULTI_SENDER, Equipment.RF_MULTI_SNIFFER, Equipment.RF_TIMING)
                        .errata(
                                ACK_PART,
                                DARK_FIRST,
                                MultiErrata.ONE_TELEGRAM,
                                MultiErrata.SLOTS_FROM_ZERO,
                                EasyErrata.OCTETS_WIN,
                                RfErrata.FAST_ACK)
                        .steps(bench -> {
                            MultiDevice device = MultiDevice.cleared(bench);
                            mixedLinks(bench, device.links());
                            bench.prepare("Empty the link table");
                            device.links().empty();
                            acknowledgedLinks(bench, device.links());
                        }));
    }

    private static void writeType(EasyBench bench, String type) {
        bench.step("Write the type " + (type.equals(MultiDevice.MULTI) ? "Multi" : "Ready") + ", and receive it");
        bench.controller().writeValue(MultiDevice.TYPE, type);
    }

    private static Light light(EasyBench bench, Party sensor, int group, int statusGroup, Way... statusWays) {
        return new Light(bench, sensor, group, new Telegrams(bench, bench.bdut(), statusGroup), List.of(statusWays));
    }

    private static void readyLinks(EasyBench bench, String type, BiConsumer<Light, Boolean> command) {
        MultiDevice device = MultiDevice.cleared(bench);
        Party sensor = bench.partner(MultiDevice.PARTNER);
        List<Entry> plain = List.of(Entry.link(sensor, 0x0008, ON_OFF), Entry.link(device.party(), 0x0009, INFO));
        writeType(bench, type);

        plain.forEach(device.plainLinks()::add);
        Light light = light(bench, sensor, 0x0008, 0x0009, Way.READY);
        light.darken(Way.READY);
        command.accept(light, true);
        plain.forEach(device.plainLinks()::delete);

        device.links().add(Entry.input(sensor, 0x0002, ON_OFF, READY));
        device.links().add(Entry.output(device.party(), 0x0003, INFO, READY));
        command.accept(light(bench, sensor, 0x0002, 0x0003, Way.READY), false);
    }

    private static void slowLinks(EasyBench bench) {
        Table links = MultiDevice.cleared(bench).links();
        Party sensor = bench.partner(MultiDevice.PARTNER);
        writeType(bench, MultiDevice.MULTI);
        links.add(Entry.input(sensor, 0x0002, ON_OFF, SLOW));
        links.add(Entry.output(bench.bdut(), 0x0003, INFO, SLOW));
        Light light = light(bench, sensor, 0x0002, 0x0003, Way.SLOW);
        light.darken(Way.SLOW);
        light.switchTo(true, Way.SLOW);
    }

    private static void linkAndRead(EasyBench bench, Table links, Entry... entries) {
        writeType(bench, MultiDevice.MULTI);
        bench.step("Read the features, and receive 1F");
        bench.controller().readValue(MultiDevice.FEATURES, Hex.u8(Features.ALL));
        Stream.of(entries).forEach(links::add);
        links.expectInOrder(entries);
    }

    private static void mixedLinks(EasyBench bench, Table links) {
        Party sensor = bench.partner(MultiDevice.PARTNER);
        linkAndRead(
                bench,
                links,
                Entry.input(sensor, 0x0002, ON_OFF, READY, FAST, SLOW),
                Entry.output(bench.bdut(), 0x0003, INFO, READY, FAST, SLOW));
        Light light = light(bench, sensor, 0x0002, 0x0003, Way.READY, Way.FAST.on(RfChannel.F1), Way.SLOW);
        light.darken(Way.READY);
        light.switchTo(true, Way.SLOW);
        light.switchTo(false, Way.FAST);
        light.switchTo(true, Way.READY);
    }

    private static void acknowledgedLinks(EasyBench bench, Table links) {
        Party sensor = bench.partner("112233445577");
        linkAndRead(
                bench,
                links,
                Entry.input(sensor, 0x0002, ON_OFF, FAST).inSlot(SLOT),
                Entry.input(sensor, 0x0004, ON_OFF, SLOW).inSlot(SLOT),
                Entry.output(bench.bdut(), 0x0003, INFO, FAST).inSlot(SLOT),
                Entry.output(bench.bdut(), 0x0003, INFO, SLOW).inSlot(SLOT));
        Way fast = Way.FAST.upToSlot(SLOT);
        Way slow = Way.SLOW.upToSlot(SLOT);
        Light overFast = light(bench, sensor, 0x0002, 0x0003, fast.on(RfChannel.F1), slow);
        Light overSlow = light(bench, sensor, 0x0004, 0x0003, fast.on(RfChannel.F1), slow);
        overFast.darken(fast);
        overSlow.switchTo(true, slow);
        overFast.switchTo(false, fast);
    }
}
