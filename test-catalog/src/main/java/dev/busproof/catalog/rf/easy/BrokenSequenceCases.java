package dev.busproof.catalog.rf.easy;

import static dev.busproof.catalog.rf.easy.ActuatorCases.BYTE;
import static dev.busproof.catalog.rf.easy.ActuatorCases.BYTE_LINK;
import static dev.busproof.catalog.rf.easy.ActuatorCases.LONG_VALUE;
import static dev.busproof.catalog.rf.easy.ActuatorCases.LONG_VALUE_LINK;
import static dev.busproof.catalog.rf.easy.ActuatorCases.STATUS;
import static dev.busproof.catalog.rf.easy.ActuatorCases.STATUS_OF_ACTUATOR;
import static dev.busproof.catalog.rf.easy.ActuatorCases.SWITCH;
import static dev.busproof.catalog.rf.easy.ActuatorCases.SWITCH_LINK;
import static dev.busproof.catalog.rf.easy.ActuatorCases.actuator;
import static dev.busproof.catalog.rf.easy.ActuatorCases.offerAll;
import static dev.busproof.catalog.rf.easy.ActuatorCases.offerOutputs;
import static dev.busproof.catalog.rf.easy.Response.ADDED;
import static dev.busproof.catalog.rf.easy.Response.USE_MINE;
import static dev.busproof.catalog.rf.easy.Sample.master;
import static dev.busproof.catalog.rf.easy.Sample.withoutLinks;

import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.Check;
import java.util.List;

/** Link sequences that are late, disturbed, miscounted or stopped: KNX 8/2/5, 5.9 to 5.11, 5.14 and 5.18. */
final class BrokenSequenceCases {

    private static final Erratum DELAY = new Erratum(
            "rf-link-delay",
            "The delay is left to the maker's declaration, with no margin.",
            "The tester waits the declared time-out, a fifth of it and one second. What the device sends meanwhile is"
                    + " not judged.");

    private static final Erratum ABORT_SHOWN = new Erratum(
            "rf-abort-shown",
            "The device is to abort the sequence at each StopLink, but no frame shows that it has.",
            "Behind each abort the tester sends the frame that would have come next, and it must stay unanswered.");

    private static final Erratum CONTROL = new Erratum(
            "rf-unidirectional-control",
            "A device that heeds no unidirectional sequence at all would store nothing either.",
            "A third sequence has the right count. If that makes no link, the case is inconclusive.");

    private BrokenSequenceCases() {}

    static List<TestCase> all() {
        return List.of(
                actuator("5.9", "A late frame ends the link procedure")
                        .purpose(
                                "As a sensor and as an actuator, the device gives up a sequence that stalls, and stores nothing.")
                        .errata(DELAY, EasyErrata.FLATTENED, EasyErrata.DECLARED_MAKER)
                        .steps(withoutLinks(BrokenSequenceCases::late)),
                actuator("5.10", "Link frames out of turn are ignored")
                        .purpose(
                                "As a sensor and as an actuator, the device passes over stray link frames and makes its links.")
                        .errata(EasyErrata.FOUR_OCTETS, EasyErrata.DECLARED_MAKER)
                        .steps(withoutLinks(BrokenSequenceCases::stray)),
                actuator("5.11", "A wrong count of objects stores nothing")
                        .purpose("The actuator drops a sequence with fewer or with more objects than were announced.")
                        .errata(EasyErrata.FLATTENED, ActuatorCases.LOST_CHECK)
                        .steps(withoutLinks(BrokenSequenceCases::miscounted)),
                actuator("5.14", "StopLink at each stage")
                        .purpose(
                                "The actuator leaves the sequence at any StopLink. It stores links only for one without an"
                                        + " error, behind the announced count of objects.")
                        .errata(ABORT_SHOWN, EasyErrata.FLATTENED, EasyErrata.REBUILT)
                        .steps(withoutLinks(BrokenSequenceCases::stopped)),
                actuator("5.18", "A transmit-only sensor with a wrong count of objects")
                        .purpose("The actuator drops a unidirectional sequence with one object too few or too many.")
                        .errata(ActuatorCases.NO_ANSWERS, CONTROL)
                        .steps(withoutLinks(BrokenSequenceCases::miscountedUnidirectional)));
    }

    private static void miscountedUnidirectional(Sample sample) {
        sample.armActuator().sendUnidirectional(2, SWITCH);
        sample.links().expectEmpty();
        sample.armActuator().sendUnidirectional(2, SWITCH, BYTE, LONG_VALUE);
        sample.links().expectEmpty();

        sample.armActuator().sendUnidirectional(1, SWITCH);
        sample.bench().prepare("See that this sequence, with the right count, has made a link");
        int links = sample.links().readAll().size();
        sample.bench()
                .check(new Check(
                        "Links",
                        "some",
                        Integer.toString(links),
                        links > 0,
                        sample.bench().lastSentNumber(),
                        null));
    }

    private static void late(Sample sample) {
        sample.usePlainSensor();
        sample.startSensor(actuator -> SensorCases.openPlain(actuator)
                .respond(USE_MINE, "11 1000")
                .expectOffer("22 E001")
                .respondTooLate(ADDED, "22 E001"));
        sample.links().expectEmpty();

        offerOutputs(sample.armActuator().open(4), ADDED).offerTooLate(STATUS);
        sample.links().expectEmpty();
    }

    private static void stray(Sample sample) {
        Entry statusLink = master(0x1000, 0xE000);
        sample.usePlainSensor();
        sample.startSensor(actuator -> SensorCases.openPlain(actuator)
                .outOfTurn("30 1122 00")
                .respond(USE_MINE, "11 1000")
                .expectOffer("22 E001")
                .outOfTurn(Dialogue.BEGIN)
                .respond(ADDED, "22 E001")
                .expectStop());
        sample.links().expectAt(0, statusLink);

        sample.armActuator()
                .start(4)
                .outOfTurn("30 1122 00")
                .nameChannel()
                .outOfTurn(Dialogue.BEGIN)
                .offer(SWITCH, ADDED)
                .outOfTurn("40 1122 00")
                .offer(BYTE, ADDED)
                .outOfTurn(USE_MINE.about("11 1000"))
                .offer(LONG_VALUE, ADDED)
                .outOfTurn("60 00 12 34")
                .offer(STATUS, USE_MINE, STATUS_OF_ACTUATOR)
                .stop();
        sample.links().expectInOrder(statusLink, SWITCH_LINK, BYTE_LINK, LONG_VALUE_LINK);
    }

    private static void miscounted(Sample sample) {
        offerAll(sample.armActuator().open(5), ADDED).stop();
        sample.links().expectEmpty();

        sample.armActuator()
                .open(2)
                .offer(SWITCH, ADDED)
                .offer(LONG_VALUE, ADDED)
                .offer(STATUS, USE_MINE, STATUS_OF_ACTUATOR)
                .stop();
        sample.links().expectEmpty();
    }

    private static void stopped(Sample sample) {
        sample.armActuator().start(2).abortBefore("40 1122 00");
        sample.armActuator().open(2).abortBefore("80 " + SWITCH);
        sample.armActuator().open(2).offer(SWITCH, ADDED).abortBefore("80 " + BYTE);
        sample.armActuator().open(2).offer(SWITCH, ADDED).offer(BYTE, ADDED).abortBefore("80 " + LONG_VALUE);
        offerOutputs(sample.armActuator().open(2), ADDED).stop();
        sample.links().expectEmpty();

        sample.armActuator().open(2).offer(SWITCH, ADDED).offer(BYTE, ADDED).stop();
        sample.links().expectAt(0, SWITCH_LINK);
    }
}
