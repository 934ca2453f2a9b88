package dev.busproof.cli.results;

import dev.busproof.engine.result.Verdict;

/** What a command shows of a case's result. */
public record ResultLine(String caseId, String title, Verdict verdict, String reason) {}
