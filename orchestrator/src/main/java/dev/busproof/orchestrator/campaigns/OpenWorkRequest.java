package dev.busproof.orchestrator.campaigns;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record OpenWorkRequest(
        @Schema(
                description =
                        "For an admin, one of the campaign's labs; by default the first whose rig holds the device.")
        @Size(max = 40)
        @Nullable
        String lab,

        @Schema(description = "Only these, open or not. A case that runs only by name has to be named here.")
        @Size(min = 1, max = 5000)
        @Nullable
        List<@NotNull @Size(max = 100) String> cases) {

    static final OpenWorkRequest ALL = new OpenWorkRequest(null, null);
}
