package dev.busproof.bundle.junit;

import java.util.List;
import java.util.Map;

/** Results as a build server should see them. */
public record JunitSuite(String name, boolean simulated, Map<String, String> properties, List<Case> cases) {
    /** @param verdict as the API writes it */
    public record Case(String id, String title, String verdict, String reason, double seconds) {}
}
