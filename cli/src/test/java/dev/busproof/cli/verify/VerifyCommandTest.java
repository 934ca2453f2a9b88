package dev.busproof.cli.verify;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.busproof.bundle.BundleFile;
import dev.busproof.bundle.BundleWriter;
import dev.busproof.bundle.Keys;
import dev.busproof.bundle.Manifest;
import dev.busproof.cli.Busproof;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyCommandTest {
    private static final KeyPair KEY = Keys.generate();

    @TempDir
    Path folder;

    private final StringWriter output = new StringWriter();
    private Path bundle;
    private Path key;

    @BeforeEach
    void issue() throws IOException {
        key = Files.writeString(folder.resolve("key.pem"), Keys.toPem(KEY.getPublic()));
        bundle = folder.resolve("TR-2.zip");
        var pdf = BundleFile.of("report.pdf", Files.writeString(folder.resolve("pdf"), "fail"));
        try (OutputStream out = Files.newOutputStream(bundle)) {
            BundleWriter.write(
                    new Manifest.Report("TR-2", "2026-01-02T03:04:05Z", "Router", true, "TR-1"),
                    List.of(pdf),
                    KEY,
                    out);
        }
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16LE, false", "UTF-16BE, true"})
    void aKeyFileReadsHoweverItWasSaved(Charset charset, boolean marked) throws IOException {
        String saved = (marked ? "\uFEFF" : "") + "Schlüssel\n\n" + Files.readString(key);
        Files.writeString(key, saved.replace("\n", " \r\n"), charset);

        assertThat(verify(bundle, "--key", key)).isZero();
        assertThat(output.toString()).contains("is as it was issued", "replaces report TR-1", "certifies nothing");
    }

    @Test
    void aChangedFileIsNamed() throws IOException {
        Charset octets = StandardCharsets.ISO_8859_1;
        Files.writeString(bundle, Files.readString(bundle, octets).replace("pdffail", "pdfpass"), octets);

        assertThat(verify(bundle, "--key", key, "--json")).isEqualTo(1);
        JsonNode json = new ObjectMapper().readTree(output.toString());
        assertThat(json.get("valid").asBoolean(true)).isFalse();
        assertThat(json.at("/differences/0/kind").asText()).isEqualTo("changed");
        assertThat(json.at("/differences/0/file").asText()).isEqualTo("report.pdf");
    }

    @Test
    void wrongUseIsNotTakenForAChange() {
        assertThat(verify(bundle)).isEqualTo(2);
        assertThat(verify(folder.resolve("none.zip"), "--key", key)).isEqualTo(2);
        assertThat(verify(folder, "--key", key)).isEqualTo(2);
        assertThat(verify(key, "--key", bundle)).isEqualTo(2);
        assertThat(output.toString()).contains("There is no bundle", "is a folder", "holds no key");
    }

    private int verify(Object... arguments) {
        var out = new PrintWriter(output, true);
        return Busproof.commandLine()
                .setOut(out)
                .setErr(out)
                .execute(Stream.concat(Stream.of("verify"), Stream.of(arguments).map(String::valueOf))
                        .toArray(String[]::new));
    }
}
