package dev.busproof.catalog;

import dev.busproof.catalog.knxip.HealthCheck;
import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.bench.RadioPort;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.RigDescription;
import dev.busproof.engine.sequence.SequenceBench;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Tries the equipment of a rig whose device is not on a network. It is no clause and never part of a run. */
final class LineHealthCheck {
    private LineHealthCheck() {}

    static TestCase of(RigDescription rig) {
        Set<Equipment> equipment = rig.equipment();
        List<String> lines = !rig.isolated()
                ? List.of()
                : equipment.contains(Equipment.TWO_LINES)
                        ? List.of(OpenRig.MAIN_LINE, OpenRig.SUB_LINE)
                        : equipment.contains(Equipment.BUS) ? List.of(OpenRig.ONLY_LINE) : List.of();
        Clause<Bench> clause = new Clause<>(HealthCheck.CHAPTER, "rig", "Health of the rig", Bench::new)
                .needs(equipment.toArray(Equipment[]::new));
        return (lines.isEmpty() ? clause : clause.onlyIsolated()).steps(bench -> {
            bench.step("Open the interfaces");
            var opened = new ArrayList<String>();
            for (String name : lines) {
                bench.openLine(name).confirmWorking();
                opened.add(name);
            }
            if (equipment.contains(Equipment.USB_HOST)) {
                bench.openHostPort().confirmWorking();
                opened.add(SequenceBench.USB);
            }
            if (equipment.contains(Equipment.RF_SNIFFER)) {
                RadioPort radio = bench.openRadio();
                radio.confirmWorking();
                opened.add(radio.name());
            }
            // Each of them throws if it is out of order; what is left to find is a rig on which nothing may be opened.
            bench.check(new Check(
                    "Links that work",
                    "at least one, which on a line needs an isolated rig",
                    opened.toString(),
                    !opened.isEmpty(),
                    null,
                    null));
        });
    }
}
