package dev.busproof.agent.rigfile;

/** A mistake in a rig file. The message names the file and, where there is one, the line. */
public final class RigFileException extends Exception {
    RigFileException(String message) {
        super(message);
    }
}
