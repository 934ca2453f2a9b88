package dev.busproof.orchestrator.trace;

import java.util.List;

public record TelegramDetail(TelegramView telegram, List<FieldView> fields, List<DefectView> defects) {}
