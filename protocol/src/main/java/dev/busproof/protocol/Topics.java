package dev.busproof.protocol;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Kafka names of a lab. Its ACLs hang on them, so the topic, not the payload, says which lab spoke. */
public final class Topics {
    private static final Pattern EVENTS = Pattern.compile("busproof\\.([a-z0-9-]+)\\.events");

    private Topics() {}

    public static String commands(String lab) {
        return prefix(lab) + "commands";
    }

    public static String events(String lab) {
        return prefix(lab) + "events";
    }

    /** Each agent has a consumer group of its own, so that it sees all commands of its lab. */
    public static String agentGroup(String lab, String agent) {
        return prefix(lab) + agent;
    }

    /** What all topics and groups of the lab start with. */
    public static String prefix(String lab) {
        return "busproof." + lab + ".";
    }

    public static Pattern allEvents() {
        return EVENTS;
    }

    public static Optional<String> labOf(String eventTopic) {
        Matcher matcher = EVENTS.matcher(eventTopic);
        return matcher.matches() ? Optional.of(matcher.group(1)) : Optional.empty();
    }
}
