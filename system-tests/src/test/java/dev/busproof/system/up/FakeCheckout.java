package dev.busproof.system.up;

import dev.busproof.system.support.Checkout;
import dev.busproof.system.support.Command;
import dev.busproof.system.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;

/** The real script in a tiny checkout, on a PATH whose Java, Maven and Node only report how they were called. */
final class FakeCheckout {
    private static final List<String> SYSTEM_TOOLS =
            List.of("cat", "dirname", "env", "find", "ln", "mkdir", "readlink", "rm", "sed", "sleep", "touch", "true");

    private final Path root;
    private final Path bin;

    FakeCheckout(Path temp) throws IOException {
        root = Files.createDirectories(temp.resolve("my checkout")).toRealPath();
        bin = Files.createDirectories(temp.resolve("bin"));
        Files.copy(Checkout.script(), script(), StandardCopyOption.COPY_ATTRIBUTES);
        write("pom.xml");
        for (String module : List.of("cli", "codec", "orchestrator", "web-ui")) {
            write(module + "/pom.xml");
            write(module + "/src/main/resources/first");
            write(module + "/src/test/first");
        }
        for (String tool : SYSTEM_TOOLS) {
            Files.createSymbolicLink(bin.resolve(tool), Tools.require(tool));
        }
        java("17.0.15+6");
        maven("3.8.7", "true");
        tool("javac", "true");
        tool("node", "echo v20.19.0");
        tool("npm", "true");
    }

    Path script() {
        return root.resolve("busproof");
    }

    Path file(String name) {
        return root.resolve(name);
    }

    /** Waits first, because file times come from a coarse clock. */
    void edit(String name) throws IOException {
        Command.of("sleep", "0.05").run();
        write(name);
    }

    void delete(String name) throws IOException {
        Command.of("sleep", "0.05").run();
        Files.delete(file(name));
    }

    private void write(String name) throws IOException {
        Files.createDirectories(file(name).getParent());
        Files.writeString(file(name), "");
    }

    void java(String version) throws IOException {
        tool("java", """
                if [ "$1" = -fullversion ]; then echo 'openjdk full version "%s"' >&2; exit; fi
                printf '%%s\\n' "$@"
                """.formatted(version));
    }

    void maven(String version, String firstCommand) throws IOException {
        tool("mvn", """
                if [ "$2" = --version ]; then echo 'Apache Maven %s'; exit; fi
                %s
                echo "mvn $*"
                mkdir -p cli/target/app orchestrator/target/quarkus-app
                case $* in *cli*) touch cli/target/app/built ;; esac
                case $* in *orchestrator*) touch orchestrator/target/quarkus-app/quarkus-run.jar ;; esac
                """.formatted(version, firstCommand));
    }

    void tool(String name, String body) throws IOException {
        Files.writeString(bin.resolve(name), "#!/bin/sh\n" + body + "\n");
        Files.setPosixFilePermissions(bin.resolve(name), PosixFilePermissions.fromString("rwx------"));
    }

    void remove(String tool) throws IOException {
        Files.delete(bin.resolve(tool));
    }

    Command busproof(String... arguments) {
        return through(script()).with(arguments);
    }

    Command through(Path path) {
        return Command.of(path.toString()).withVariable("PATH", bin.toString()).withVariable("JAVA_HOME", "");
    }
}
