package dev.busproof.system.install;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.system.support.Checkout;
import dev.busproof.system.support.Command;
import dev.busproof.system.support.Outcome;
import dev.busproof.system.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The archives outside the checkout, and a Java that has no compiler. */
final class Unpacked {
    private static final String JRE_MODULES =
            "java.se,jdk.crypto.ec,jdk.management,jdk.net,jdk.security.auth,jdk.unsupported,jdk.zipfs";

    private final Path folder;

    Unpacked(Path folder) {
        this.folder = folder;
        Path jlink = Path.of(System.getProperty("java.home"), "bin", "jlink");
        Tools.require(Files.exists(jlink), "This JDK has no jlink");
        succeed(Command.of(
                jlink.toString(),
                "--add-modules",
                JRE_MODULES,
                "--output",
                folder.resolve("jre").toString()));
    }

    static String succeed(Command command) {
        Outcome outcome = command.run();
        assertThat(outcome.exitCode()).as("%s: %s", command, outcome).isZero();
        return outcome.out();
    }

    /** @param kind server or agent */
    Command busproof(String kind) throws IOException {
        Path home = Files.createDirectories(folder.resolve(kind + " archive"));
        try (Stream<Path> built = Files.list(Checkout.root().resolve("distribution/target"))) {
            Path archive = built.filter(file -> file.getFileName().toString().startsWith("busproof-" + kind))
                    .findFirst()
                    .orElseThrow();
            succeed(Command.of("tar", "xzf", archive.toString(), "-C", home.toString(), "--strip-components=1"));
        }
        return Command.of(home.resolve("bin/busproof").toString())
                .withVariable("JAVA_HOME", folder.resolve("jre").toString());
    }
}
