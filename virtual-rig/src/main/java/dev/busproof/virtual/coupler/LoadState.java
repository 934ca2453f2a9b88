package dev.busproof.virtual.coupler;

/** The load state machine of a table (KNX 3/5/1). */
final class LoadState {
    private static final int UNLOADED = 0;
    private static final int LOADED = 1;
    private static final int LOADING = 2;
    private static final int ERROR = 3;

    private static final int START = 1;
    private static final int COMPLETE = 2;
    private static final int UNLOAD = 4;

    private int state = LOADED;

    int value() {
        return state;
    }

    boolean isLoaded() {
        return state == LOADED;
    }

    /** @param erase empties the table */
    void take(int event, Runnable erase) {
        if (event == UNLOAD) {
            erase.run();
            state = UNLOADED;
        } else if (event == START && state != ERROR) {
            state = LOADING;
        } else if (event == COMPLETE) {
            state = state == LOADING ? LOADED : state;
        } else if (event != 0) {
            state = ERROR;
        }
    }
}
