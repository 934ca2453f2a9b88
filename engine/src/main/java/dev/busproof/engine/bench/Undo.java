package dev.busproof.engine.bench;

/** A clean-up step that is owed. */
public final class Undo {
    private final String title;
    private final Runnable action;
    private final boolean restoresState;
    private boolean owed = true;

    Undo(String title, Runnable action, boolean restoresState) {
        this.title = title;
        this.action = action;
        this.restoresState = restoresState;
    }

    /** Says that the step has become needless. */
    public void dismiss() {
        owed = false;
    }

    String title() {
        return title;
    }

    Runnable action() {
        return action;
    }

    boolean restoresState() {
        return restoresState;
    }

    boolean owed() {
        return owed;
    }
}
