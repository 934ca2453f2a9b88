package dev.busproof.catalog.tp1.physical;

import dev.busproof.engine.settings.Parameter;
import java.util.List;

/** What is declared of the medium attachment unit of a TP1 device. */
public final class PhysicalDeclaration {
    static final Parameter<Boolean> POWER_TESTS = item(
            "power-tests",
            "Is to be tested for switching on, swapped wires and low voltage",
            "These cases of 1.2.1 and 1.2.2 switch the supply of the segment, and apply only then.",
            false);

    static final Parameter<Boolean> TYPE_64 = item(
            "type-64",
            "Has a transmitter of the type TP1-64",
            "Its drop is then held to 9 V as well as to the 10 V of TP1-256.",
            false);

    static final Parameter<Boolean> WITHOUT_CONTROLS = item(
            "without-controls",
            "Is not operated by hand",
            "The slope of its current is then held to 0.5 mA/ms as well as to the 2.5 mA/ms of a push button.",
            true);

    static final Parameter<Boolean> SAVE_SIGNAL =
            item("save-signal", "Is bus powered and has a save signal", "1.2.2.2 leaves that signal free.", false);

    public static final List<Parameter<?>> ITEMS = List.of(POWER_TESTS, TYPE_64, WITHOUT_CONTROLS, SAVE_SIGNAL);

    private PhysicalDeclaration() {}

    private static Parameter<Boolean> item(String name, String label, String help, boolean byDefault) {
        return Parameter.named("tp1." + name, label, help).flag(byDefault);
    }
}
