package dev.busproof.catalog.rf.physical;

import dev.busproof.catalog.rf.bench.RfBench;
import dev.busproof.catalog.rf.bench.RfDeclaration;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.measure.Quantity;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that a case measures of a transmitter and a receiver. It reads them so that each temperature comes once. */
record Survey(List<Sending> sendings, List<Reception> receptions) {
    static Survey ofTransmitter(List<Sending> sendings) {
        return new Survey(sendings, List.of());
    }

    static Survey ofReceiver(List<Reception> receptions) {
        return new Survey(List.of(), receptions);
    }

    Survey plus(Survey other) {
        return new Survey(
                Stream.concat(sendings.stream(), other.sendings.stream()).toList(),
                Stream.concat(receptions.stream(), other.receptions.stream()).toList());
    }

    /** Gives the clause its quantities, its equipment and its steps. */
    TestCase end(Clause<PhysicalBench> clause) {
        List<Quantity> quantities = quantities();
        clause.needs(Equipment.RF_SHIELDING).onlyIsolated().measures(quantities.toArray(Quantity[]::new));
        sendings.forEach(
                sending -> clause.needs(Equipment.RF_ANALYSER, sending.signal().equipment()));
        if (!receptions.isEmpty()) {
            clause.appliesIf(RfDeclaration.RECEIVES)
                    .needs(Equipment.RF_GENERATOR)
                    .parameters(TelegramRuns.COUNT, TelegramRuns.GAP, TelegramRuns.BY_REPLY, RfBench.ANSWER_TIME)
                    .errata(PhysicalErrata.BITS);
        }
        if (quantities.contains(Climate.ROOM.quantity())) {
            clause.needs(Equipment.RF_CLIMATE_CHAMBER).errata(PhysicalErrata.TEMPERATURES);
        }
        Set<String> items = quantities.stream()
                .flatMap(quantity -> quantity.proviso().items().stream())
                .collect(Collectors.toSet());
        Stream.concat(RfDeclaration.ITEMS.stream(), PhysicalDeclaration.ITEMS.stream())
                .filter(item -> items.contains(item.name()))
                .forEach(item -> item.asFlag().ifPresent(clause::dependsOn));
        return clause.steps(bench -> read(bench, quantities));
    }

    private List<Quantity> quantities() {
        List<Quantity> all = Stream.concat(
                        Sending.quantities(sendings).stream(),
                        receptions.stream().flatMap(reception -> reception.quantities().stream()))
                .toList();
        Quantity room = Climate.ROOM.quantity();
        boolean inRoom =
                all.stream().anyMatch(quantity -> quantity.presupposes().contains(room.id()));
        return inRoom ? Stream.concat(Stream.of(room), all.stream()).distinct().toList() : all;
    }

    private void read(PhysicalBench bench, List<Quantity> quantities) {
        bench.useAllChannels();
        for (Climate climate : Climate.values()) {
            if (quantities.contains(climate.quantity()) && bench.instruments().isDue(climate.quantity())) {
                bench.reach(climate);
            }
            if (climate == Climate.ROOM) {
                ReceiverSurvey.read(bench, receptions);
            }
            new TransmitterSurvey(bench).read(sendings, climate);
        }
    }
}
