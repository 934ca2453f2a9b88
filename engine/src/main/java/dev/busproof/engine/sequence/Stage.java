package dev.busproof.engine.sequence;

import dev.busproof.engine.settings.Parameter;
import java.util.List;
import java.util.Map;

/** A step of an unfolded sequence. */
sealed interface Stage {
    /** The declaration items that must have these values for it to run. */
    Map<Parameter<Boolean>, Boolean> conditions();

    record Preparation(Map<String, String> settings, Map<Parameter<Boolean>, Boolean> conditions) implements Stage {}

    /** @param judged false for a step that only sets the scene */
    record Test(String title, boolean judged, List<Action> actions, Map<Parameter<Boolean>, Boolean> conditions)
            implements Stage {}
}
