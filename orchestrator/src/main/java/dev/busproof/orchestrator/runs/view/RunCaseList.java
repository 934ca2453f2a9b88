package dev.busproof.orchestrator.runs.view;

import java.util.List;

public record RunCaseList(List<RunCaseView> items) {}
