package dev.busproof.protocol;

/**
 * What a later attempt at a run takes over from the earlier ones.
 *
 * @param device as {@link RigInfo} named it; verdicts on two devices must not end up in one run
 * @param lastTelegram the number after which this attempt's telegrams count on
 */
public record Resumption(String device, long lastTelegram) {}
