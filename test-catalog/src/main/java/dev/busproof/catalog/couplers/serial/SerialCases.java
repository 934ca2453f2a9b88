package dev.busproof.catalog.couplers.serial;

import dev.busproof.engine.cases.TestCase;
import java.util.List;

/** The cases of KNX 9/3, chapter 2 that run on a rig. */
public final class SerialCases {
    private SerialCases() {}

    public static List<TestCase> all() {
        return List.of(
                SerialSignalCases.rs232(),
                SerialSignalCases.rs562(),
                StatusRecognitionCase.create(),
                SwitchingLoopCase.create());
    }
}
