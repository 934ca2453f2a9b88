package dev.busproof.virtual.coupler;

/** The two lines of a coupler. */
enum Side {
    MAIN,
    SUB;

    Side other() {
        return this == MAIN ? SUB : MAIN;
    }

    /** Its place among the coupler's settings, which have the main line first. */
    int index() {
        return this == MAIN ? 0 : 1;
    }
}
