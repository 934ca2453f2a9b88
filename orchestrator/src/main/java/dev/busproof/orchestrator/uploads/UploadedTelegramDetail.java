package dev.busproof.orchestrator.uploads;

import dev.busproof.orchestrator.trace.DefectView;
import dev.busproof.orchestrator.trace.FieldView;
import java.util.List;

public record UploadedTelegramDetail(UploadedTelegramView telegram, List<FieldView> fields, List<DefectView> defects) {}
