package dev.busproof.engine.cases;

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
        boolean onlyByName) {}
