package dev.busproof.engine.measure;

/**
 * What keeps a reading from counting in full.
 *
 * @param text a clause for the user, without a full stop
 */
public record Caveat(Effect effect, String text) {
    public enum Effect {
        /** Nothing could be read. */
        NO_VALUE,
        /** Under either rule, it counts only if it is beyond a limit by more than its uncertainty. */
        NO_PASS,
        /** It counts, and the text says what would help if it straddles a limit. */
        ADVICE
    }
}
