package dev.busproof.bundle;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;

/** Checks the octets around the files, once the files are known to be the signed ones. */
final class ContainerCheck {
    private final Path bundle;
    private final Archive archive;
    private final List<Layout.Member> members;

    ContainerCheck(Path bundle, Archive archive, List<Layout.Member> members) {
        this.bundle = bundle;
        this.archive = archive;
        this.members = members;
    }

    Optional<Difference> difference() throws IOException {
        Optional<String> place = firstDifference();
        if (place.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(disagreement()
                .orElseGet(() -> new Difference(
                        Difference.Kind.CONTAINER,
                        null,
                        "Every file is as it was signed, and only the zip around them differs: " + place.get()
                                + ". It was packed again or edited.")));
    }

    /** If all headers are in their places, the directory leads to the very octets that were hashed. */
    private Optional<String> firstDifference() throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(bundle))) {
            long offset = 0;
            for (Layout.Part part : Layout.of(members)) {
                int mismatch = Arrays.mismatch(part.octets(), in.readNBytes(part.octets().length));
                if (mismatch >= 0) {
                    return Optional.of("first at octet " + (offset + mismatch) + ", in " + part.name());
                }
                Layout.Member member = part.followedBy();
                if (member != null && !skipped(in, member.content().size())) {
                    return Optional.of("it ends within " + member.path());
                }
                offset += part.length();
            }
            long surplus = Files.size(bundle) - offset;
            return surplus == 0
                    ? Optional.empty()
                    : Optional.of(surplus + (surplus == 1 ? " octet follows" : " octets follow") + " its end");
        }
    }

    private static boolean skipped(InputStream in, long octets) throws IOException {
        try {
            in.skipNBytes(octets);
            return true;
        } catch (EOFException e) {
            return false;
        }
    }

    /** A tool that reads a zip from the front ignores its directory, and may be shown other files. */
    private Optional<Difference> disagreement() throws IOException {
        Map<String, Fingerprint> expected = new HashMap<>();
        members.forEach(member -> expected.put(member.path(), member.content()));
        try (var in = new ZipInputStream(
                new BufferedInputStream(Files.newInputStream(bundle)), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                if (Archive.isFolder(entry) && in.read() < 0) {
                    continue;
                }
                String path = archive.pathOf(entry);
                Fingerprint signed = expected.remove(path);
                if (signed == null || !signed.equals(Fingerprint.of(in, signed.size()))) {
                    return Optional.of(new Difference(
                            Difference.Kind.CONTAINER,
                            path,
                            "The zip's headers and its directory disagree: some tools would unpack a file " + path
                                    + " that was not signed."));
                }
            }
        } catch (ZipException | EOFException | IllegalArgumentException unreadableFromTheFront) {
            return Optional.empty();
        }
        return Optional.empty();
    }
}
