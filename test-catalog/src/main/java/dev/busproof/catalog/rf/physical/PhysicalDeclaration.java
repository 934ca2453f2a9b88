package dev.busproof.catalog.rf.physical;

import dev.busproof.catalog.rf.bench.RfDeclaration;
import dev.busproof.engine.settings.Parameter;
import java.util.List;

/** What is declared of an RF device for the analogue tests alone. */
final class PhysicalDeclaration {
    static final Parameter<Boolean> RF1 =
            RfDeclaration.flag("rf1", "Works at 868 MHz (RF1)", "No for a device that has 433 MHz alone.", true);
    static final Parameter<Boolean> RF2 =
            RfDeclaration.flag("rf2", "Is an RF2 device", "433.5 MHz, up to 10 dBm.", false);
    static final Parameter<Boolean> RF3 =
            RfDeclaration.flag("rf3", "Is an RF3 device", "433.5 MHz, up to 7 dBm.", false);
    static final Parameter<Boolean> F4 = RfDeclaration.flag("f4", "Uses the RF channel F4", "For BiBat 2.", false);
    static final Parameter<Boolean> METERING = RfDeclaration.flag(
            "metering", "Receives from meters on RF", "Their carriers may be off by 60 ppm. No for KNX RF AU.", false);
    static final Parameter<Boolean> PLAIN_CARRIER = RfDeclaration.flag(
            "plain-carrier",
            "Can send its RF carrier without modulation",
            "No if its test mode gives only the lower and the upper frequency.",
            true);
    static final Parameter<Integer> BELOW_0 = Parameter.named(
                    "rf.range-below-0",
                    "Degrees by which its range goes below 0 °C",
                    "10 for a device that works from -10 °C.")
            .integer("0", "0", "60");
    static final Parameter<Integer> ABOVE_45 = Parameter.named(
                    "rf.range-above-45",
                    "Degrees by which its range goes above 45 °C",
                    "25 for a device that works up to 70 °C.")
            .integer("0", "0", "80");

    static final List<Parameter<?>> ITEMS = List.of(RF1, RF2, RF3, F4, METERING, PLAIN_CARRIER, BELOW_0, ABOVE_45);

    private PhysicalDeclaration() {}
}
