package dev.busproof.agent.worker;

import java.util.regex.Pattern;

/** Who an agent is to the orchestrator. */
public record AgentName(String lab, String name) {
    private static final Pattern LAB = Pattern.compile("[a-z0-9][a-z0-9-]{0,39}");
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,62}");

    /** @throws IllegalArgumentException with a sentence for the user */
    public AgentName {
        if (!LAB.matcher(lab).matches()) {
            throw new IllegalArgumentException(
                    "'" + lab + "' is not the id of a lab, which has up to 40 lower-case letters, digits and hyphens.");
        }
        check("an agent", name);
    }

    static void check(String what, String name) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("'" + name + "' cannot name " + what
                    + ": use up to 63 letters, digits, dots, hyphens and underscores, with a letter or digit first.");
        }
    }

    @Override
    public String toString() {
        return lab + "/" + name;
    }
}
