package dev.busproof.engine.rig;

/** The equipment works, and has turned out unable to do what the case asks. This gives the verdict {@code not-run}. */
public final class BeyondEquipment extends RigFailure {
    public BeyondEquipment(String sentence) {
        super(sentence);
    }
}
