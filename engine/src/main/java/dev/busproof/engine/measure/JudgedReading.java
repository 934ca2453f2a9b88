package dev.busproof.engine.measure;

import org.jspecify.annotations.Nullable;

/** A quantity, what was read of it, and how that stands. */
public record JudgedReading(Quantity quantity, @Nullable Reading reading, Standing standing) {
    /** For people: {@code 10.2 mA ± 0.05 mA}. */
    public String shown() {
        return reading == null
                ? "no reading"
                : quantity.show(reading.value()) + " ± " + quantity.show(reading.uncertainty());
    }

    /** Whether it shows that the device breaks the clause. */
    public boolean fails() {
        return quantity.binding() && standing == Standing.OUTSIDE;
    }
}
