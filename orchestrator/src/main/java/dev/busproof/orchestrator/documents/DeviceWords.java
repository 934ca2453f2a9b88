package dev.busproof.orchestrator.documents;

import dev.busproof.orchestrator.devices.DeclarationView;

public final class DeviceWords {
    private DeviceWords() {}

    public static String label(DeclarationView device) {
        return device.manufacturer() + " " + device.model() + " (" + device.serial() + "), firmware "
                + device.firmwareVersion();
    }
}
