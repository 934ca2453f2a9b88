package dev.busproof.engine.measure;

import java.math.BigDecimal;

/** Where an RF instrument listens or sends. */
public record Tuning(BigDecimal hertz, BigDecimal chipsPerSecond) {
    public static Tuning of(int hertz, int chipsPerSecond) {
        return new Tuning(BigDecimal.valueOf(hertz), BigDecimal.valueOf(chipsPerSecond));
    }

    public Tuning offBy(int carrierPpm, int chipRatePercent) {
        return new Tuning(
                hertz.add(hertz.multiply(BigDecimal.valueOf(carrierPpm, 6))).stripTrailingZeros(),
                chipsPerSecond
                        .add(chipsPerSecond.multiply(BigDecimal.valueOf(chipRatePercent, 2)))
                        .stripTrailingZeros());
    }
}
