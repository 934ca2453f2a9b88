package dev.busproof.orchestrator.reports;

import dev.busproof.orchestrator.reports.content.EnclosedFile;
import java.util.List;

public record ReportFileList(List<EnclosedFile> items) {}
