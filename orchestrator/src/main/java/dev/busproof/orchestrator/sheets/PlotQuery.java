package dev.busproof.orchestrator.sheets;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
