package dev.busproof.orchestrator.sheets;

import java.util.List;

public record SheetPage(List<SheetView> items, long total) {}
