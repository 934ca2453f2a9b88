package dev.busproof.catalog;

import dev.busproof.engine.Ids;
import dev.busproof.engine.cases.Outline;
import dev.busproof.engine.result.Phase;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Reads what the self-test saw each case do. The catalog may not depend on the virtual rig, so the self-test writes
 * this file, and fails the build when it is out of date.
 */
final class Outlines {
    private Outlines() {}

    /** A row is a fault with its description, a case, or one of that case's steps or faults. */
    static Map<String, Outline> read() {
        var descriptions = new HashMap<String, String>();
        var outlines = new HashMap<String, Outline>();
        var current = new Outline(new ArrayList<>(), new ArrayList<>());
        for (String row : text().lines().toList()) {
            String[] cells = row.split("\t");
            switch (cells[0]) {
                case "fault" -> descriptions.put(cells[1], cells[2]);
                case "case" -> {
                    current = new Outline(new ArrayList<>(), new ArrayList<>());
                    outlines.put(cells[1], current);
                }
                case "catches" ->
                    current.faults()
                            .add(new Outline.Caught(cells[1], Objects.requireNonNull(descriptions.get(cells[1]))));
                default -> current.steps().add(new Outline.Line(Ids.parse(Phase.class, cells[0]), cells[1]));
            }
        }
        outlines.replaceAll((id, outline) -> new Outline(List.copyOf(outline.steps()), List.copyOf(outline.faults())));
        return outlines;
    }

    private static String text() {
        try (InputStream in = Objects.requireNonNull(Outlines.class.getResourceAsStream("outlines.tsv"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
