package dev.busproof.orchestrator.equipment;

import java.util.List;

public record EquipmentItemList(List<EquipmentItemView> items) {}
