package dev.busproof.orchestrator.devices;

import jakarta.persistence.Embeddable;

/** What is printed on a device and what it runs. Results hold for one identity only. */
@Embeddable
public record Identity(
        String manufacturer, String model, String serial, String hardwareVersion, String firmwareVersion) {

    /** The device in a sentence or a heading. */
    public String label() {
        return manufacturer + " " + model + " (" + serial + ")";
    }
}
