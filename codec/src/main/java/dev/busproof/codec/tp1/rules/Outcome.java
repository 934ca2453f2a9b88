package dev.busproof.codec.tp1.rules;

/** What a rule makes of something that it watched. Of several, the one that stands last here decides. */
public enum Outcome {
    /** Nothing came by to which the rule applies. That is no pass. */
    NOT_SEEN,
    KEPT,
    /** The source's times are missing, or too coarse to tell on which side of the limit the true one lies. */
    UNRESOLVED,
    BROKEN
}
