package dev.busproof.engine.bench;

import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.rig.RigDescription;
import dev.busproof.engine.settings.Parameter;
import dev.busproof.engine.settings.Settings;
import java.util.Optional;
import java.util.stream.Collectors;

/** Why a case is not put on the rig, and the verdict that this gives. */
public record Obstacle(Verdict verdict, String reason) {
    /** What can be told before the run, from the declaration and the rig. */
    public static Optional<Obstacle> of(TestCase testCase, Settings declaration, RigDescription rig) {
        return inDeclaration(testCase, declaration)
                .or(() -> inRig(testCase, rig).map(found -> found.withWayOut(testCase)));
    }

    static Optional<Obstacle> inDeclaration(TestCase testCase, Settings declaration) {
        for (Parameter<Boolean> item : testCase.appliesIf()) {
            if (!declaration.get(item)) {
                String reason = "The declaration says no to " + item.name() + " ("
                        + item.description().label() + ").";
                return Optional.of(new Obstacle(Verdict.NOT_APPLICABLE, reason));
            }
        }
        return Optional.empty();
    }

    private Obstacle withWayOut(TestCase testCase) {
        return switch (testCase.description().mode()) {
            case MEASURE ->
                new Obstacle(
                        verdict,
                        reason
                                + " Enter the readings on a sheet in the dashboard, or give them to 'busproof run --readings'.");
            case INSPECT -> new Obstacle(verdict, reason + " Answer its checklist on a sheet in the dashboard.");
            case AUTO, ASSISTED -> this;
        };
    }

    private static Optional<Obstacle> inRig(TestCase testCase, RigDescription rig) {
        if (testCase.description().sheetOnly()) {
            return Optional.of(new Obstacle(Verdict.NOT_RUN, "The case is not done on a rig."));
        }
        String missing = testCase.description().equipment().stream()
                .filter(equipment -> !rig.equipment().contains(equipment))
                .map(Equipment::label)
                .collect(Collectors.joining(" and "));
        if (!missing.isEmpty()) {
            return Optional.of(new Obstacle(Verdict.NOT_RUN, "The rig lacks " + missing + "."));
        }
        if (testCase.description().needsIsolation() && !rig.isolated()) {
            return Optional.of(new Obstacle(
                    Verdict.NOT_RUN,
                    "The case writes to the bus or changes settings, and the rig is not declared isolated."));
        }
        return Optional.empty();
    }
}
