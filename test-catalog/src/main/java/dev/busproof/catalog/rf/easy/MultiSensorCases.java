package dev.busproof.catalog.rf.easy;

import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.catalog.rf.bench.RfErrata;
import dev.busproof.catalog.rf.bench.RfSection;
import dev.busproof.codec.rf.RfMode;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** A Multi sensor links by push-button: KNX 8/2/5, 7.3.2 and 7.3.5. */
final class MultiSensorCases {

    /** It sends fast and slow, has Fast Ack, and scans no Multi channel. */
    private static final int FEATURES = 0x1C;

    private static final int STATUS = 0x0001;
    private static final int SWITCH = 0x0002;
    private static final int STATUS_GROUP = 0x1001;
    private static final String LAST_SERIAL = "00090040FF02";

    /**
     * An actuator that the tester plays.
     *
     * @param features none for a Ready one
     * @param way how the sensor is to reach it
     */
    private record Actuator(String serial, OptionalInt features, Way way) {
        static Actuator ready(String serial) {
            return new Actuator(serial, OptionalInt.empty(), Way.READY);
        }

        static Actuator multi(String serial, int features, Way way) {
            return new Actuator(serial, OptionalInt.of(features), way);
        }
    }

    private static final Erratum SERIALS = new Erratum(
            "rf-sensor-serials",
            "The set-up of 7.3.2 has the serial numbers of the device and of the tester the other way round than the frames,"
                    + " and one answer in 7.3.5.1 has 00000040FF00.",
            "The device has its declared serial number, and the tester's actuators have 00090040FF00 to 00090040FF02.");

    private static final Erratum LOST_ANSWERS = new Erratum(
            "rf-lost-link-answers",
            "With a Multi actuator, the answer to the read of the status link is not printed. In 7.3.2.2 that for the switch"
                    + " is not either, and its comment says Ready.",
            "The status link is fast and has no slot, as the comments say. The switch is linked in the mode of its telegram.");

    private MultiSensorCases() {}

    static List<TestCase> all() {
        return List.of(
                single("7.3.2.1", "The sensor links a Ready actuator", Actuator.ready(LAST_SERIAL), 1),
                single("7.3.2.2", "The sensor links a fast actuator", Actuator.multi(LAST_SERIAL, 0x0D, Way.FAST), 1),
                single("7.3.2.3", "The sensor links a slow actuator", Actuator.multi(LAST_SERIAL, 0x0E, Way.SLOW), 1),
                single(
                        "7.3.2.4",
                        "The sensor prefers fast where both work",
                        Actuator.multi(LAST_SERIAL, 0x0F, Way.FAST),
                        2),
                single(
                        "7.3.2.5",
                        "The sensor links a fast actuator with Fast Ack",
                        Actuator.multi(LAST_SERIAL, 0x1D, Way.FAST.upToSlot(0)),
                        1),
                single(
                        "7.3.2.6",
                        "The sensor links a slow actuator with Fast Ack",
                        Actuator.multi(LAST_SERIAL, 0x1E, Way.SLOW.upToSlot(0)),
                        1),
                linking(
                        "7.3.5.1",
                        "One sensor drives three kinds of actuator",
                        1,
                        List.of(
                                Actuator.ready("00090040FF00"),
                                Actuator.multi("00090040FF01", 0x1D, Way.FAST.upToSlot(0)),
                                Actuator.multi(LAST_SERIAL, 0x1E, Way.SLOW.upToSlot(0)))));
    }

    private static TestCase single(String number, String title, Actuator actuator, int presses) {
        return linking(number, title, presses, List.of(actuator));
    }

    private static TestCase linking(String number, String title, int presses, List<Actuator> actuators) {
        List<Way> ways = actuators.stream().map(Actuator::way).toList();
        Clause<EasyBench> clause = MultiDevice.clause(RfSection.MULTI_PUSH_BUTTON, number, title, FEATURES)
                .appliesIf(EasyDeclaration.PUSH_BUTTON_MODE)
                .appliesIf(EasyDeclaration.PUSH_BUTTON_SENSOR)
                .assisted()
                .purpose("The sensor stores its links, and then sends its switch as "
                        + ways.stream().map(Way::toString).collect(Collectors.joining(", then as ")) + ".")
                .errata(SERIALS, MultiErrata.ANY_ORDER, MultiErrata.ONE_TELEGRAM, EasyErrata.DECLARED_MAKER);
        if (ways.stream().anyMatch(way -> way.mode() != RfMode.READY)) {
            clause.needs(Equipment.RF_MULTI_SNIFFER).errata(LOST_ANSWERS);
        }
        if (ways.stream().anyMatch(way -> way.acks() > 0)) {
            clause.needs(Equipment.RF_MULTI_SENDER).errata(RfErrata.FAST_ACK);
        }
        return clause.steps(bench -> linkInTurn(bench, actuators, presses));
    }

    private static void linkInTurn(EasyBench bench, List<Actuator> actuators, int presses) {
        MultiDevice device =
                MultiDevice.found(bench).reset().withFeatures(FEATURES).withRoomFor(2 * actuators.size());
        var links = new ArrayList<Entry>();
        var ways = new ArrayList<Way>();
        for (Actuator actuator : actuators) {
            Party partner = bench.partner(actuator.serial());
            Way way = actuator.way();
            PlayedActuator.linkedBy(new Dialogue(bench, device.party(), partner), 1, played -> link(played, actuator));

            links.add(Entry.input(
                    partner, STATUS_GROUP, STATUS, way.mode() == RfMode.READY ? RfMode.READY : RfMode.FAST));
            links.add(Entry.output(partner, SWITCH, SWITCH, way.mode()).inSlot(way.slot()));
            device.links().expectInAnyOrder(links);

            ways.add(way);
            var telegrams = new Telegrams(bench, device.party(), SWITCH);
            for (int press = 0; press < presses; press++) {
                telegrams.expectOnOperation(ways);
            }
        }
    }

    private static void link(PlayedActuator played, Actuator actuator) {
        OptionalInt slot = actuator.way().slot();
        played.expectStart(2);
        actuator.features().ifPresent(features -> played.exchangeFeatures(features, FEATURES));
        played.nameChannels("0103", "0316").expectOffer("02 0001").respond(Response.USE_MINE, "02 1001");
        if (slot.isPresent()) {
            played.expectSlot(OptionalInt.empty(), Response.USE_MINE);
        }
        played.expectOffer("01 0002", Response.ADDED);
        if (slot.isPresent()) {
            played.expectSlot(slot, Response.ADDED);
        }
        played.expectStopAndQuit();
    }
}
