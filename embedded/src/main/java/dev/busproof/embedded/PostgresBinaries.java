package dev.busproof.embedded;

import com.sun.security.auth.module.UnixSystem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;

/** The PostgreSQL programs, unpacked from the Maven artifact for this system. */
final class PostgresBinaries {
    private final Path folder;
    private final List<String> prefix;

    private PostgresBinaries(Path folder, List<String> prefix) {
        this.folder = folder;
        this.prefix = prefix;
    }

    /** Unpacks into the folder unless it already holds this very archive. */
    static PostgresBinaries install(Path folder) throws IOException {
        List<String> prefix = unprivilegedPrefix();
        byte[] archive = readArchive();
        String checksum = Integer.toHexString(Arrays.hashCode(archive));
        Path complete = folder.resolve("unpacked-" + checksum);
        if (!Files.exists(complete)) {
            Folders.delete(folder);
            unpack(archive, folder);
            PrivateFiles.write(complete, "");
        }
        return new PostgresBinaries(folder, prefix);
    }

    List<String> command(String program, List<String> arguments) {
        List<String> command = new ArrayList<>(prefix);
        command.add(folder.resolve("bin").resolve(program).toString());
        command.addAll(arguments);
        return command;
    }

    private static byte[] readArchive() throws IOException {
        String system = System.getProperty("os.name");
        String processor = System.getProperty("os.arch");
        String name = "/postgres-%s-%s.txz"
                .formatted(
                        system.startsWith("Mac") ? "darwin" : "linux",
                        processor.equals("aarch64") ? "arm_64" : "x86_64");
        try (InputStream archive = PostgresBinaries.class.getResourceAsStream(name)) {
            if (archive == null) {
                throw new ServiceException("This build has no PostgreSQL for " + system + " on " + processor
                        + "; there is one for Linux and macOS on x86-64 and ARM.");
            }
            return archive.readAllBytes();
        }
    }

    private static void unpack(byte[] archive, Path folder) throws IOException {
        try (var tar = new TarArchiveInputStream(new XZInputStream(new ByteArrayInputStream(archive)))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path target = entry.resolveIn(folder);
                Files.createDirectories(target.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(target, Path.of(entry.getLinkName()));
                } else if (entry.isLink()) {
                    Files.createLink(target, folder.resolve(entry.getLinkName()));
                } else if (!entry.isDirectory()) {
                    Files.copy(tar, target);
                    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rwx------"));
                }
            }
        }
    }

    /** PostgreSQL refuses to run as root. In a user namespace of its own it is nobody, yet owns root's files. */
    private static List<String> unprivilegedPrefix() {
        UnixSystem user = new UnixSystem();
        // A user without an entry in the password file may be reported with id 0 and no name.
        if (user.getUid() != 0 || user.getUsername() == null) {
            return List.of();
        }
        if (!canUnshare()) {
            throw new ServiceException("PostgreSQL does not run as root, and 'unshare -U' is missing or forbidden"
                    + " here, so run Busproof as an ordinary user.");
        }
        return List.of("unshare", "-U");
    }

    private static boolean canUnshare() {
        try {
            return new ProcessBuilder("unshare", "-U", "true")
                            .start()
                            .onExit()
                            .join()
                            .exitValue()
                    == 0;
        } catch (IOException missing) {
            return false;
        }
    }
}
