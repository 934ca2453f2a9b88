package dev.busproof.agent.spool;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The files of one agent, locked for as long as this is open. */
final class StateFolder implements Closeable {
    /** Far longer than Kafka keeps the commands that could be repeated. */
    private static final Duration REMEMBER_ENDED = Duration.ofDays(90);

    /** The system's lock is per process, and closing a second channel to its file would release it. */
    private static final Set<Path> OPEN_HERE = ConcurrentHashMap.newKeySet();

    private final Path root;
    private final FileChannel lock;

    private StateFolder(Path root, FileChannel lock) {
        this.root = root;
        this.lock = lock;
    }

    /** @param owner the lab and name of the agent; only under those can its events be delivered */
    static StateFolder open(Path path, String owner) throws IOException {
        Path root = (Files.isDirectory(path) ? path : Files.createDirectories(path)).toRealPath();
        StateFolder folder = new StateFolder(root, lock(root));
        try {
            folder.prepare(owner);
            return folder;
        } catch (IOException | SpoolException problem) {
            folder.close();
            throw problem;
        }
    }

    private static FileChannel lock(Path root) throws IOException {
        if (OPEN_HERE.add(root)) {
            try {
                FileChannel lock =
                        FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                if (lock.tryLock() != null) {
                    return lock;
                }
                lock.close();
            } catch (IOException problem) {
                OPEN_HERE.remove(root);
                throw problem;
            }
            OPEN_HERE.remove(root);
        }
        throw new SpoolException("The state folder " + root
                + " is in use by another agent; stop that one or choose another folder with --state.");
    }

    private void prepare(String owner) throws IOException {
        for (Path folder : List.of(spool(), ended(), refused())) {
            Files.createDirectories(folder);
            if (hasModes()) {
                Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
            }
        }
        claimFor(owner);
        syncFolder(root);
        Instant oldest = Instant.now().minus(REMEMBER_ENDED);
        for (Path mark : list(ended())) {
            if (Files.size(mark) == 0
                    && Files.getLastModifiedTime(mark).toInstant().isBefore(oldest)) {
                Files.delete(mark);
            }
        }
    }

    private void claimFor(String owner) throws IOException {
        Path file = root.resolve("owner");
        String last = Files.exists(file) ? Files.readString(file).strip() : "";
        if (last.equals(owner)) {
            return;
        }
        if (!last.isEmpty() && !undelivered().isEmpty()) {
            throw new SpoolException("The state folder " + root + " holds undelivered events of the agent " + last
                    + "; start it under that lab and name, or choose another folder with --state.");
        }
        Files.writeString(file, owner + "\n");
    }

    List<AttemptId> undelivered() throws IOException {
        return list(spool()).stream()
                .flatMap(file -> AttemptId.parse(file.getFileName().toString()).stream())
                .toList();
    }

    SpoolFile openFile(AttemptId id) throws IOException {
        SpoolFile file = SpoolFile.open(spool().resolve(id.toString()));
        try {
            syncFolder(spool());
            return file;
        } catch (IOException problem) {
            file.close();
            throw problem;
        }
    }

    boolean hasEnded(AttemptId id) {
        return Files.exists(ended().resolve(id.toString()));
    }

    /** The file becomes the mark of an ended attempt in one step, which needs no room on a full disk. */
    void markEnded(AttemptId id, boolean keepContent) throws IOException {
        Path mark = ended().resolve(id.toString());
        try {
            Files.move(spool().resolve(id.toString()), mark, StandardCopyOption.ATOMIC_MOVE);
        } catch (NoSuchFileException neverMade) {
            Files.write(mark, new byte[0]);
        }
        syncFolder(ended());
        if (!keepContent) {
            Files.write(mark, new byte[0]);
        }
        Files.setLastModifiedTime(mark, FileTime.from(Instant.now()));
    }

    /** Some of the JDK's file exceptions give their cause by their type alone. */
    static String cause(IOException problem) {
        if (problem instanceof AccessDeniedException) {
            return "no permission to write to " + problem.getMessage();
        }
        if (problem instanceof FileAlreadyExistsException) {
            return problem.getMessage() + " is not a folder";
        }
        if (problem instanceof NoSuchFileException) {
            return problem.getMessage() + " does not exist";
        }
        return Objects.requireNonNullElse(problem.getMessage(), problem.toString());
    }

    Path refused() {
        return root.resolve("refused");
    }

    private Path spool() {
        return root.resolve("spool");
    }

    private Path ended() {
        return root.resolve("ended");
    }

    private boolean hasModes() {
        return root.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    /** Makes a new name survive a power cut. Windows cannot open a folder for that. */
    private void syncFolder(Path folder) throws IOException {
        if (hasModes()) {
            try (FileChannel channel = FileChannel.open(folder)) {
                channel.force(true);
            }
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
        OPEN_HERE.remove(root);
    }
}
