package dev.busproof.orchestrator.agents;

import dev.busproof.orchestrator.accounts.Secrets;
import java.security.SecureRandom;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One-time codes that a person can copy by hand: 100 random bits, without letters that look like digits. */
final class Codes {
    private static final String ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
    private static final int GROUPS = 4;
    private static final int GROUP_LENGTH = 5;
    private static final SecureRandom RANDOM = new SecureRandom();

    private Codes() {}

    static String generate() {
        return Stream.generate(Codes::group).limit(GROUPS).collect(Collectors.joining("-"));
    }

    static String hash(String typed) {
        return Secrets.hash(typed.toUpperCase(Locale.ROOT)
                .replaceAll("[\\s-]", "")
                .replace('O', '0')
                .replaceAll("[IL]", "1"));
    }

    private static String group() {
        return RANDOM.ints(GROUP_LENGTH, 0, ALPHABET.length())
                .mapToObj(index -> String.valueOf(ALPHABET.charAt(index)))
                .collect(Collectors.joining());
    }
}
