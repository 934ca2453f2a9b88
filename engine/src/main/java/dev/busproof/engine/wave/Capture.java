package dev.busproof.engine.wave;

import java.util.List;
import java.util.stream.Collectors;

/**
 * What an oscilloscope or a logic analyser recorded.
 *
 * @param assumptions what the file left open, and what was taken for it
 */
public record Capture(List<Waveform> channels, List<String> assumptions) {
    /** @throws IllegalArgumentException naming the channels that there are */
    public Waveform channel(String name) {
        return channels.stream()
                .filter(channel -> channel.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "The capture has no channel '" + name + "'. It has: " + names(channels) + "."));
    }

    static String names(List<Waveform> some) {
        return some.stream().map(Waveform::name).collect(Collectors.joining(", "));
    }
}
