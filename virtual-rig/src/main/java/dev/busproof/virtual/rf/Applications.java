package dev.busproof.virtual.rf;

import dev.busproof.virtual.Fault;
import dev.busproof.virtual.Site;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The application of each model. */
final class Applications {
    private Applications() {}

    /** Puts the samples of a model on the air. */
    static void install(RfModel model, Site site, Predicate<Fault> seeded) {
        var settings = new RadioSettings(model, model.serial(), model.domain(), model.address());
        RfDevice.install(site, settings, seeded, sender -> Application.NONE, true);
    }

    static List<Fault> faults(RfModel model) {
        return List.of();
    }

    static Map<String, String> declaration(RfModel model) {
        return Map.of("rf.descriptor-2", Application.NONE.descriptor().toHex());
    }
}
