package dev.busproof.virtual.coupler;

/** The two lines of a coupler. */
enum Side {
    MAIN,
    SUB;

    Side other() {
        return this == MAIN ? SUB : MAIN;
    }
}
