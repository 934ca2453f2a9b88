package dev.busproof.backup;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;

/**
 * A table of the schema. Names come from the database itself, quoted where they need it, and never from a file.
 *
 * @param columns those that are not computed, separated by commas
 */
record Table(String name, String columns) {
    static final String HISTORY = "flyway_schema_history";

    static List<Table> all(Connection connection) throws SQLException {
        String query = """
                select quote_ident(relname) || ' ' || string_agg(quote_ident(attname), ',' order by attname)
                from pg_class join pg_attribute on attrelid = pg_class.oid
                where relnamespace = current_schema()::regnamespace and relkind = 'r' and relname <> '%s'
                    and attnum > 0 and not attisdropped and attgenerated = ''
                group by relname order by relname
                """.formatted(HISTORY);
        return Database.texts(connection, query).stream()
                .map(row -> row.split(" ", 2))
                .map(parts -> new Table(parts[0], parts[1]))
                .toList();
    }

    String entry() {
        return "tables/" + name;
    }

    String copy(String direction) {
        return "copy " + name + " (" + columns + ") " + direction;
    }
}
