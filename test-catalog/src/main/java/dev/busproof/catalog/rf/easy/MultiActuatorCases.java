package dev.busproof.catalog.rf.easy;

import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.catalog.rf.bench.RfErrata;
import dev.busproof.catalog.rf.bench.RfSection;
import dev.busproof.catalog.rf.easy.Pairing.Side;
import dev.busproof.codec.Hex;
import dev.busproof.codec.rf.RfMode;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.operator.EasyAction;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Multi actuators are linked by push-button: KNX 8/2/5, 7.3.1, 7.3.3, 7.3.4 and 7.3.6. */
final class MultiActuatorCases {

    /** The features of the tester's sensor wherever it has Fast Ack: it sends fast and slow, and scans neither. */
    private static final int FULL_SENSOR = 0x1C;

    private static final Way FAST_WITH_ACK = Way.FAST.upToSlot(0);
    private static final Way SLOW_WITH_ACK = Way.SLOW.upToSlot(0);

    private static final Erratum READY_DIALOGUE = new Erratum(
            "rf-link-frames-as-ready",
            "The tester's link frames of 7.3.1.1 are recorded on a fast channel, and those of all other clauses as Ready.",
            "They are sent as Ready.");

    private static final Erratum ACK_JUDGED = new Erratum(
            "rf-ack-of-the-actuator",
            "Commands ask for a Fast Ack, and the recording does not always show it or the status's count of Fast Acks.",
            "The actuator must answer in the slot of its link, and its status must ask for Fast Acks as its link says."
                    + " Equipment that stamps no times shows only that a Fast Ack came for slot 0.");

    private static final Erratum SENSOR_FEATURES = new Erratum(
            "rf-features-of-7-3-1-5",
            "The words deny the sensor fast sending, and its hex value and its frame have it.",
            "The features are 0C.");

    private static final Erratum STATUS_SLOT = new Erratum(
            "rf-status-slot",
            "The comment gives the status no slot. The frame gives it slot 0, and the table has that.",
            "Slot 0 is offered and expected.");

    private static final Erratum SAMPLES = new Erratum(
            "rf-further-samples",
            "The serial numbers are those of one set of products, and the commands reach all of them.",
            "The device under test is the last actuator, and the others have the declared serial numbers, which are also"
                    + " their domain addresses. Only the status of the actuator that a command is meant for is judged.");

    private static final Erratum LEFTOVERS_OF_2_5 = new Erratum(
            "rf-leftovers-of-7-3-3-1",
            "One read has the index 03 and the comment 01. One command asks for a Fast Ack of an actuator that has none.",
            "Both are taken for leftovers: the whole table is read, and no Fast Ack is asked for.");

    private static final Erratum FEATURES_OF_3_5 = new Erratum(
            "rf-features-of-7-3-3-2",
            "The second actuator's features are 1F in words, 1E in hex and 1D in its frame, and its table is read as fast.",
            "They are 1E, the only ones that give the printed slow link. The table is therefore read as slow."
                    + " Its status is recorded with the channel code of Ready, and expected as fast, as its link says.");

    private static final Erratum THREE_SENSORS = new Erratum(
            "rf-three-sensors",
            "The text ends before the last two commands, and shows no Ready status once a Multi sensor is linked.",
            "Those commands are the second sensor's, from the third and for 64 Fast Acks. The first sensor is still linked,"
                    + " so a Ready status may come beside the fast one.");

    private MultiActuatorCases() {}

