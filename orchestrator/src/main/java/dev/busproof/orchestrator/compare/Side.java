package dev.busproof.orchestrator.compare;

import dev.busproof.orchestrator.compare.ComparisonView.CaseOutcome;
import dev.busproof.orchestrator.runs.view.RunView;
import java.util.Map;
import java.util.Set;

/**
 * One run, or all that one lab made with one firmware of a device.
 *
 * @param outcomes by case
 * @param catalogVersions those of the runs that the outcomes come from, and of the last run
 */
record Side(RunView last, long runs, Map<String, CaseOutcome> outcomes, Set<String> catalogVersions) {}
