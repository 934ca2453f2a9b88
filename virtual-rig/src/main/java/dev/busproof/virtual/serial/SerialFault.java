package dev.busproof.virtual.serial;

import dev.busproof.virtual.Fault;

/** The mistakes that a serial data interface can be given. */
public enum SerialFault implements Fault {
    WEAK_CHARGE_PUMP("Loses so much in its charge pump that its negative level collapses under load."),
    INPUT_CLAMPED_EARLY("Protects its inputs with diodes that conduct from 5.6 V."),
    SENDS_RIGHT_AFTER_DTR("Announces its reset as soon as the PC's lines feed it, 20 ms after DTR."),
    PC_LOSS_NOT_NOTICED("Keeps frames for a PC that is gone, and answers BUSY once its buffers are full."),
    BURST_RESETS_LAYER("Has no filter on its reset line, so that a burst takes it out of the link layer.");

    private final String description;

    SerialFault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
