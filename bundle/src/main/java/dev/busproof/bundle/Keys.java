package dev.busproof.bundle;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;

/** Ed25519 keys (RFC 8032), and their public halves as PEM (RFC 8410). */
public final class Keys {
    public static final String ALGORITHM = "Ed25519";

    private static final int ID_LENGTH = 16;
    private static final Pattern ID = Pattern.compile("[0-9a-f]{" + ID_LENGTH + "}");
    private static final Pattern BLOCK = Pattern.compile("-----BEGIN PUBLIC KEY-----([^-]*)-----END PUBLIC KEY-----");

    private Keys() {}

    public static KeyPair generate() {
        try {
            return KeyPairGenerator.getInstance(ALGORITHM).generateKeyPair();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The start of the SHA-256 of the key's DER form. */
    public static String id(PublicKey key) {
        return Fingerprint.of(key.getEncoded()).sha256().substring(0, ID_LENGTH);
    }

    public static String toPem(PublicKey key) {
        return "-----BEGIN PUBLIC KEY-----\n" + Base64.getEncoder().encodeToString(key.getEncoded())
                + "\n-----END PUBLIC KEY-----\n";
    }

    /**
     * Reads every public key in the text, whatever stands around them.
     *
     * @throws IllegalArgumentException with the end of a sentence that starts with the text's name
     */
    public static List<PublicKey> fromPem(String text) {
        List<PublicKey> keys = BLOCK.matcher(text)
                .results()
                .map(block -> decode(block.group(1)))
                .toList();
        if (keys.isEmpty()) {
            throw new IllegalArgumentException(
                    text.contains("PRIVATE KEY-----")
                            ? "holds a private key, but the public one is needed."
                            : "holds no key between -----BEGIN PUBLIC KEY----- and -----END PUBLIC KEY-----.");
        }
        return keys;
    }

    private static PublicKey decode(String base64) {
        try {
            byte[] der = Base64.getDecoder().decode(base64.replaceAll("[\\s\\h]", ""));
            return KeyFactory.getInstance(ALGORITHM).generatePublic(new X509EncodedKeySpec(der));
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new IllegalArgumentException("holds a key that is damaged or is not an Ed25519 key.", e);
        }
    }

    static boolean isId(String text) {
        return ID.matcher(text).matches();
    }

    static byte[] sign(PrivateKey key, byte[] message) {
        try {
            Signature signer = Signature.getInstance(ALGORITHM);
            signer.initSign(key);
            signer.update(message);
            return signer.sign();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    static boolean signed(PublicKey key, byte[] message, byte[] signature) {
        try {
            Signature verifier = Signature.getInstance(ALGORITHM);
            verifier.initVerify(key);
            verifier.update(message);
            // Some JDKs take a signature with a zero appended.
            return signature.length == 64 && verifier.verify(signature);
        } catch (GeneralSecurityException malformed) {
            return false;
        }
    }
}
