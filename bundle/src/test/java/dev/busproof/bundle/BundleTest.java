package dev.busproof.bundle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.busproof.bundle.Difference.Kind;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BundleTest {
    private static final KeyPair KEY = Keys.generate();
    private static final Manifest.Report REPORT =
            new Manifest.Report("TR-1", "2026-01-02T03:04:05Z", "Łącznik", false, null);

    @TempDir
    Path folder;

    private byte[] issued;

    @BeforeEach
    void issue() throws IOException {
        issued = write(
                KEY, file("report.pdf", "verdict: fail"), file("traces/a.pcapng", "telegrams"), file("empty", ""));
    }

    @Test
    void anyOfTheTrustedKeysMayHaveSigned() throws Exception {
        String pem = Keys.toPem(Keys.generate().getPublic()) + "Retired:\r\n" + Keys.toPem(KEY.getPublic());

        Verification found = BundleVerifier.verify(Files.write(folder.resolve("b.zip"), issued), Keys.fromPem(pem));

        assertThat(found.differences()).isEmpty();
        assertThat(found.key()).isEqualTo(Keys.id(KEY.getPublic()));
        assertThat(found.manifest().report()).isEqualTo(REPORT);
        assertThat(unpack(issued))
                .containsOnlyKeys("manifest.json", "manifest.sig", "report.pdf", "traces/a.pcapng", "empty");
    }

    /** Bundles of earlier releases verify only for as long as the same files make the same container. */
    @Test
    void theLayoutNeverChanges() {
        String octets = Layout.of(List.of(new Layout.Member("a", Fingerprint.of(new byte[] {'x'})))).stream()
                .map(part -> HexFormat.of().formatHex(part.octets()))
                .collect(Collectors.joining(" "));

        assertThat(octets)
                .isEqualTo("504b03040a0000000000000021008316dc8c01000000010000000100000061"
                        + " 504b01020a000a0000000000000021008316dc8c010000000100000001000000000000000000000000000000000061"
                        + " 504b050600000000010001002f000000200000000000");
    }

    @Test
    void noOctetCanBeChangedUnnoticed() throws Exception {
        issued = write(KEY, file("a", "x"));
        var random = new Random(1);
        for (int at = 0; at < issued.length; at++) {
            byte[] changed = issued.clone();
            changed[at] ^= (byte) (1 << random.nextInt(8));
            assertThat(differences(changed)).as("octet %d", at).isNotEmpty();
        }
    }

    @Test
    void octetsBeforeOrAfterTheZipAndACutAreNoticed() throws Exception {
        String text = new String(issued, ISO_8859_1);

        assertThat(messages((text + "\0").getBytes(ISO_8859_1))).contains("1 octet follows its end");
        assertThat(messages(("MZ" + text).getBytes(ISO_8859_1))).contains("first at octet 0");
        assertThat(messages(Arrays.copyOf(issued, issued.length - 1))).contains("cut off");
        assertThat(messages(new byte[0])).contains("cannot be read as a zip");
    }

    @Test
    void everyFileThatWasChangedAddedOrRemovedIsNamed() throws Exception {
        Map<String, byte[]> files = unpack(issued);
        files.put("report.pdf", "verdict: pass".getBytes(UTF_8));
        files.remove("traces/a.pcapng");
        files.put("notes.txt", new byte[1]);

        assertThat(differences(pack("", files)))
                .extracting(Difference::kind, Difference::file)
                .containsExactly(
                        tuple(Kind.CHANGED, "report.pdf"),
                        tuple(Kind.REMOVED, "traces/a.pcapng"),
                        tuple(Kind.ADDED, "notes.txt"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "TR-1/", "TR-1\\"})
    void packingAgainChangesOnlyTheContainer(String within) throws Exception {
        Map<String, byte[]> files = unpack(issued);
        files.put("traces/", new byte[0]);

        assertThat(messages(pack(within, files))).startsWith("Every file is as it was signed, and only the zip");
    }

    @Test
    void aSecondFileOfOneNameIsRefused() throws Exception {
        Map<String, byte[]> files = unpack(issued);
        files.put("report.pdX", "verdict: pass".getBytes(UTF_8));
        String zip = new String(pack("", files), ISO_8859_1).replace("report.pdX", "report.pdf");

        assertThat(messages(zip.getBytes(ISO_8859_1))).contains("report.pdf is in the zip more than once");
    }

    @Test
    void aHeaderThatDisagreesWithTheDirectoryIsNamed() throws Exception {
        String zip = new String(issued, ISO_8859_1).replace("report.pdfverdict", "report.exeverdict");

        assertThat(messages(zip.getBytes(ISO_8859_1))).contains("disagree", "report.exe");
    }

    @Test
    void aBombIsNotUnpacked() throws Exception {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return 0;
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                return length;
            }
        };
        Map<String, byte[]> files = unpack(issued);
        files.put(Manifest.FILE, new byte[Limits.MANIFEST_OCTETS + 1]);

        assertThat(Fingerprint.of(endless, 13).size()).isBetween(14L, 100_000L);
        assertThat(messages(pack("", files))).contains("manifest.json was changed: it is larger");
    }

    @Test
    void aBundleThatSomebodyElseSignedIsRefusedThoughItCarriesTheirKey() throws Exception {
        KeyPair other = Keys.generate();

        byte[] forged = write(other, file("signing-key.pem", Keys.toPem(other.getPublic())));

        assertThat(messages(forged)).contains("names the key " + Keys.id(other.getPublic()), Keys.id(KEY.getPublic()));
    }

    @Test
    void aSignedManifestOfALaterVersionIsNotCalledChanged() throws Exception {
        byte[] manifest = "{\"format\": \"busproof-bundle\", \"version\": 2}".getBytes(UTF_8);
        byte[] later = pack(
                "", Map.of(Manifest.FILE, manifest, Manifest.SIGNATURE_FILE, Keys.sign(KEY.getPrivate(), manifest)));

        assertThatThrownBy(() -> differences(later)).isInstanceOf(UnknownFormatException.class);
    }

    @Test
    void theWriterRefusesWhatWouldNotUnpackEverywhere() throws IOException {
        BundleFile small = file("a", "");
        var huge = new BundleFile("huge", small.source(), new Fingerprint(Limits.OCTETS, "", 0));

        assertThatThrownBy(() -> file("../a", "")).hasMessageContaining("cannot hold a file named");
        assertThatThrownBy(() -> write(KEY, small, file("A", ""))).hasMessageContaining("twice");
        assertThatThrownBy(() -> write(KEY, huge)).isInstanceOf(BundleTooLargeException.class);
    }

    @Test
    void aKeyFileOfAnotherKindSaysWhatItIs() throws Exception {
        String ec =
                Keys.toPem(KeyPairGenerator.getInstance("EC").generateKeyPair().getPublic());

        assertThatThrownBy(() -> Keys.fromPem(ec)).hasMessageContaining("not an Ed25519 key");
        assertThatThrownBy(() -> Keys.fromPem(ec.replace("PUBLIC", "PRIVATE"))).hasMessageContaining("a private key");
        assertThatThrownBy(() -> Keys.fromPem("{\"status\": 401}")).hasMessageContaining("holds no key");
    }

    private BundleFile file(String path, String content) throws IOException {
        return BundleFile.of(path, Files.writeString(Files.createTempFile(folder, "file", ""), content));
    }

    private static byte[] write(KeyPair key, BundleFile... files) throws IOException {
        var out = new ByteArrayOutputStream();
        BundleWriter.write(REPORT, List.of(files), key, out);
        return out.toByteArray();
    }

    private List<Difference> differences(byte[] bundle) throws Exception {
        Path file = Files.write(Files.createTempFile(folder, "bundle", ".zip"), bundle);
        return BundleVerifier.verify(file, List.of(KEY.getPublic())).differences();
    }

    private String messages(byte[] bundle) throws Exception {
        return differences(bundle).stream().map(Difference::message).collect(Collectors.joining("\n"));
    }

    private static Map<String, byte[]> unpack(byte[] zip) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        try (var in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                files.put(entry.getName(), in.readAllBytes());
            }
        }
        return files;
    }

    private static byte[] pack(String within, Map<String, byte[]> files) throws IOException {
        var out = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(within + file.getKey()));
                zip.write(file.getValue());
            }
        }
        return out.toByteArray();
    }
}
