package dev.busproof.cli.remote;

import dev.busproof.cli.CommandFailure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.Map;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** Whose certificates the command takes from an orchestrator. */
final class Trust {
    static final String VARIABLE = "BUSPROOF_CA";

    private Trust() {}

    /** The authorities in the PEM file that the variable names, and no others. Empty where Java's own are to serve. */
    static Optional<SSLContext> from(Map<String, String> environment) {
        String file = environment.getOrDefault(VARIABLE, "");
        if (file.isEmpty()) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(Path.of(file))) {
            KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
            store.load(null, null);
            for (Certificate certificate :
                    CertificateFactory.getInstance("X.509").generateCertificates(in)) {
                store.setCertificateEntry("authority-" + store.size(), certificate);
            }
            if (store.size() == 0) {
                throw new GeneralSecurityException();
            }
            TrustManagerFactory managers = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            managers.init(store);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, managers.getTrustManagers(), null);
            return Optional.of(context);
        } catch (IOException unreadable) {
            throw CommandFailure.wrongUse(VARIABLE + " names " + file + ", which is no file that you may read.");
        } catch (GeneralSecurityException notPem) {
            throw CommandFailure.wrongUse(VARIABLE + " names " + file + ", which holds no certificate in PEM.");
        }
    }
}
