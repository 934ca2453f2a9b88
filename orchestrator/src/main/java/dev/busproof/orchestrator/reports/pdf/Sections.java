package dev.busproof.orchestrator.reports.pdf;

import static dev.busproof.orchestrator.documents.Markup.add;

import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Numbers the sections, and enters each in the table of contents and the bookmarks. */
final class Sections {
    private final Element body;
    private final Element contents;
    private final Element bookmarks;

    Sections(Document document, Element contents) {
        this.body = document.body();
        this.contents = contents;
        this.bookmarks = add(document.head(), "bookmarks");
    }

    Element next(String title) {
        int number = bookmarks.childrenSize() + 1;
        String heading = number + "\u2002" + title;
        String id = "section-" + number;
        add(bookmarks, "bookmark").attr("name", heading).attr("href", "#" + id);
        add(add(contents, "div"), "a", heading).attr("href", "#" + id);
        Element section = add(body, "div.section");
        add(section, "h2", heading).id(id);
        return section;
    }
}
