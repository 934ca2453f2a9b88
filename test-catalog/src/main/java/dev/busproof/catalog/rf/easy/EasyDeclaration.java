package dev.busproof.catalog.rf.easy;

import static dev.busproof.catalog.rf.bench.RfDeclaration.flag;

import dev.busproof.codec.rf.RfId;
import dev.busproof.engine.settings.Parameter;
import java.time.Duration;
import java.util.List;

/** What is declared of the application of an RF device. */
public final class EasyDeclaration {

    public static final Parameter<Boolean> SAMPLE_APPLICATION = flag(
            "sample-application",
            "Has the RF sample application",
            "The channels of KNX 8/2/5, 5.2.1, a table of five links, and the function properties of clause 6.",
            false);

    static final Parameter<Boolean> PUSH_BUTTON_MODE =
            flag("push-button-mode", "Links by push-button on RF", "Clauses 5 and 7.3 apply only then.", false);

    static final Parameter<Boolean> TEST_HOOKS = flag(
            "test-hooks",
            "Has the RF test functions of object 1",
            "Those that 5.17 shows: clear the links, choose the plain sensor, start it. Otherwise the operator is asked.",
            false);

    static final Parameter<Boolean> RESET_INSTALLATION = flag(
            "reset-installation",
            "Obeys Reset Installation on RF",
            "An optional service of the push-button mode, which deletes all links.",
            false);

    static final Parameter<Boolean> UNIDIRECTIONAL = flag(
            "unidirectional-linking",
            "Sends the unidirectional RF link sequence",
            "As a sensor without a receiver does. 5.19 applies only then.",
            false);

    static final Parameter<Boolean> GENERIC_CHANNEL = flag(
            "generic-channel",
            "Has a generic RF sensor channel",
            "For the unidirectional sequence: channel 0 has an adjustable selection that can be set locally.",
            false);

    static final Parameter<Boolean> MULTI_OBJECT = flag(
            "multi-object",
            "Has the interface object for RF Multi",
            "At index 2, as a Multi device of an easy mode does. Clause 7 applies only then.",
            false);

    static final Parameter<Boolean> LIGHT_ACTUATOR = flag(
            "light-actuator",
            "Has the RF light actuator channel",
            "Code 0103 as channel 1, with the handles of KNX 8/2/5, 7.1.1.1.",
            false);

    static final Parameter<Boolean> PUSH_BUTTON_SENSOR = flag(
            "push-button-sensor",
            "Has the RF push-button channel",
            "Code 0316 as channel 1, with the handles of KNX 8/2/5, 7.1.1.2, and set to switching.",
            false);

    static final Parameter<Integer> MANUFACTURER = Parameter.named(
                    "rf.manufacturer", "Manufacturer code in StartLink", "The text has 0x0001, and 0x0009 in clause 7.")
            .integer("0x0001", "0", "0xFFFF");

    static final Parameter<Duration> LINK_TIME_OUT = Parameter.named(
                    "rf.link-time-out",
                    "Time-out of the RF link sequence",
                    "The longest that the device waits for its partner's next frame.")
            .duration("5s", "100ms", "600s");

    static final Parameter<Integer> SENSOR_CHANNELS = Parameter.named(
                    "rf.sensor-channels",
                    "RF sensor channels",
                    "How many send the unidirectional sequence. They count from 0.")
            .integer("1", "1", "32");

    static final Parameter<Integer> LINK_TABLE_SIZE = Parameter.named(
                    "rf.link-table-size", "Size of the RF Multi link table", "In links.")
            .integer("5", "4", "0xFFFF");

    static final Parameter<Integer> REPEAT_TABLE_SIZE = Parameter.named(
                    "rf.repeat-table-size", "Size of the RF Multi repeat table", "In entries.")
            .integer("5", "1", "255");

    static final Parameter<RfId> READY_SAMPLE = Parameter.named(
                    "rf.ready-sample",
                    "Serial number of a Ready light actuator",
                    "DUT1 of 7.3.3 and 7.3.4, which has no Multi.")
            .text("00090040FF00", RfId::parse);

    static final Parameter<RfId> MULTI_SAMPLE = Parameter.named(
                    "rf.multi-sample", "Serial number of a second Multi light actuator", "DUT2 of 7.3.4.")
            .text("00090040FF01", RfId::parse);

    static final List<Parameter<?>> ITEMS = List.of(
            SAMPLE_APPLICATION,
            PUSH_BUTTON_MODE,
            TEST_HOOKS,
            RESET_INSTALLATION,
            UNIDIRECTIONAL,
            GENERIC_CHANNEL,
            MULTI_OBJECT,
            LIGHT_ACTUATOR,
            PUSH_BUTTON_SENSOR,
            MANUFACTURER,
            LINK_TIME_OUT,
            SENSOR_CHANNELS,
            LINK_TABLE_SIZE,
            REPEAT_TABLE_SIZE,
            READY_SAMPLE,
            MULTI_SAMPLE);

    private EasyDeclaration() {}
}
