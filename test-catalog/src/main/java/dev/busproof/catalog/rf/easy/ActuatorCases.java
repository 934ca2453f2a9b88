package dev.busproof.catalog.rf.easy;

import static dev.busproof.catalog.rf.easy.Response.ADDED;
import static dev.busproof.catalog.rf.easy.Response.DELETED;
import static dev.busproof.catalog.rf.easy.Response.ERROR;
import static dev.busproof.catalog.rf.easy.Response.NOT_ADDED;
import static dev.busproof.catalog.rf.easy.Response.USE_MINE;
import static dev.busproof.catalog.rf.easy.Sample.master;
import static dev.busproof.catalog.rf.easy.Sample.withoutLinks;

import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import java.util.List;

/** The actuator channels of the sample application are linked by push-button: KNX 8/2/5, 5.7, 5.8, 5.12, 5.15 and 5.16. */
final class ActuatorCases {

    // What the tester's sensor offers: a connection code and a group address.
    static final String SWITCH = "22 1000";
    static final String BYTE = "51 1001";
    static final String LONG_VALUE = "61 1002";
    static final String STATUS = "11 0000";
    static final String STATUS_OF_ACTUATOR = "11 E103";

    static final Entry SWITCH_LINK = master(0x1000, 0xE100);
    static final Entry BYTE_LINK = master(0x1001, 0xE101);
    static final Entry LONG_VALUE_LINK = master(0x1002, 0xE102);

    static final Erratum LOST_CHECK = new Erratum(
            "rf-lost-table-check",
            "The check of the link table behind the second sequence is lost.",
            "The table must be empty, as the purpose says.");

    static final Erratum NO_ANSWERS = new Erratum(
            "rf-unidirectional-silence",
            "The sequence shows no frame of the device, and does not say that there may be none.",
            "There may be none, by 5.1.3. The case listens for that behind StopLink.");

    private static final Erratum NO_THIRD_SEQUENCE = new Erratum(
            "rf-no-third-sequence",
            "The purpose of 5.12 names a last repetition that finds the table full, and no frames are printed for it.",
            "It is left out, since the same sequence once more would delete the links.");

    private ActuatorCases() {}

    static List<TestCase> all() {
        return List.of(
                actuator("5.7", "An actuator links, then unlinks")
                        .purpose(
                                "The same sequence of another maker's sensor first adds three links, and then deletes them.")
                        .errata(LOST_CHECK)
                        .steps(withoutLinks(sample -> {
                            offerAll(sample.armActuator().open(4), ADDED).stop();
                            sample.links().expectInOrder(SWITCH_LINK, BYTE_LINK, LONG_VALUE_LINK);
                            offerAll(sample.armActuator().open(4), DELETED).stop();
                            sample.links().expectEmpty();
                        })),
                actuator("5.8", "Inputs that take one link only")
                        .purpose("Three sensors take the three inputs of the logic channel. A fourth gets one only when"
                                + " the second has given it up.")
                        .errata(EasyErrata.FOUR_OCTETS)
                        .steps(withoutLinks(ActuatorCases::singleInputs)),
                actuator("5.12", "An actuator with a full link table")
                        .purpose(
                                "The actuator stores nothing of a sequence that does not fit, and takes it once there is room.")
                        .errata(EasyErrata.REBUILT, EasyErrata.OCTETS_WIN, EasyErrata.FOUR_OCTETS, NO_THIRD_SEQUENCE)
                        .steps(withoutLinks(ActuatorCases::fullTable)),
                actuator("5.15", "An unsupported sub-function is declined")
                        .purpose(
                                "The actuator declines scene numbers, and does not count them among the offered objects.")
                        .errata(EasyErrata.FLATTENED, EasyErrata.REBUILT, EasyErrata.OCTETS_WIN)
                        .steps(withoutLinks(sample -> {
                            withScenes(sample, ADDED);
                            sample.links().expectInOrder(LONG_VALUE_LINK);
                            withScenes(sample, DELETED);
                            sample.links().expectEmpty();
                        })),
                actuator("5.16", "A transmit-only sensor links, then unlinks")
                        .purpose("The same unidirectional sequence first adds two links, and then deletes them.")
                        .errata(EasyErrata.FLATTENED, EasyErrata.OCTETS_WIN, NO_ANSWERS)
                        .steps(withoutLinks(sample -> {
                            sample.armActuator().sendUnidirectional(2, SWITCH, BYTE);
                            sample.links().expectInOrder(SWITCH_LINK, BYTE_LINK);
                            sample.armActuator().sendUnidirectional(2, SWITCH, BYTE);
                            sample.links().expectEmpty();
                        })));
    }

    static Clause<EasyBench> actuator(String clause, String title) {
        return Sample.linking(clause, title).assisted();
    }

    static PlayedSensor offerOutputs(PlayedSensor sensor, Response response) {
        return sensor.offer(SWITCH, response).offer(BYTE, response).offer(LONG_VALUE, response);
    }

    static PlayedSensor offerAll(PlayedSensor sensor, Response response) {
        return offerOutputs(sensor, response).offer(STATUS, USE_MINE, STATUS_OF_ACTUATOR);
    }

    private static void singleInputs(Sample sample) {
        Party a = sample.bench().partner("414E44524541");
        Party b = sample.bench().partner("4A4F53455048");
        Party c = sample.bench().partner("54484F4D4153");
        Party d = sample.bench().partner("48454C4D5554");
        Entry linkOfA = Entry.link(a, 0x3000, 0xE200);
        Entry linkOfC = Entry.link(c, 0x5000, 0xE202);

        linkLogic(sample, a, "3000", ADDED);
        linkLogic(sample, b, "4000", ADDED);
        linkLogic(sample, c, "5000", ADDED);
        linkLogic(sample, d, "6000", NOT_ADDED);
        sample.links().expectInOrder(linkOfA, Entry.link(b, 0x4000, 0xE201), linkOfC);

        linkLogic(sample, b, "4000", DELETED);
        sample.links().expectInOrder(linkOfA, linkOfC);

        linkLogic(sample, d, "6000", ADDED);
        sample.links().expectInOrder(linkOfA, Entry.link(d, 0x6000, 0xE201), linkOfC);
    }

    private static void linkLogic(Sample sample, Party sensor, String group, Response response) {
        new PlayedSensor(new Dialogue(sample.bench(), sample.bench().bdut(), sensor), PlayedSensor.Cast.LOGIC)
                .open(1)
                .offer("22 " + group, response)
                .stop();
    }

    private static void fullTable(Sample sample) {
        sample.fill(master(0xA100, 0xE100), master(0xA101, 0xE101), master(0xA102, 0xE102), master(0xAAAA, 0xE000));
        sample.armActuator().open(2).offer(SWITCH, ADDED).offer(BYTE, ERROR).abort();
        sample.links().expectEndAt(4);

        sample.armActuator()
                .open(2)
                .offer("22 A100", DELETED)
                .offer("51 A101", DELETED)
                .stop();
        sample.links().expectEndAt(2);

        sample.armActuator().open(2).offer(SWITCH, ADDED).offer(BYTE, ADDED).stop();
        sample.links().expectAt(2, master(0xA102, 0xE102));
    }

    private static void withScenes(Sample sample, Response response) {
        sample.armActuator()
                .open(2)
                .offerScene("22 0002", NOT_ADDED)
                .offerScene("22 0004", NOT_ADDED)
                .offer(LONG_VALUE, response)
                .offer(STATUS, USE_MINE, STATUS_OF_ACTUATOR)
                .stop();
    }
}
