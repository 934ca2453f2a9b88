package dev.busproof.system.support;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** What a test needs of the machine. Without it the test is skipped, except in CI, where it fails. */
public final class Tools {
    private Tools() {}

    /** The path of a program that the test cannot do without. */
    public static Path require(String program) {
        Optional<Path> found = find(program);
        require(found.isPresent(), program + " is not installed");
        return found.orElseThrow();
    }

    public static void require(boolean available, String whatIsMissing) {
        if (!available && "true".equals(System.getenv("CI"))) {
            Assertions.fail(whatIsMissing + ", and CI must skip no test");
        }
        Assumptions.assumeTrue(available, whatIsMissing);
    }

    public static Optional<Path> find(String program) {
        return Stream.of((System.getenv("PATH") + ":/usr/sbin:/sbin").split(":"))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
