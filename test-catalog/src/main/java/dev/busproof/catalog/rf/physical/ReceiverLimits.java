package dev.busproof.catalog.rf.physical;

import dev.busproof.engine.measure.Proviso;
import java.util.List;
import java.util.stream.Stream;

/** What the clauses 3.1.2 and 3.1.11 to 3.1.13 demand of a receiver. */
final class ReceiverLimits {
    private ReceiverLimits() {}

    static List<Reception> errorRate() {
        return Stream.of(Band.values())
                .<Reception>map(band -> Reception.Errors.on("errors", band).with("errors", "", 0, 0, Proviso.ALWAYS))
                .toList();
    }

    static List<Reception> carrierOffsets() {
        return Band.ONE_OF_A_KIND.stream()
                .<Reception>map(ReceiverLimits::carrierOffsets)
                .toList();
    }

    static List<Reception> chipRateOffsets() {
        return Band.ONE_OF_A_KIND.stream()
                .<Reception>map(band -> Reception.Errors.on("chip-rate", band)
                        .with("errors-nominal-rate", " at the nominal chip rate", 0, 0, Proviso.ALWAYS)
                        .with("errors-plus-2-percent", " with the chip rate 2 % up", 0, 2, Proviso.ALWAYS)
                        .with("errors-minus-2-percent", " with the chip rate 2 % down", 0, -2, Proviso.ALWAYS)
                        .atRoomTemperature())
                .toList();
    }

    static List<Reception> sensitivity() {
        return Stream.of(Band.values())
                .<Reception>map(Reception.Sensitivity::on)
                .toList();
    }

    private static Reception.Errors carrierOffsets(Band band) {
        Reception.Errors nominal = Reception.Errors.on("carrier", band)
                .with("errors-nominal-carrier", " at the nominal carrier", 0, 0, Proviso.ALWAYS);
        Reception.Errors usual = eitherSide(nominal, 25, Proviso.ALWAYS);
        return band == Band.F1 ? eitherSide(usual, 60, Proviso.of(PhysicalDeclaration.METERING)) : usual;
    }

    private static Reception.Errors eitherSide(Reception.Errors runs, int ppm, Proviso devices) {
        return runs.with("errors-plus-" + ppm + "ppm", " with the carrier " + ppm + " ppm up", ppm, 0, devices)
                .with("errors-minus-" + ppm + "ppm", " with the carrier " + ppm + " ppm down", -ppm, 0, devices);
    }
}
