package dev.busproof.cli.up;

import dev.busproof.cli.CommandFailure;
import dev.busproof.embedded.Folders;
import dev.busproof.embedded.PrivateFiles;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A snapshot of the installation's jars, so that a rebuild cannot change them under running or restarted services. */
record Build(Path folder) {
    private static final String CLI = "cli";
    private static final String ORCHESTRATOR = "orchestrator";

    static Build snapshot(Installation installation, Path folder) throws IOException {
        Folders.delete(folder);
        PrivateFiles.folder(folder);
        mirror(installation.cli(), folder.resolve(CLI));
        mirror(installation.orchestrator(), folder.resolve(ORCHESTRATOR));
        return new Build(folder);
    }

    private static void mirror(Path from, Path to) throws IOException {
        if (!Files.isDirectory(from)) {
            throw CommandFailure.couldNot(from + " is missing; if a build is running, start again after it.");
        }
        try (Stream<Path> tree = Files.walk(from)) {
            for (Path source : tree.toList()) {
                Path target = to.resolve(from.relativize(source));
                if (Files.isDirectory(source)) {
                    Files.createDirectories(target);
                } else {
                    linkOrCopy(source, target);
                }
            }
        }
    }

    /** A link will do, because a build deletes these files before it writes new ones. */
    private static void linkOrCopy(Path source, Path target) throws IOException {
        try {
            Files.createLink(target, source);
        } catch (FileSystemException otherDiskOrOwner) {
            Files.copy(source, target);
        }
    }

    Path cliJar() {
        return folder.resolve(CLI).resolve("busproof.jar");
    }

    Path orchestratorJar() {
        return folder.resolve(ORCHESTRATOR).resolve("quarkus-run.jar");
    }
}
