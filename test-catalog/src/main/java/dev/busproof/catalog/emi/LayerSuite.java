package dev.busproof.catalog.emi;

import dev.busproof.catalog.emi.layers.MessageCodes;
import dev.busproof.catalog.emi.lower.LowerLayers;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.settings.Parameter;
import java.util.List;

/** Chapters 2 to 9: EMI1 and EMI2. */
public final class LayerSuite {
    private LayerSuite() {}

    /** In the order of the text. */
    public static List<TestCase> cases() {
        return LowerLayers.cases();
    }

    public static List<Parameter<?>> declaration() {
        return MessageCodes.ITEMS;
    }
}
