package dev.busproof.engine.sequence;

import dev.busproof.engine.settings.Parameter;
import java.util.List;
import java.util.Map;

/**
 * What the catalog lets sequences name.
 *
 * @param rigs the first is meant where a file names none
 * @param items the yes-or-no items of the declaration, by name
 */
public record Vocabulary(List<SequenceRig> rigs, Map<String, Parameter<Boolean>> items) {}
