package dev.busproof.catalog.emi;

import dev.busproof.codec.emi.EmiType;
import dev.busproof.engine.Ids;
import dev.busproof.engine.settings.Parameter;
import java.util.List;

/** What a manufacturer declares of a device's external message interface, as far as all chapters depend on it. */
public final class EmiDeclaration {
    public static final Parameter<Boolean> DEVICE = Parameter.named(
                    "emi.device", "Has an external message interface", "KNX 8/6/3 applies only then.")
            .flag(false);
    public static final Parameter<Boolean> EMI1_OR_EMI2 = Parameter.named(
                    "emi.emi1-or-emi2",
                    "On its message interface, speaks EMI1 or EMI2",
                    "Chapters 2 to 9 apply only then. Say no for a device with cEMI alone.")
            .flag(true);

    private static final Parameter<Boolean> EMI1 = format(EmiType.EMI1, false);
    private static final Parameter<Boolean> EMI2 = format(EmiType.EMI2, false);
    private static final Parameter<Boolean> CEMI = format(EmiType.CEMI, true);

    public static final List<Parameter<?>> ITEMS = List.of(DEVICE, EMI1_OR_EMI2, EMI1, EMI2, CEMI);

    private EmiDeclaration() {}

    public static Parameter<Boolean> speaks(EmiType type) {
        return switch (type) {
            case EMI1 -> EMI1;
            case EMI2 -> EMI2;
            case CEMI -> CEMI;
        };
    }

    private static Parameter<Boolean> format(EmiType type, boolean byDefault) {
        return Parameter.named(
                        "emi." + Ids.of(type),
                        "On its message interface, speaks " + type,
                        "A case runs in each declared format that has its service.")
                .flag(byDefault);
    }
}
