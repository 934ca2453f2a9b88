package dev.busproof.orchestrator.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.bundle.Fingerprint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class EnclosuresTest {
    private static final byte[] PHOTO = {1, 2, 3};
    private static final String HASH = Fingerprint.of(PHOTO).sha256();

    @Test
    void evidenceOfAnyNameGetsOneThatUnpacksEverywhere() throws IOException {
        Path kept;
        try (var enclosures = new Enclosures()) {
            for (String name : List.of("../Prüfung 1.JPG", "../prüfung 1.jpg", "写真", "a".repeat(300) + ".png")) {
                enclosures.addEvidence(name, HASH, "", () -> PHOTO);
            }
            kept = enclosures.files().get(0).source();

            assertThat(enclosures.described())
                    .map(file -> file.path().replace(HASH.substring(0, 16), "#"))
                    .containsExactly(
                            "evidence/#-.._prufung_1.jpg", "evidence/#-_", "evidence/#-" + "a".repeat(76) + ".png");
            assertThatThrownBy(() -> enclosures.addEvidence("b", HASH, "", () -> new byte[1]))
                    .hasMessageContaining("no longer has the hash");
        }
        assertThat(kept.getParent()).doesNotExist();
    }
}
