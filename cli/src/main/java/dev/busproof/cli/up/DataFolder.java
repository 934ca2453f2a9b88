package dev.busproof.cli.up;

import dev.busproof.cli.CommandFailure;
import dev.busproof.embedded.PrivateFiles;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The folder that holds everything one installation keeps, locked for as long as it is open. */
final class DataFolder implements AutoCloseable {
    private final Path root;
    private final FileChannel lock;

    private DataFolder(Path root, FileChannel lock) {
        this.root = root;
        this.lock = lock;
    }

    static DataFolder open(Path path) throws IOException {
        return openIfIdle(path)
                .orElseThrow(() -> CommandFailure.couldNot("The data folder " + path.normalize()
                        + " is in use by another 'busproof up'; stop that one or choose another folder with --data."));
    }

    /** Empty if another process has it open. */
    static Optional<DataFolder> openIfIdle(Path path) throws IOException {
        if (path.toString().contains(File.pathSeparator)) {
            throw CommandFailure.wrongUse("The path of the data folder, " + path + ", must not contain '"
                    + File.pathSeparator + "', which Java reads as a separator.");
        }
        // A folder with other things in it, such as /tmp, keeps its mode; all that goes into it is private anyway.
        Path root = isNewOrEmpty(path) ? PrivateFiles.folder(path) : path.toRealPath();
        // The system releases this lock when its holder dies, so none is ever stale.
        FileChannel lock = FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() == null) {
            lock.close();
            return Optional.empty();
        }
        var folder = new DataFolder(root, lock);
        if (Files.exists(folder.unfinishedRestore())) {
            folder.close();
            throw CommandFailure.couldNot(root + " holds a restore that did not finish. Empty it and restore again.");
        }
        return Optional.of(folder);
    }

    static boolean isNewOrEmpty(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return true;
        }
        if (!Files.isWritable(path)) {
            throw new AccessDeniedException(path.toString());
        }
        try (Stream<Path> entries = Files.list(path)) {
            return entries.findAny().isEmpty();
        }
    }

    /** Some of the JDK's file exceptions give their cause by their type alone. */
    static String cause(IOException problem) {
        if (problem instanceof AccessDeniedException) {
            return "you may not write to " + problem.getMessage();
        }
        if (problem instanceof FileAlreadyExistsException) {
            return problem.getMessage() + " is not a folder";
        }
        if (problem instanceof NoSuchFileException) {
            return problem.getMessage() + " does not exist and cannot be made";
        }
        return Objects.requireNonNullElse(problem.getMessage(), problem.toString());
    }

    Path tokenFile() {
        return root.resolve("admin.token");
    }

    Path passwordFile() {
        return root.resolve("admin.password");
    }

    Path demoPasswordsFile() {
        return root.resolve("demo.passwords");
    }

    Path unfinishedRestore() {
        return root.resolve("restore.unfinished");
    }

    Path logs() {
        return root.resolve("logs");
    }

    /** Where the jars in use are kept. */
    Path build() {
        return root.resolve("running-build");
    }

    /** The private folder of one part, which may not exist yet. */
    Path home(Part part) {
        return root.resolve(part.fileName());
    }

    Path log(Part part) {
        return logs().resolve(part.fileName() + ".log");
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
