package dev.busproof.orchestrator.rigs;

import dev.busproof.orchestrator.bookings.RigHold;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "The booking or the block for maintenance that holds a rig now.")
public record HoldView(boolean maintenance, String holder, Instant until, String note) {
    static HoldView of(RigHold hold) {
        return new HoldView(hold.isMaintenance(), hold.holder(), hold.until(), hold.note());
    }
}
