package dev.busproof.orchestrator.devices;

import java.util.List;

public record DevicePage(List<DeviceView> items, long total) {}
