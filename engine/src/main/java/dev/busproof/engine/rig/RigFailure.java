package dev.busproof.engine.rig;

/** The equipment did not do its job. This gives the verdict {@code error}, and is never charged to the device. */
public sealed class RigFailure extends RuntimeException permits BeyondEquipment {
    public RigFailure(String sentence) {
        super(sentence);
    }

    public RigFailure(String sentence, Throwable cause) {
        super(sentence, cause);
    }
}
