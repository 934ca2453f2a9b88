package dev.busproof.orchestrator.sheets;

import jakarta.ws.rs.DefaultValue;
import java.util.List;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import org.jspecify.annotations.Nullable;
import jakarta.ws.rs.QueryParam;
import jakarta.validation.constraints.Size;

/** Which part of a capture to plot. */
public class PlotQuery {
    @QueryParam("channel")
    @Size(max = 2)
    List<String> channels = List.of();

    @QueryParam("from")
    @Nullable
    Double from;

    @QueryParam("to")
    @Nullable
    Double to;

    @QueryParam("columns")
    @DefaultValue("1000")
    @Min(1)
    @Max(4000)
    int columns;
}
