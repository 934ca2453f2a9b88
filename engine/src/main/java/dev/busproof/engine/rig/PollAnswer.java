package dev.busproof.engine.rig;

/**
 * What a poll slave answers.
 *
 * @param slot counts from 0
 */
public record PollAnswer(int pollGroup, int slot, int value) {}
