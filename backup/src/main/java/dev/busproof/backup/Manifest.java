package dev.busproof.backup;

import java.util.Map;

/**
 * The entry of a backup that lists all others.
 *
 * @param schema the last migration that the database had
 * @param takenAt ISO 8601
 * @param rows by table
 * @param sequences the last value of each that has been used
 * @param sha256 by entry
 */
public record Manifest(
        int format,
        String schema,
        String takenAt,
        Map<String, Long> rows,
        Map<String, Long> sequences,
        Map<String, String> sha256) {
    static final int FORMAT = 1;
    static final String ENTRY = "manifest.json";
    static final String KEYS = "keys/";

    public long rowsOf(String table) {
        return rows.getOrDefault(table, 0L);
    }
}
