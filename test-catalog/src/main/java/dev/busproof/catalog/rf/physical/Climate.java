package dev.busproof.catalog.rf.physical;

import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.measure.Proviso;
import dev.busproof.engine.measure.Quantity;

/** The temperatures of 3.1.3, in an order that takes a chamber through each once. */
enum Climate {
    ROOM("25c", "25 °C", 25),
    COLD("0c", "0 °C", 0),
    LOWEST("lowest", "its lowest temperature", 0),
    WARM("45c", "45 °C", 45),
    HIGHEST("highest", "its highest temperature", 45);

    private static final int TOLERANCE = 2;

    private final String id;
    private final String label;
    private final int celsius;

    Climate(String id, String label, int celsius) {
        this.id = id;
        this.label = label;
        this.celsius = celsius;
    }

    String id() {
        return id;
    }

    /** Whether the declaration says what it is. */
    boolean declared() {
        return this == LOWEST || this == HIGHEST;
    }

    int celsius(Bench bench) {
        return switch (this) {
            case LOWEST -> celsius - bench.declared(PhysicalDeclaration.BELOW_0);
            case HIGHEST -> celsius + bench.declared(PhysicalDeclaration.ABOVE_45);
            default -> celsius;
        };
    }

    Proviso proviso() {
        return declared()
                ? Proviso.of(this == LOWEST ? PhysicalDeclaration.BELOW_0 : PhysicalDeclaration.ABOVE_45)
                : Proviso.ALWAYS;
    }

    /** Limits are the same for all devices, so a declared temperature is given by how far it was missed. */
    Quantity quantity() {
        int nominal = declared() ? 0 : celsius;
        String title =
                declared() ? "Temperature of the device, less " + label : "Temperature of the device at " + label;
        return Quantity.ofSetUp("temperature-" + id, title, "°C")
                .atLeast(Integer.toString(nominal - TOLERANCE))
                .atMost(Integer.toString(nominal + TOLERANCE))
                .onlyIf(proviso());
    }

    @Override
    public String toString() {
        return label;
    }
}
