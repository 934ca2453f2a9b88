package dev.busproof.orchestrator.compare;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.compare.catalogs.CatalogComparison;
import dev.busproof.orchestrator.compare.catalogs.CatalogComparisons;
import dev.busproof.orchestrator.compare.catalogs.CatalogVersionList;
import dev.busproof.orchestrator.compare.traces.TraceComparison;
import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.web.Api;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.V1 + "/comparisons")
@Tag(name = "Comparisons")
public class ComparisonResource {
    private static final String TELEGRAMS = "If given, each case says whether its telegrams differ.";

    private final Sides sides;
    private final Comparisons comparisons;
    private final CatalogComparisons catalogs;
    private final CurrentCaller caller;

    ComparisonResource(Sides sides, Comparisons comparisons, CatalogComparisons catalogs, CurrentCaller caller) {
        this.sides = sides;
        this.comparisons = comparisons;
        this.catalogs = catalogs;
        this.caller = caller;
    }

    @GET
    @Path("runs")
    @Operation(operationId = "compareRuns", summary = "How two runs differ in set-up and verdicts")
    public ComparisonView runs(
            @QueryParam("left") @NotNull UUID left,
            @QueryParam("right") @NotNull UUID right,
            @Parameter(description = TELEGRAMS) @QueryParam("telegrams") @Nullable Strictness telegrams) {
        LabScope scope = caller.scope();
        return comparisons.of(scope, sides.ofRun(scope, left), sides.ofRun(scope, right), telegrams);
    }

    @GET
    @Path("firmwares")
    @Operation(
            operationId = "compareFirmwares",
            summary = "How the runs on two firmwares of a device, or in two labs, differ")
    public ComparisonView firmwares(
            @BeanParam @Valid FirmwarePair pair,
            @Parameter(description = TELEGRAMS) @QueryParam("telegrams") @Nullable Strictness telegrams) {
        LabScope scope = caller.scope();
        boolean simulated = Boolean.TRUE.equals(pair.simulated());
        return comparisons.of(
                scope,
                sides.ofFirmware(scope, pair.leftDevice(), pair.leftFirmware(), simulated),
                sides.ofFirmware(scope, pair.rightDevice(), pair.rightFirmware(), simulated),
                telegrams);
    }

    @GET
    @Path("tested-firmwares")
    @Operation(operationId = "listTestedFirmwares", summary = "The firmwares of a device that have runs, in each lab")
    public TestedFirmwareList testedFirmwares(@QueryParam("device") @NotNull UUID device) {
        return sides.firmwaresOf(caller.scope(), device);
    }

    @GET
    @Path("telegrams")
    @Operation(operationId = "compareTelegrams", summary = "Where the telegrams of a case differ between two runs")
    public TraceComparison telegrams(
            @QueryParam("left") @NotNull UUID left,
            @QueryParam("right") @NotNull UUID right,
            @QueryParam("case") @NotNull @Size(max = 100) String caseId,
            @Parameter(description = "`tolerant` if left out.") @QueryParam("telegrams") @Nullable
                    Strictness telegrams) {
        return comparisons.traces(
                caller.scope(), left, right, caseId, Objects.requireNonNullElse(telegrams, Strictness.TOLERANT));
    }

    @GET
    @Path("catalog-versions")
    @Operation(operationId = "listCatalogVersions", summary = "The stored versions of the catalog, newest first")
    public CatalogVersionList catalogVersions() {
        return catalogs.versions();
    }

    @GET
    @Path("catalogs")
    @Operation(operationId = "compareCatalogs", summary = "What changed from one version of the catalog to another")
    public CatalogComparison catalogs(
            @QueryParam("left") @NotNull @Size(max = 100) String left,
            @QueryParam("right") @NotNull @Size(max = 100) String right) {
        return catalogs.between(left, right);
    }
}
