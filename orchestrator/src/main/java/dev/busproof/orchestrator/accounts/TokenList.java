package dev.busproof.orchestrator.accounts;

import java.util.List;

public record TokenList(List<TokenView> items) {}
