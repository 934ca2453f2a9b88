package dev.busproof.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BoundedLogTest {
    @Test
    void keepsOnlyTheNewestTwoFilesWorth(@TempDir Path temp) {
        BoundedLog log = new BoundedLog(temp.resolve("service.log"), 8);

        List.of("one", "two", "six", "ten", "end").forEach(log::append);

        assertThat(temp.resolve("service.log.1")).hasContent("six\nten");
        assertThat(temp.resolve("service.log")).hasContent("end");
        assertThat(temp.toFile().list()).hasSize(2);
    }
}
