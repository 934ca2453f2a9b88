package dev.busproof.engine.cases;

import dev.busproof.engine.inspect.Item;
import dev.busproof.engine.measure.Quantity;
import dev.busproof.engine.settings.ParameterDescription;
import java.time.Duration;
import java.util.List;

/**
 * All that can be said of a case without running it.
 *
 * @param needsIsolation whether it writes to the bus or changes settings, and so runs only on an isolated rig
 * @param appliesIf the declaration items that must all be true
 * @param waits how long the text itself makes the case wait
 * @param onlyByName whether it is so destructive that choosing its suite or section leaves it out
 * @param quantities what a {@code measure} case judges; empty in any other mode
 * @param checklist what an {@code inspect} case asks; empty in any other mode
 * @param sheetOnly whether it has no steps for a rig
 */
public record CaseDescription(
        CaseId id,
        String title,
        String purpose,
        Chapter chapter,
        Mode mode,
        List<Equipment> equipment,
        boolean needsIsolation,
        List<ParameterDescription> parameters,
        List<ParameterDescription> appliesIf,
        List<Erratum> errata,
        Duration waits,
        boolean onlyByName,
        List<Quantity> quantities,
        List<Item> checklist,
        boolean sheetOnly) {}
