package dev.busproof.catalog.drivers;

import dev.busproof.engine.cases.CaseDescription;
import dev.busproof.engine.cases.Equipment;
import java.util.Comparator;
import java.util.List;

/**
 * Which real drivers can run a case.
 *
 * @param runnable false if it lacks equipment, or has no steps for a rig
 * @param required what every rig for it has
 * @param oneOf it takes one of these besides, unless there are none
 * @param lacking the least that a real rig would have to gain
 */
public record DriverChoice(boolean runnable, List<Driver> required, List<List<Driver>> oneOf, List<Equipment> lacking) {
    public static DriverChoice of(CaseDescription description) {
        return description.sheetOnly() ? none(List.of()) : forEquipment(description.equipment());
    }

    static DriverChoice forEquipment(List<Equipment> needed) {
        if (needed.isEmpty()) {
            return new DriverChoice(true, List.of(), List.of(), List.of());
        }
        List<List<Driver>> fit = RealRig.ALL.stream()
                .filter(rig -> rig.lacking(needed).isEmpty())
                .map(RealRig::drivers)
                .distinct()
                .toList();
        if (fit.isEmpty()) {
            return none(RealRig.ALL.stream()
                    .map(rig -> rig.lacking(needed))
                    .min(Comparator.comparingInt(List::size))
                    .orElseThrow());
        }
        return among(fit.stream().filter(rig -> isSmallest(rig, fit)).toList());
    }

    private static DriverChoice none(List<Equipment> lacking) {
        return new DriverChoice(false, List.of(), List.of(), lacking);
    }

    private static boolean isSmallest(List<Driver> rig, List<List<Driver>> all) {
        return all.stream().noneMatch(other -> other.size() < rig.size() && rig.containsAll(other));
    }

    private static DriverChoice among(List<List<Driver>> rigs) {
        List<Driver> required = rigs.get(0).stream()
                .filter(driver -> rigs.stream().allMatch(rig -> rig.contains(driver)))
                .toList();
        List<List<Driver>> oneOf = rigs.stream()
                .map(rig -> rig.stream()
                        .filter(driver -> !required.contains(driver))
                        .toList())
                .filter(rest -> !rest.isEmpty())
                .toList();
        return new DriverChoice(true, required, oneOf, List.of());
    }
}
