package dev.busproof.cli.verify;

import dev.busproof.bundle.BundleVerifier;
import dev.busproof.bundle.Difference;
import dev.busproof.bundle.Keys;
import dev.busproof.bundle.Manifest;
import dev.busproof.bundle.UnknownFormatException;
import dev.busproof.bundle.Verification;
import dev.busproof.cli.CommandFailure;
import dev.busproof.cli.ExitCode;
import dev.busproof.cli.results.JsonOutput;
import dev.busproof.cli.results.ResultPrinter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.PublicKey;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Checks a signed report offline. */
@Command(
        name = "verify",
        sortOptions = false,
        description = "Checks a signed report offline, and names every file that was changed, added or removed.",
        footer = {
            "",
            "Exits with 0 if the bundle is as it was issued, 1 if it is not, and 2 on wrong use.",
            "",
            "Example:",
            "  busproof verify TR-NORTH-0001.zip --key signing-key.pem"
        })
public final class VerifyCommand implements Callable<Integer> {
    private static final int MAX_KEY_FILE_OCTETS = 1 << 20;

    /** Only a manifest whose signature holds gives the report, the key and the number of files. */
    private record Outcome(
            boolean valid,
            Manifest.@Nullable Report report,
            @Nullable String key,
            int files,
            List<Difference> differences) {}

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "BUNDLE", description = "The zip, as it was downloaded.")
    private Path bundle;

    @Option(
            names = "--key",
            required = true,
            paramLabel = "FILE",
            description =
                    "The issuer's public keys as PEM. Get them from the issuer, not from whoever sent the bundle.")
    private Path keyFile;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Override
    public Integer call() {
        Verification found = verify(keys());
        Manifest manifest = found.manifest();
        var outcome = new Outcome(
                found.intact(),
                manifest == null ? null : manifest.report(),
                found.key(),
                manifest == null ? 0 : manifest.files().size(),
                found.differences());
        if (json) {
            JsonOutput.print(spec.commandLine().getOut(), outcome);
        } else {
            print(outcome, new ResultPrinter(spec.commandLine().getOut()));
        }
        return outcome.valid() ? ExitCode.OK : ExitCode.FAILED;
    }

    private List<PublicKey> keys() {
        requireFile(keyFile, "key file");
        try (InputStream in = Files.newInputStream(keyFile)) {
            byte[] octets = in.readNBytes(MAX_KEY_FILE_OCTETS + 1);
            if (octets.length > MAX_KEY_FILE_OCTETS) {
                throw CommandFailure.wrongUse(keyFile + " is too large for a key file, which has at most 1 MiB.");
            }
            // PEM is ASCII, so without its zeros it reads the same in UTF-16 of either order as in any code page.
            return Keys.fromPem(new String(octets, StandardCharsets.UTF_8).replace("\0", ""));
        } catch (IllegalArgumentException e) {
            throw CommandFailure.wrongUse("The key file " + keyFile + " " + e.getMessage());
        } catch (IOException e) {
            throw CommandFailure.wrongUse("The key file " + keyFile + " cannot be read: " + e.getMessage());
        }
    }

    private Verification verify(List<PublicKey> keys) {
        requireFile(bundle, "bundle");
        if (!Files.isRegularFile(bundle)) {
            throw CommandFailure.wrongUse("A zip cannot be read from a pipe. Save the bundle as a file.");
        }
        try {
            return BundleVerifier.verify(bundle, keys);
        } catch (UnknownFormatException e) {
            throw CommandFailure.couldNot(e.getMessage());
        } catch (IOException e) {
            throw CommandFailure.couldNot("The bundle " + bundle + " cannot be read: " + e.getMessage());
        }
    }

    private static void requireFile(Path file, String what) {
        if (!Files.exists(file)) {
            throw CommandFailure.wrongUse("There is no " + what + " " + file + ".");
        }
        if (Files.isDirectory(file)) {
            throw CommandFailure.wrongUse(file + " is a folder, not a " + what + ".");
        }
        if (!Files.isReadable(file)) {
            throw CommandFailure.wrongUse("You may not read the " + what + " " + file + ".");
        }
    }

    private void print(Outcome outcome, ResultPrinter out) {
        out.line(bundle + (outcome.valid() ? " is as it was issued." : " is NOT as it was issued."));
        outcome.differences().forEach(difference -> out.detail(difference.message()));
        Manifest.Report report = outcome.report();
        if (report == null) {
            return;
        }
        out.line("Report " + report.number() + " of " + report.issuedAt() + " on " + report.item());
        out.line("The key " + outcome.key() + " signed its " + outcome.files() + " files.");
        if (report.replaces() != null) {
            out.line("It replaces report " + report.replaces() + ".");
        }
        if (report.simulated()) {
            out.line("It holds simulated results and certifies nothing.");
        }
    }
}
