package dev.busproof.backup;

/** Its message is a sentence for the user. */
public final class BackupException extends Exception {
    BackupException(String sentence) {
        super(sentence);
    }

    BackupException(String sentence, Throwable cause) {
        super(sentence, cause);
    }
}
