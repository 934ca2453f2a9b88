package dev.busproof.bundle;

import dev.busproof.bundle.Difference.Kind;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Checks a bundle against keys that the caller trusts. It unpacks only what a manifest that they signed lists. */
public final class BundleVerifier {
    private final Path bundle;
    private final Archive archive;
    private final List<Difference> differences = new ArrayList<>();
    private final List<Layout.Member> members = new ArrayList<>();

    private BundleVerifier(Path bundle, Archive archive) {
        this.bundle = bundle;
        this.archive = archive;
    }

    /** @throws IOException if the file cannot be read at all; a damaged one gives a {@link Difference} */
    public static Verification verify(Path bundle, List<PublicKey> trusted) throws IOException, UnknownFormatException {
        try (Archive archive = Archive.open(bundle)) {
            return new BundleVerifier(bundle, archive).verify(trusted);
        } catch (ZipException | EOFException e) {
            String cause = Objects.requireNonNullElse(e.getMessage(), "it ends too early");
            return Verification.refused(List.of(new Difference(
                    Kind.UNREADABLE,
                    null,
                    "The file cannot be read as a zip (" + cause + "). It was changed or cut off, or is no bundle.")));
        }
    }

    private Verification verify(List<PublicKey> trusted) throws IOException, UnknownFormatException {
        archive.doubled().forEach(path -> note(Kind.DOUBLED, path, "is in the zip more than once."));
        byte[] json = readWhole(Manifest.FILE);
        byte[] signature = readWhole(Manifest.SIGNATURE_FILE);
        if (json == null || signature == null) {
            return Verification.refused(differences);
        }
        Optional<PublicKey> signer = trusted.stream()
                .filter(key -> Keys.signed(key, json, signature))
                .findFirst();
        if (signer.isEmpty()) {
            differences.add(new Difference(Kind.SIGNATURE, Manifest.FILE, whyUnsigned(json, trusted)));
            return Verification.refused(differences);
        }
        Manifest manifest = Manifest.read(json);
        compareFiles(manifest);
        if (differences.isEmpty()) {
            new ContainerCheck(bundle, archive, members).difference().ifPresent(differences::add);
        }
        return new Verification(manifest, Keys.id(signer.get()), differences);
    }

    private byte @Nullable [] readWhole(String path) throws IOException {
        if (!archive.paths().contains(path)) {
            note(Kind.REMOVED, path, "was removed, or this zip is no bundle. Nothing can be checked without it.");
            return null;
        }
        try (InputStream in = archive.read(path)) {
            byte[] content = in.readNBytes(Limits.MANIFEST_OCTETS + 1);
            if (content.length > Limits.MANIFEST_OCTETS) {
                note(Kind.CHANGED, path, "was changed: it is larger than that of any bundle.");
                return null;
            }
            members.add(new Layout.Member(path, Fingerprint.of(content)));
            return content;
        } catch (ZipException | EOFException e) {
            noteDamage(path);
            return null;
        }
    }

    private static String whyUnsigned(byte[] json, List<PublicKey> trusted) {
        List<String> given = trusted.stream().map(Keys::id).toList();
        String changed = Manifest.FILE + " or " + Manifest.SIGNATURE_FILE + " was changed";
        return Manifest.claimedKey(json)
                .filter(claimed -> !given.contains(claimed))
                .map(claimed -> "The manifest names the key " + claimed + ", but the key file holds only "
                        + String.join(", ", given) + ". Get the issuer's present key file. If that lacks the key too, "
                        + changed + ", or somebody else made the bundle.")
                .orElse("The signature does not hold: " + changed + ". No file of the bundle can be trusted.");
    }

    private void compareFiles(Manifest manifest) throws IOException {
        Set<String> unlisted = new LinkedHashSet<>(archive.paths());
        unlisted.removeAll(Set.of(Manifest.FILE, Manifest.SIGNATURE_FILE));
        for (Manifest.Entry entry : manifest.files()) {
            if (unlisted.remove(entry.path())) {
                compare(entry);
            } else {
                note(Kind.REMOVED, entry.path(), "was removed.");
            }
        }
        unlisted.forEach(path -> note(Kind.ADDED, path, "was added."));
    }

    private void compare(Manifest.Entry entry) throws IOException {
        try (InputStream in = archive.read(entry.path())) {
            Fingerprint found = Fingerprint.of(in, entry.size());
            if (found.matches(entry)) {
                members.add(new Layout.Member(entry.path(), found));
            } else {
                note(Kind.CHANGED, entry.path(), "was changed.");
            }
        } catch (ZipException | EOFException e) {
            noteDamage(entry.path());
        }
    }

    private void noteDamage(String path) {
        note(Kind.CHANGED, path, "was changed: it can no longer be unpacked.");
    }

    private void note(Kind kind, String path, String predicate) {
        differences.add(Difference.ofFile(kind, path, predicate));
    }
}
