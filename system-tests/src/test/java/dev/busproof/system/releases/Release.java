package dev.busproof.system.releases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.busproof.system.support.Checkout;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** The fixtures of one release, as {@link MakeFixtures} left them. */
record Release(Path folder) {
    static final String ALL = "dev.busproof.system.releases.Release#all";
    static final ObjectMapper JSON = new ObjectMapper();

    static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(Checkout.root().resolve("system-tests/src/test/resources/releases"))) {
            return folders.sorted().map(Release::new).toList();
        }
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    String unzipped(String name) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file(name + ".gz")))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** What the release's JSON said and today's does not. Today's may have further properties. */
    static List<String> lost(String path, JsonNode then, JsonNode now) {
        List<String> lost = new ArrayList<>();
        if (then.isObject() && now.isObject()) {
            then.properties()
                    .forEach(entry ->
                            lost.addAll(lost(path + "." + entry.getKey(), entry.getValue(), now.path(entry.getKey()))));
        } else if (then.isArray() && now.isArray() && then.size() == now.size()) {
            for (int i = 0; i < then.size(); i++) {
                lost.addAll(lost(path + "[" + i + "]", then.get(i), now.get(i)));
            }
        } else if (!then.equals(now)) {
            lost.add(path + " was " + then + " and is " + (now.isMissingNode() ? "missing" : now));
        }
        return lost;
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
