package dev.busproof.catalog.knxip;

import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.engine.cases.Chapter;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Suite;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.rig.RigDescription;

/** Tries each piece of a rig's equipment, and changes nothing. It is no clause and never part of a run. */
public final class HealthCheck {
    public static final Chapter CHAPTER = new Chapter(new Suite("health", "Health check", "Busproof", "1"), "1", "Rig");

    private HealthCheck() {}

    public static TestCase of(RigDescription rig) {
        // Even a harmless connection is traffic on somebody's bus, unless the rig is isolated.
        boolean bus = rig.isolated() && rig.equipment().contains(Equipment.BUS);
        Clause<IpBench> clause = IpBench.clause(CHAPTER, "rig", "Health of the rig");
        if (bus) {
            clause.needs(Equipment.BUS).onlyIsolated();
        }
        return clause.steps(bench -> {
            bench.step("See that the device still answers");
            bench.showAlive();
            if (bus) {
                bench.step("Open the bus interface");
                bench.bus().confirmWorking();
            }
        });
    }
}
