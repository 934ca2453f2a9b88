package dev.busproof.orchestrator.signing;

import java.util.List;

public record SigningKeyList(List<SigningKeyView> items) {}
