package dev.busproof.orchestrator.accounts;

import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.elytron.security.common.BcryptUtil;
import java.nio.charset.StandardCharsets;
import org.eclipse.microprofile.config.ConfigProvider;

/** How somebody proves who they are. An account has one way at a time. */
public sealed interface WayIn {
    record Password(String hash) implements WayIn {
        private static final int USUAL_COST = 10;
        private static final int MIN_BYTES = 12;

        /** Bcrypt reads no further. */
        private static final int MAX_BYTES = 72;

        /** @param field the request's property, for the refusal of a password that is too short or too long */
        public static Password of(String field, String text) {
            if (!fits(text)) {
                throw ProblemException.invalid(
                        field, "A password must have " + MIN_BYTES + " to " + MAX_BYTES + " bytes.");
            }
            return new Password(BcryptUtil.bcryptHash(text, cost()));
        }

        /** Tests of the application make hundreds of accounts, and set the least cost that bcrypt has. */
        private static int cost() {
            return ConfigProvider.getConfig()
                    .getOptionalValue("busproof.password.cost", Integer.class)
                    .orElse(USUAL_COST);
        }

        boolean matches(String text) {
            // The hash is computed for any text, so that the time of a refusal tells nothing.
            return BcryptUtil.matches(text.isEmpty() ? " " : text, hash) && fits(text);
        }

        private static boolean fits(String text) {
            int length = text.getBytes(StandardCharsets.UTF_8).length;
            return length >= MIN_BYTES && length <= MAX_BYTES;
        }

        @Override
        public String toString() {
            return "Password";
        }
    }

    /** A user of an OpenID provider. Only this pair is stable; a name or a mail address may pass to somebody else. */
    record Identity(String issuer, String subject) implements WayIn {}
}
