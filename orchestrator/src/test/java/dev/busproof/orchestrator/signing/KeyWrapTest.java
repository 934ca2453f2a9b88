package dev.busproof.orchestrator.signing;

import java.util.HexFormat;
import dev.busproof.bundle.Keys;
import org.junit.jupiter.api.Test;
import static org.assertj.core.api.Assertions.assertThat;

import java.security.PrivateKey;

class KeyWrapTest {
    @Test
    void aKeyOpensOnlyWithItsSecretAndItsId() {
        PrivateKey key = Keys.generate().getPrivate();

        byte[] wrapped = new KeyWrap("secret").wrap("a", key);

        assertThat(HexFormat.of().formatHex(wrapped)).doesNotContain(HexFormat.of().formatHex(key.getEncoded(), 16, 48));
        assertThat(new KeyWrap("secret").unwrap("a", wrapped)).contains(key);
        assertThat(new KeyWrap("another").unwrap("a", wrapped)).isEmpty();
        assertThat(new KeyWrap("secret").unwrap("b", wrapped)).isEmpty();
    }
}
