package dev.busproof.catalog.rf.easy;

/** The return codes of the functions that change a table. */
enum Result {
    OK("00", "00"),
    WRONG_FEATURES("FD", "FD, wrong features"),
    UNKNOWN_OBJECT("FE", "FE, no such object"),
    TABLE_FULL("FF", "FF, table full");

    private final String code;
    private final String words;

    Result(String code, String words) {
        this.code = code;
        this.words = words;
    }

    String code() {
        return code;
    }

    @Override
    public String toString() {
        return words;
    }
}