    static List<TestCase> all() {
        return List.of(
                single(
                        "7.3.1.1",
                        "An actuator without Fast Ack, and a sensor with it",
                        0x0F,
                        OptionalInt.of(FULL_SENSOR),
                        Way.FAST,
                        Way.FAST,
                        RfMode.FAST,
                        READY_DIALOGUE),
                single(
                        "7.3.1.2",
                        "A fast actuator, and a sensor that sends fast only",
                        0x1D,
                        OptionalInt.of(0x04),
                        Way.FAST,
                        Way.FAST,
                        RfMode.FAST),
                single(
                        "7.3.1.3",
                        "A fast actuator, and a sensor of both rates without Fast Ack",
                        0x1D,
                        OptionalInt.of(0x0C),
                        Way.FAST,
                        Way.FAST,
                        RfMode.FAST),
                single(
                        "7.3.1.4",
                        "A fast actuator makes an acknowledged link",
                        0x1D,
                        OptionalInt.of(FULL_SENSOR),
                        FAST_WITH_ACK,
                        Way.FAST,
                        RfMode.FAST,
                        ACK_JUDGED,
                        RfErrata.FAST_ACK),
                single(
                        "7.3.1.5",
                        "A slow actuator, and a sensor without Fast Ack",
                        0x1E,
                        OptionalInt.of(0x0C),
                        Way.SLOW,
                        Way.FAST,
                        RfMode.SLOW,
                        SENSOR_FEATURES),
                single(
                        "7.3.1.6",
                        "A slow actuator makes an acknowledged link",
                        0x1E,
                        OptionalInt.of(FULL_SENSOR),
                        SLOW_WITH_ACK,
                        FAST_WITH_ACK,
                        RfMode.SLOW,
                        STATUS_SLOT,
                        ACK_JUDGED,
                        RfErrata.FAST_ACK),
                single(
                        "7.3.1.7",
                        "An actuator with all features, and a Ready sensor",
                        0x1F,
                        OptionalInt.empty(),
                        Way.READY,
                        Way.READY,
                        RfMode.READY),
                single(
                        "7.3.1.8",
                        "An actuator with all features, and a sensor that sends slow only",
                        0x1F,
                        OptionalInt.of(0x08),
                        Way.SLOW,
                        Way.FAST,
                        RfMode.FAST),
                several("7.3.3.1", "Two actuators: Ready and fast", 0x0D)
                        .purpose("One sensor links and switches a Ready actuator and a fast one without Fast Ack.")
                        .errata(LEFTOVERS_OF_2_5)
                        .steps(MultiActuatorCases::readyAndFast),
                several("7.3.3.2", "Two actuators: Ready and acknowledged slow", 0x1E)
                        .purpose("One sensor links and switches a Ready actuator and a slow one with Fast Ack.")
                        .errata(FEATURES_OF_3_5, ACK_JUDGED, RfErrata.FAST_ACK)
                        .steps(MultiActuatorCases::readyAndSlow),
                several("7.3.4.1", "Three actuators: Ready, fast and slow", 0x1E)
                        .purpose(
                                "One sensor links and switches a Ready actuator, and a fast and a slow one with Fast Ack.")
                        .errata(ACK_JUDGED, RfErrata.FAST_ACK)
                        .steps(MultiActuatorCases::threeActuators),
                clause("7.3.6.1", "Three sensors, with the slots 0 and 63", Features.ALL)
                        .purpose(
                                "The actuator links a Ready sensor and two fast ones, and answers each in its own slot.")
                        .needs(Equipment.RF_MULTI_SENDER, Equipment.RF_MULTI_SNIFFER, Equipment.RF_TIMING)
                        .errata(THREE_SENSORS, ACK_JUDGED, RfErrata.FAST_ACK)
                        .steps(MultiActuatorCases::threeSensors));
    }

    private static Clause<EasyBench> clause(String clause, String title, int features) {
        return MultiDevice.clause(RfSection.MULTI_PUSH_BUTTON, clause, title, features)
                .appliesIf(EasyDeclaration.PUSH_BUTTON_MODE)
                .appliesIf(EasyDeclaration.LIGHT_ACTUATOR)
                .assisted()
                .errata(CompatibilityCases.DARK_FIRST, MultiErrata.ANY_ORDER, MultiErrata.ONE_TELEGRAM);
    }

    private static Clause<EasyBench> several(String clause, String title, int features) {
        return clause(clause, title, features)
                .needs(Equipment.RF_MULTI_SENDER, Equipment.RF_MULTI_SNIFFER, Equipment.RF_MORE_DEVICES)
                .errata(SAMPLES);
    }

    /** @param reading the mode in which the table is read */
    private static TestCase single(
            String number,
            String title,
            int features,
            OptionalInt ofSensor,
            Way command,
            Way status,
            RfMode reading,
            Erratum... errata) {
        Clause<EasyBench> clause = clause(number, title, features)
                .purpose("With the features " + Hex.u8(features) + " the actuator links the switch as " + command
                        + " and the status as " + status
                        + ". It works over both links, and deletes them at a second linking.")
                .errata(errata);
        if (ofSensor.isPresent()) {
            clause.needs(Equipment.RF_MULTI_SENDER, Equipment.RF_MULTI_SNIFFER);
        }
        return clause.steps(bench -> {
            Side actuator = fromFactory(MultiDevice.found(bench), features);
            var sensor = new Side(bench.partner(MultiDevice.PARTNER), ofSensor);
            var pairing = new Pairing(bench, actuator, sensor, 0x1007, 0x0008, command, status);
            pairing.link();
            pairing.table(reading).expectInAnyOrder(pairing.links());
            pairing.switchOnAndOff();
            pairing.unlink();
            pairing.table(reading).expectEmpty();
        });
    }

