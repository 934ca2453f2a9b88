package dev.busproof.readings;

import java.util.Map;

/** A row below the heading. A column that the file lacks reads as empty. */
record Row(int line, Map<Column, String> cells) {
    String get(Column column) {
        return cells.getOrDefault(column, "");
    }
}
