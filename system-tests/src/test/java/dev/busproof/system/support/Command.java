package dev.busproof.system.support;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A command line with its environment. Each method gives a changed copy. */
public record Command(List<String> words, Map<String, String> environment) {

    public static Command of(String... words) {
        return new Command(List.of(words), Map.of());
    }

    /** The real {@code busproof} script with these arguments. */
    public static Command busproof(String... arguments) {
        return of(Checkout.script().toString()).with(arguments);
    }

    public Command with(String... arguments) {
        return new Command(Stream.concat(words.stream(), Stream.of(arguments)).toList(), environment);
    }

    /** The prefix must exec the command, as {@code ip netns exec NAME} does, or signals will miss it. */
    public Command behind(List<String> prefix) {
        return new Command(Stream.concat(prefix.stream(), words.stream()).toList(), environment);
    }

    public Command withVariable(String name, String value) {
        Map<String, String> changed = new HashMap<>(environment);
        changed.put(name, value);
        return new Command(words, changed);
    }

    /** Runs it to its end. */
    public Outcome run() {
        try (Running running = start()) {
            return running.awaitEnd();
        }
    }

    /** Starts it in the background. */
    public Running start() {
        return Running.start(this);
    }

    @Override
    public String toString() {
        return String.join(" ", words);
    }
}
