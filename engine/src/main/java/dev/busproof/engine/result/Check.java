package dev.busproof.engine.result;

import org.jspecify.annotations.Nullable;

/**
 * One comparison that a case made.
 *
 * @param subject what was looked at, such as CONNECTIONSTATE_RESPONSE
 * @param telegram the number of the telegram that was judged or, where an answer is missing, of the request
 * @param field the path of a node in that telegram's field tree
 */
public record Check(
        String subject,
        String expected,
        String received,
        boolean passed,
        @Nullable Long telegram,
        @Nullable String field) {
    @Override
    public String toString() {
        return subject + (telegram == null ? "" : " (telegram " + telegram + ")") + ": "
                + (field == null ? "" : field + ": ") + "expected " + expected + ", received " + received;
    }
}
