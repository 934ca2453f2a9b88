package dev.busproof.orchestrator.exports;

import java.util.List;

/**
 * The results of a run or a campaign, as every format shows them.
 *
 * @param name of the file, without an extension
 * @param notes what concerns all of the results
 * @param source what the JSON format gives: the records of the API
 */
record Export(
        String name,
        String title,
        boolean simulated,
        List<Fact> facts,
        List<String> notes,
        List<Row> rows,
        Object source) {

    record Fact(String name, String value) {}

    /**
     * @param verdict as the API writes it
     * @param values what was measured or otherwise belongs beside the verdict, a line each
     */
    record Row(
            String caseId,
            String title,
            String verdict,
            String reason,
            double seconds,
            List<String> values,
            List<Detail> details) {}

    /** A step or an attempt. */
    record Detail(String title, boolean failed, List<String> lines) {}
}
