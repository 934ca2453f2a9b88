package dev.busproof.orchestrator.live;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(
        description =
                "A message on the WebSocket `/api/v1/runs/{id}/live?after=NUMBER`, where NUMBER is the last telegram that the client holds.",
        oneOf = {LiveTelegrams.class, LiveCases.class, LiveRun.class, LiveCaughtUp.class})
public sealed interface LiveMessage permits LiveTelegrams, LiveCases, LiveRun, LiveCaughtUp {}
