package dev.busproof.engine.yaml;

/** Something wrong in a file that a user wrote. The message names the file, the line where there is one, and the cause. */
public final class FileMistake extends IllegalArgumentException {
    public FileMistake(String file, String sentence) {
        super(file + ": " + sentence);
    }

    public FileMistake(String file, long line, String sentence) {
        super(file + ":" + line + ": " + sentence);
    }

    /** The same mistake, with a sentence that says how it was reached. */
    public FileMistake(FileMistake mistake, String context) {
        super(mistake.getMessage() + " " + context);
    }
}
