package dev.busproof.orchestrator.people;

import java.util.List;

public record PersonList(List<PersonView> items) {}
