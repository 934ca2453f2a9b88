package dev.busproof.orchestrator.catalog;

import java.util.List;

public record CatalogCaseList(List<CatalogCaseView> items) {}
