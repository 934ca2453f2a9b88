package dev.busproof.bundle;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes a signed bundle. It holds no file in memory but the manifest. */
public final class BundleWriter {
    private BundleWriter() {}

    public static void write(Manifest.Report report, List<BundleFile> files, KeyPair key, OutputStream out)
            throws IOException {
        List<Manifest.Entry> entries = files.stream().map(BundleFile::entry).toList();
        byte[] manifest =
                new Manifest(Manifest.FORMAT, Manifest.VERSION, report, Keys.id(key.getPublic()), entries).toJson();
        byte[] signature = Keys.sign(key.getPrivate(), manifest);

        List<Layout.Member> members = new ArrayList<>();
        members.add(new Layout.Member(Manifest.FILE, Fingerprint.of(manifest)));
        members.add(new Layout.Member(Manifest.SIGNATURE_FILE, Fingerprint.of(signature)));
        files.forEach(file -> members.add(new Layout.Member(file.path(), file.content())));
        requireDistinctNames(members);
        List<Layout.Part> parts = Layout.of(members);
        if (members.size() > Limits.FILES
                || parts.stream().mapToLong(Layout.Part::length).sum() > Limits.OCTETS) {
            throw new BundleTooLargeException();
        }

        Map<String, Path> sources = files.stream().collect(Collectors.toMap(BundleFile::path, BundleFile::source));
        for (Layout.Part part : parts) {
            out.write(part.octets());
            Layout.Member member = part.followedBy();
            if (member != null) {
                switch (member.path()) {
                    case Manifest.FILE -> out.write(manifest);
                    case Manifest.SIGNATURE_FILE -> out.write(signature);
                    default -> Files.copy(Objects.requireNonNull(sources.get(member.path())), out);
                }
            }
        }
    }

    /** Windows and macOS would unpack names that differ only in case to one file. */
    private static void requireDistinctNames(List<Layout.Member> members) {
        Set<String> seen = new HashSet<>();
        for (Layout.Member member : members) {
            if (!seen.add(member.path().toLowerCase(Locale.ROOT))) {
                throw new IllegalArgumentException("A bundle cannot hold " + member.path() + " twice.");
            }
        }
    }
}
