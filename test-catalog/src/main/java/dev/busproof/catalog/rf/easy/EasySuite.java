package dev.busproof.catalog.rf.easy;

import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.settings.Parameter;
import java.util.List;
import java.util.stream.Stream;

/** The tests of the easy modes: KNX 8/2/5, 3.6.3 and 5 to 7. */
public final class EasySuite {

    private EasySuite() {}

    public static List<TestCase> cases() {
        return Stream.of(
                        FunctionCases.all(),
                        SensorCases.all(),
                        ActuatorCases.all(),
                        BrokenSequenceCases.all(),
                        TransmitOnlyCases.all(),
                        MultiPropertyCases.all(),
                        MultiLinkCases.all(),
                        CompatibilityCases.all(),
                        MultiActuatorCases.all(),
                        MultiSensorCases.all())
                .flatMap(List::stream)
                .toList();
    }

    public static List<Parameter<?>> declaration() {
        return EasyDeclaration.ITEMS;
    }
}
