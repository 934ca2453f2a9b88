package dev.busproof.readings;

import java.util.regex.Pattern;

/** The columns that mean something. Any other is passed over. */
enum Column {
    CASE("case"),
    QUANTITY("quantity"),
    VALUE("value|reading"),
    UNIT("units?"),
    UNCERTAINTY("(expanded[ _-]?)?uncertainty|u");

    private final Pattern heading;

    Column(String heading) {
        this.heading = Pattern.compile(heading, Pattern.CASE_INSENSITIVE);
    }

    boolean isHeadedBy(String cell) {
        return heading.matcher(cell).matches();
    }
}
