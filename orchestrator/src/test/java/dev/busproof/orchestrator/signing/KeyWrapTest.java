package dev.busproof.orchestrator.signing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.bundle.Keys;
import java.security.PrivateKey;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class KeyWrapTest {
    @Test
    void aKeyOpensOnlyWithItsSecretAndItsId() {
        PrivateKey key = Keys.generate().getPrivate();

        byte[] wrapped = new KeyWrap("secret").wrap("a", key);

        assertThat(HexFormat.of().formatHex(wrapped))
                .doesNotContain(HexFormat.of().formatHex(key.getEncoded(), 16, 48));
        assertThat(new KeyWrap("secret").unwrap("a", wrapped)).contains(key);
        assertThat(new KeyWrap("another").unwrap("a", wrapped)).isEmpty();
        assertThat(new KeyWrap("secret").unwrap("b", wrapped)).isEmpty();
    }
}