    private static Side fromFactory(MultiDevice device, int features) {
        return Side.multi(device.reset().withFeatures(features).party(), features);
    }

    private static Side readySample(EasyBench bench) {
        Party sample = bench.sample(EasyDeclaration.READY_SAMPLE);
        Table links = new Table(new Controller(bench, sample, RfMode.READY), Table.Kind.LINKS).borrow();
        bench.prepare("Reset " + sample.serial() + " to its factory state");
        bench.instruct(new EasyAction.ResetToFactory(sample.serial()));
        links.empty();
        return Side.ready(sample);
    }

    /** With the groups of the clauses that have several partners. */
    private static Pairing pair(EasyBench bench, Side actuator, Side sensor, Way command) {
        Way status = command.mode() == RfMode.READY ? Way.READY : Way.FAST;
        return new Pairing(bench, actuator, sensor, 0x0001, 0x0002, command, status);
    }

    private static Pairing linkAsReady(EasyBench bench, Side actuator, Side sensor) {
        Pairing pairing = pair(bench, actuator, sensor, Way.READY);
        pairing.link();
        pairing.expectPlainLinks();
        pairing.switchOnAndOff();
        return pairing;
    }

    private static Pairing linkAsMulti(EasyBench bench, Side actuator, Way command) {
        Pairing pairing = pair(bench, actuator, fullSensor(bench, MultiDevice.PARTNER), command);
        pairing.link();
        pairing.table(command.mode()).expectInAnyOrder(pairing.links());
        return pairing;
    }

    private static Side fullSensor(EasyBench bench, String serial) {
        return Side.multi(bench.partner(serial), FULL_SENSOR);
    }

    private static void switchOnAndOff(Pairing... inTurn) {
        Stream.of(inTurn).forEach(Pairing::darken);
        Stream.of(inTurn).forEach(pairing -> pairing.switchTo(true));
        Stream.of(inTurn).forEach(pairing -> pairing.switchTo(false));
    }

    private static void readyAndFast(EasyBench bench) {
        Side second = fromFactory(MultiDevice.found(bench), 0x0D);
        Pairing ready = linkAsReady(bench, readySample(bench), fullSensor(bench, MultiDevice.PARTNER));
        switchOnAndOff(linkAsMulti(bench, second, Way.FAST), ready);
    }

    private static void readyAndSlow(EasyBench bench) {
        Side second = fromFactory(MultiDevice.found(bench), 0x1E);
        linkAsReady(bench, readySample(bench), fullSensor(bench, MultiDevice.PARTNER));
        linkAsMulti(bench, second, SLOW_WITH_ACK).switchOnAndOff();
    }

    private static void threeActuators(EasyBench bench) {
        Side third = fromFactory(MultiDevice.found(bench), 0x1E);
        Side second = fromFactory(MultiDevice.borrow(bench, bench.sample(EasyDeclaration.MULTI_SAMPLE)), 0x1D);
        Pairing ready = linkAsReady(bench, readySample(bench), fullSensor(bench, MultiDevice.PARTNER));
        Pairing fast = linkAsMulti(bench, second, FAST_WITH_ACK);
        switchOnAndOff(fast, ready);
        Pairing slow = linkAsMulti(bench, third, SLOW_WITH_ACK);
        slow.darken();
        Stream.of(slow, fast, ready).forEach(pairing -> pairing.switchTo(true));
        Stream.of(slow, fast, ready).forEach(Pairing::darken);
    }

    private static void threeSensors(EasyBench bench) {
        MultiDevice device = MultiDevice.found(bench);
        Side actuator = fromFactory(device, Features.ALL);
        device.withRoomFor(6);
        var links = new ArrayList<>(linkAsReady(bench, actuator, Side.ready(bench.partner(MultiDevice.PARTNER)))
                .links());
        for (Pairing pairing : List.of(
                pair(bench, actuator, fullSensor(bench, "112233445567"), FAST_WITH_ACK),
                pair(bench, actuator, fullSensor(bench, "112233445568"), Way.FAST.upToSlot(63)))) {
            pairing.link();
            links.addAll(pairing.links());
            pairing.table(RfMode.FAST).expectInAnyOrder(links);
            Light light = pairing.light();
            light.status().tolerate(RfMode.READY);
            light.switchOnAndOff(pairing.command());
        }
    }
}
