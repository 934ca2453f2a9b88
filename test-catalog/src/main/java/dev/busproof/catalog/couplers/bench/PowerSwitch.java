package dev.busproof.catalog.couplers.bench;

import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.bench.Undo;
import dev.busproof.engine.operator.Handling;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A supply that the operator switches, and that is on again after the case. */
final class PowerSwitch {
    private final Bench bench;
    private final Handling offHandling;
    private final Handling onHandling;
    private final String offText;
    private final String onText;
    private @Nullable Undo switchingOn;
    private Optional<String> refusedOff = Optional.empty();

    PowerSwitch(Bench bench, Handling off, String offText, Handling on, String onText) {
        this.bench = bench;
        this.offHandling = off;
        this.offText = offText;
        this.onHandling = on;
        this.onText = onText;
    }

    boolean isOff() {
        return switchingOn != null;
    }

    /** Gives the reason if it was not done. Power that could not be switched off does not come back either. */
    Optional<String> set(boolean on) {
        if (on != isOff()) {
            Optional<String> neverOff = refusedOff;
            refusedOff = Optional.empty();
            return neverOff;
        }
        if (on) {
            bench.instruct(onHandling, onText);
            Objects.requireNonNull(switchingOn).dismiss();
            switchingOn = null;
            return Optional.empty();
        }
        Optional<String> refusal = bench.offer(offHandling, offText);
        refusedOff = refusal;
        if (refusal.isEmpty()) {
            switchingOn = bench.restoreAfterwards("Switch the power on again", () -> set(true));
        }
        return refusal;
    }
}
