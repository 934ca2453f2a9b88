package dev.busproof.catalog.rf.easy;

import static dev.busproof.catalog.rf.easy.Response.ADDED;
import static dev.busproof.catalog.rf.easy.Response.DELETED;
import static dev.busproof.catalog.rf.easy.Response.NOT_ADDED;
import static dev.busproof.catalog.rf.easy.Response.USE_MINE;
import static dev.busproof.catalog.rf.easy.Sample.master;
import static dev.busproof.catalog.rf.easy.Sample.withoutLinks;

import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import java.util.List;

/** The sensor channel of the sample application links by push-button: KNX 8/2/5, 5.3 to 5.6, 5.13 and 5.17. */
final class SensorCases {

    private static final Entry STATUS_LINK = master(0x1000, 0xE000);

    private static final Erratum SCENE_OF_5_6 = new Erratum(
            "rf-scene-of-5-6",
            "5.6 relies on the state that 5.5 leaves, and its last check stands under the heading of 5.7.",
            "The case prepares as 5.5 does, and ends with that check.");

    private static final Erratum OPTIONAL_SERVICES = new Erratum(
            "rf-optional-link-services",
            "The preparation names the actuator, while the frames link the sensor. The link is to outlast Reset"
                    + " Installation, which holds only where that service is not supported.",
            "The sensor is linked. A device that is declared to obey Reset Installation must have no link after it.");

    private SensorCases() {}

    static List<TestCase> all() {
        return List.of(
                sensor("5.3", "A plain sensor links, then unlinks")
                        .purpose("The sensor stores the link of its status, and deletes it when the actuator unlinks.")
                        .assisted()
                        .steps(withoutLinks(SensorCases::plain)),
                sensor("5.4", "A generic sensor links and adjusts its selection")
                        .purpose("Linked to an actuator with the code 0215, the generic sensor takes the selection 2.")
                        .assisted()
                        .steps(withoutLinks(sample -> {
                            generic(sample, "0215", ADDED);
                            sample.expectSelection(2);
                        })),
                sensor("5.5", "A generic sensor unlinks and keeps its selection")
                        .purpose(
                                "Where the actuator deletes its links, the sensor keeps its selection and stores nothing.")
                        .assisted()
                        .steps(withoutLinks(sample -> unchanged(sample, "0215", DELETED))),
                sensor("5.6", "A generic sensor finds nothing to link")
                        .purpose(
                                "Where the actuator takes no output, the sensor keeps its selection and stores nothing.")
                        .assisted()
                        .errata(SCENE_OF_5_6)
                        .steps(withoutLinks(sample -> unchanged(sample, "0135", NOT_ADDED))),
                sensor("5.13", "A sensor with a full link table")
                        .purpose("The sensor aborts where its status has no room, and links once a place is free.")
                        .assisted()
                        .errata(EasyErrata.REBUILT, EasyErrata.OCTETS_WIN)
                        .steps(withoutLinks(SensorCases::fullTable)),
                sensor("5.17", "Optional link services are tolerated")
                        .purpose("Enter Config Mode, Quit Config Mode and Reset Installation do not disturb a link.")
                        .dependsOn(EasyDeclaration.RESET_INSTALLATION)
                        .assisted()
                        .errata(OPTIONAL_SERVICES)
                        .steps(withoutLinks(SensorCases::optionalServices)));
    }

    /** The plain sensor's sequence, up to its first offer. */
    static PlayedActuator openPlain(PlayedActuator actuator) {
        return actuator.expectStart(2).nameChannels("1122", "0123").expectOffer("11 0000");
    }

    private static Clause<EasyBench> sensor(String clause, String title) {
        return Sample.linking(clause, title).errata(EasyErrata.DECLARED_MAKER);
    }

    private static void linkPlain(Sample sample, String statusAddress, Response response) {
        sample.startSensor(actuator -> openPlain(actuator)
                .respond(USE_MINE, "11 " + statusAddress)
                .expectOffer("22 E001", response)
                .expectStop());
    }

    private static void plain(Sample sample) {
        sample.usePlainSensor();
        linkPlain(sample, "1000", ADDED);
        sample.links().expectInOrder(STATUS_LINK);
        linkPlain(sample, "1000", DELETED);
        sample.links().expectEmpty();
    }

    private static void generic(Sample sample, String actuatorCode, Response response) {
        sample.useGenericSensor(3);
        sample.startSensor(actuator -> actuator.expectStart(4)
                .nameChannels(actuatorCode, "0ABC")
                .expectOffer("11 0000")
                .respond(USE_MINE, "11 1000")
                .expectOffer("22 E001", response)
                .expectOffer("33 E002", response)
                .expectOffer("44 E003", response)
                .expectStop());
    }

    private static void unchanged(Sample sample, String actuatorCode, Response response) {
        generic(sample, actuatorCode, response);
        sample.expectSelection(3);
        sample.links().expectEmpty();
    }

    private static void fullTable(Sample sample) {
        sample.usePlainSensor();
        sample.fill(
                master(0xA100, 0xE100),
                master(0xA101, 0xE101),
                master(0xA102, 0xE102),
                master(0xAAAA, 0xE000),
                STATUS_LINK);
        sample.startSensor(
                actuator -> openPlain(actuator).respond(USE_MINE, "11 2000").expectAbort());
        linkPlain(sample, "1000", DELETED);
        linkPlain(sample, "2000", ADDED);
        sample.links().expectAt(4, master(0x2000, 0xE000));
    }

    private static void optionalServices(Sample sample) {
        if (sample.hasHooks()) {
            sample.bench().prepare("Clear the link table with the test function");
            sample.bench().controller().command("01 04", "", "00");
        }
        sample.usePlainSensor();
        amongOptionalServices(sample, ADDED);
        if (sample.bench().declared(EasyDeclaration.RESET_INSTALLATION)) {
            sample.links().expectEmpty();
        } else {
            sample.links().expectInOrder(STATUS_LINK);
        }
        amongOptionalServices(sample, DELETED);
        sample.links().expectEmpty();
    }

    private static void amongOptionalServices(Sample sample, Response response) {
        sample.dialogue().send("10 00 00 00");
        linkPlain(sample, "1000", response);
        sample.dialogue().send(Dialogue.QUIT);
        if (response == ADDED && sample.bench().declared(EasyDeclaration.RESET_INSTALLATION)) {
            sample.links().expectInOrder(STATUS_LINK);
        }
        sample.dialogue().send("C0 00 00 00");
    }
}
