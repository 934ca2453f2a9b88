package dev.busproof.orchestrator.documents;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Documents are built as trees and never from strings, so that no text of a user can become markup. */
public final class Markup {
    private Markup() {}

    /** @param style a style sheet beside the class {@code owner} */
    public static Document document(String title, Class<?> owner, String style) {
        Document document = Document.createShell("");
        document.outputSettings().prettyPrint(false);
        document.expectFirst("html").attr("lang", "en");
        document.head().appendElement("meta").attr("charset", "utf-8");
        document.title(title);
        try (InputStream sheet = Objects.requireNonNull(owner.getResourceAsStream(style), style)) {
            document.head().appendElement("style").text(new String(sheet.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return document;
    }

    /** @param kind a tag with its classes, such as {@code td.number.dim} */
    @CanIgnoreReturnValue
    public static Element add(Element parent, String kind) {
        String[] parts = kind.split("\\.");
        Element element = parent.appendElement(parts[0]);
        Stream.of(parts).skip(1).forEach(element::addClass);
        return element;
    }

    /** Keeps the text's line breaks. */
    @CanIgnoreReturnValue
    public static Element add(Element parent, String kind, String text) {
        Element element = add(parent, kind);
        String[] lines = text.split("\\R");
        for (int i = 0; i < lines.length; i++) {
            if (i > 0) {
                element.appendElement("br");
            }
            element.appendText(lines[i]);
        }
        return element;
    }

    public static void addUnlessBlank(Element parent, String kind, @Nullable String text) {
        if (text != null && !text.isBlank()) {
            add(parent, kind, text);
        }
    }

    /**
     * Gives the table's body.
     *
     * @param columns each a heading and its width in percent, such as {@code Case:15}
     */
    public static Element table(Element parent, String... columns) {
        Element table = add(parent, "table.rows");
        Element head = add(add(table, "thead"), "tr");
        for (String column : columns) {
            String[] parts = column.split(":");
            add(head, "th", parts[0]).attr("style", "width: " + parts[1] + "%");
        }
        return add(table, "tbody");
    }

    /** Gives the body of a table of names and values. */
    public static Element facts(Element parent) {
        return add(add(parent, "table.facts"), "tbody");
    }

    /** Gives the value's cell. */
    @CanIgnoreReturnValue
    public static Element fact(Element facts, String name, String value) {
        Element row = add(facts, "tr");
        add(row, "th", name);
        return add(row, "td", value);
    }
}
