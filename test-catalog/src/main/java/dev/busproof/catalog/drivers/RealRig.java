package dev.busproof.catalog.drivers;

import dev.busproof.engine.cases.Equipment;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** One way to put a rig together from the drivers that there are. */
public record RealRig(RigKind kind, List<Driver> drivers) {
    public static final List<RealRig> ALL = Stream.of(RigKind.values())
            .flatMap(RealRig::withoutInstruments)
            .flatMap(rig -> Stream.of(rig, rig.with(Driver.SCPI)))
            .toList();

    private static Stream<RealRig> withoutInstruments(RigKind kind) {
        var bare = new RealRig(kind, kind.deviceLink());
        if (kind == RigKind.RADIO) {
            return bare.withEachRadio().flatMap(rig -> Stream.of(rig, rig.with(Driver.SHIELD)));
        }
        Stream<RealRig> onALine = Driver.BUS_INTERFACES.stream()
                .map(bare::with)
                .flatMap(rig -> Stream.of(rig, rig.with(kind.besideInterface())));
        return bare.drivers.isEmpty() ? onALine : Stream.concat(Stream.of(bare), onALine);
    }

    private Stream<RealRig> withEachRadio() {
        List<RealRig> sending = Driver.RF_SENDERS.stream().map(this::with).toList();
        Stream<RealRig> sniffing = Stream.concat(Stream.of(this), sending.stream())
                .flatMap(rig -> Driver.RF_SNIFFERS.stream().map(rig::with));
        return Stream.concat(sending.stream(), sniffing);
    }

    private RealRig with(Driver driver) {
        List<Driver> more = new ArrayList<>(drivers);
        more.add(driver);
        return new RealRig(kind, List.copyOf(more));
    }

    public Set<Equipment> equipment() {
        Set<Equipment> equipment = EnumSet.noneOf(Equipment.class);
        drivers.forEach(driver -> equipment.addAll(driver.equipment()));
        if (drivers.stream().anyMatch(Driver.BUS_INTERFACES::contains)) {
            equipment.addAll(kind.lineAccess());
        }
        return equipment;
    }

    List<Equipment> lacking(List<Equipment> needed) {
        Set<Equipment> present = equipment();
        return needed.stream().filter(item -> !present.contains(item)).toList();
    }
}
