package dev.busproof.orchestrator.overview;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.bookings.BookingFilter;
import dev.busproof.orchestrator.bookings.Bookings;
import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.rigs.Rigs;
import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.runs.view.RunLists;
import dev.busproof.orchestrator.web.Api;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.V1 + "/overview")
@Tag(name = "Runs")
public class OverviewResource {
    private static final int LATEST = 10;
    private static final int OPEN = 200;
    private static final int BOOKINGS = 1000;
    private static final Duration AHEAD = Duration.ofDays(7);

    private final RunLists runs;
    private final Rigs rigs;
    private final Bookings bookings;
    private final CurrentCaller caller;

    OverviewResource(RunLists runs, Rigs rigs, Bookings bookings, CurrentCaller caller) {
        this.runs = runs;
        this.rigs = rigs;
        this.bookings = bookings;
        this.caller = caller;
    }

    @GET
    @Operation(operationId = "getOverview", summary = "What failed, what runs, what waits, and which rig is free")
    public Overview get() {
        LabScope scope = caller.scope();
        var ahead = new BookingFilter(null, Instant.now().plus(AHEAD).toString(), null, null, null);
        return new Overview(
                runs.latestFailed(scope, LATEST),
                runs.oldest(scope, RunState.RUNNING, OPEN),
                runs.oldest(scope, RunState.QUEUED, OPEN),
                runs.latestOver(scope, LATEST),
                rigs.list(scope),
                bookings.page(caller.get(), ahead, 0, BOOKINGS).items());
    }
}
