package dev.busproof.agent.driver.radio;

import dev.busproof.codec.Octets;
import java.util.function.Consumer;

/** Cuts what a port or a program gives into lines. */
final class TextLines {
    private final int longest;
    private final Consumer<String> lines;
    private final StringBuilder line = new StringBuilder();

    /** @param longest what a line has beyond this many characters is dropped */
    TextLines(int longest, Consumer<String> lines) {
        this.longest = longest;
        this.lines = lines;
    }

    void add(Octets characters) {
        for (int i = 0; i < characters.length(); i++) {
            char character = (char) characters.u8(i);
            if (character == '\n' || character == '\r') {
                end();
            } else if (line.length() < longest) {
                line.append(character >= ' ' && character <= '~' ? character : '?');
            }
        }
    }

    void end() {
        if (!line.isEmpty()) {
            String whole = line.toString();
            line.setLength(0);
            lines.accept(whole);
        }
    }
}
