package dev.busproof.system.up;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.system.support.Checkout;
import dev.busproof.system.support.Command;
import dev.busproof.system.support.Outcome;
import dev.busproof.system.support.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptIT {
    /** JUnit would warn of each link to a tool that it deletes with the folder, and bury the build's output. */
    private static final Logger CLEAN_UP = Logger.getLogger("org.junit.jupiter.engine.extension.TempDirectory");

    static {
        CLEAN_UP.setLevel(Level.SEVERE);
    }

    @TempDir
    Path temp;

    private FakeCheckout checkout;

    @BeforeEach
    void createCheckout() throws IOException {
        checkout = new FakeCheckout(temp);
    }

    @Test
    void takesWhatMavenJustPackagedAsBuilt() {
        // A wrong option ends the command once the script has found both the CLI and the orchestrator built.
        assertThat(Command.busproof("up", "--port", "0").run().err())
                .isEqualTo("--port must be between 1 and 65535, not 0.\n");
        assertThat(Command.busproof("--version").run().out()).matches("busproof \\d+\\.\\d+\\.\\d+.*\n");
    }

    @Test
    void keepsTextBeyondAsciiInTheCLocale() {
        Outcome outcome = Command.of(
                        "sh",
                        "-c",
                        "exec \"$0\" \"$(printf '\\316\\251')\"",
                        Checkout.script().toString())
                .withVariable("LC_ALL", "C")
                .run();

        assertThat(outcome.err()).contains("'Ω'");
    }

    @Test
    void buildsOnceWithMavenOnStandardErrorAndThenNeedsNoMaven() throws IOException {
        Outcome first = checkout.busproof("catalog").run();
        checkout.remove("mvn");
        Outcome second = checkout.busproof("catalog").run();

        assertThat(first.err()).contains("-Dquick -DskipTests --projects cli ");
        assertThat(first.out()).doesNotContain("mvn");
        assertThat(second).isEqualTo(new Outcome(0, first.out(), ""));
    }

    @Test
    void buildsAgainAfterAnEdit() throws IOException {
        checkout.busproof("catalog").run();
        checkout.edit("codec/src/main/resources/first");

        assertThat(checkout.busproof("catalog").run().err()).contains("mvn ");
    }

    @Test
    void buildsAgainWithoutAResourceThatWasDeleted() throws IOException {
        checkout.edit("codec/target/classes/first");
        checkout.busproof("catalog").run();
        checkout.delete("codec/src/main/resources/first");

        assertThat(checkout.busproof("catalog").run().err()).contains("mvn ");
        assertThat(checkout.file("codec/target/classes/first")).doesNotExist();
    }

    @Test
    void buildsOnlyWhatTheCommandUses() throws IOException {
        assertThat(checkout.busproof("up").run().err()).contains("--projects cli,orchestrator ");
        checkout.edit("codec/src/test/first");
        checkout.edit("web-ui/node_modules/library");
        assertThat(checkout.busproof("up").run().err()).isEmpty();

        checkout.edit("web-ui/src/page.tsx");
        assertThat(checkout.busproof("catalog").run().err()).isEmpty();
        assertThat(checkout.busproof("up").run().err()).contains("--projects orchestrator ");
    }

    @Test
    void twoCommandsAtOnceShareOneBuild() throws IOException {
        checkout.maven("3.9.9", "sleep 1");
        try (Running one = checkout.busproof("catalog").start();
                Running other = checkout.busproof("catalog").start()) {
            assertThat(one.awaitEnd().exitCode()).isZero();
            assertThat(other.awaitEnd().exitCode()).isZero();
            assertThat(one.err() + other.err()).containsOnlyOnce("mvn ");
        }
    }

    @Test
    void takesOverTheLockOfABuildThatWasKilled() throws IOException {
        checkout.maven("3.9.9", "kill -s KILL $PPID; exit");
        checkout.busproof("catalog").run();
        assertThat(checkout.file("target/build.lock")).isSymbolicLink();
        checkout.maven("3.9.9", "true");

        assertThat(checkout.busproof("catalog").run().exitCode()).isZero();
    }

    @Test
    void worksThroughARelativeLinkAndKeepsArgumentsWhole() throws IOException {
        Path link = Files.createSymbolicLink(temp.resolve("link"), Path.of("my checkout/busproof"));

        assertThat(checkout.through(link).with("decode", "06 10", "*").run().out())
                .endsWith(checkout.file("cli/target/app/busproof.jar") + "\ndecode\n06 10\n*\n");
    }

    @Test
    void aFailedBuildDoesNotLookLikeAFailedCase() throws IOException {
        checkout.maven("3.9.9", "exit 1");

        Outcome outcome = checkout.busproof("run").run();

        assertThat(outcome.exitCode()).isEqualTo(3);
        assertThat(outcome.err()).contains("could not be built");
    }

    @ParameterizedTest
    @CsvSource({"java, JDK 17", "javac, no compiler", "mvn, Maven 3.8", "node, no node", "npm, no npm"})
    void namesAMissingToolInOneSentence(String tool, String words) throws IOException {
        checkout.remove(tool);

        assertRefused(words);
    }

    @Test
    void namesAToolThatIsTooOld() throws IOException {
        checkout.tool("node", "echo v20.9.0");
        assertRefused("node is version 20.9.0");
        checkout.maven("3.6.3", "true");
        assertRefused("mvn is version 3.6.3");
        checkout.java("1.8.0_402-b06");
        assertRefused("java is version 1.8.0");
    }

    @Test
    void onlyUpNeedsNode() throws IOException {
        checkout.remove("node");

        assertThat(checkout.busproof("catalog").run().exitCode()).isZero();
    }

    private void assertRefused(String words) {
        Outcome outcome = checkout.busproof("up").run();

        assertThat(outcome.exitCode()).isEqualTo(3);
        assertThat(outcome.err()).contains(words).hasLineCount(1);
    }
}
