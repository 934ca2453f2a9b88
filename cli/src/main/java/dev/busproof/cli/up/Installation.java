package dev.busproof.cli.up;

import dev.busproof.cli.CommandFailure;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where the jars are that this command was started from: in a checkout, or in an unpacked archive. */
record Installation(Path root, Path cli, Path orchestrator) {
    static Installation find() {
        String archive = System.getProperty("busproof.archive");
        if (archive != null) {
            requireServerJars();
            Path root = Path.of(archive);
            return new Installation(root, root.resolve("lib/cli"), root.resolve("lib/orchestrator"));
        }
        String checkout = System.getProperty("busproof.checkout");
        if (checkout == null) {
            throw CommandFailure.wrongUse("Start this through the busproof script, which knows where its jars are.");
        }
        Path root = Path.of(checkout);
        return new Installation(root, root.resolve("cli/target/app"), root.resolve("orchestrator/target/quarkus-app"));
    }

    static void requireServerJars() {
        String archive = System.getProperty("busproof.archive");
        if (archive != null && !Files.isDirectory(Path.of(archive, "lib/orchestrator"))) {
            throw CommandFailure.wrongUse("This is the archive for lab PCs; that command needs the one for servers.");
        }
    }

    Path defaultData() {
        return root.resolve("data");
    }
}
