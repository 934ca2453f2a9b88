package dev.busproof.catalog.rf.easy;

/** What an actuator answers to SetDeleteLink. */
enum Response {
    ADDED("90"),
    USE_MINE("91"),
    DELETED("92"),
    NOT_ADDED("93"),
    ERROR("94");

    private final String code;

    Response(String code) {
        this.code = code;
    }

    /** @param object the connection code and the group address, in hex */
    String about(String object) {
        return code + " " + object;
    }
}
