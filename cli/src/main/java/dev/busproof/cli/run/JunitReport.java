package dev.busproof.cli.run;

import dev.busproof.engine.result.Verdict;
import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * Writes results in the JUnit format that build servers read. Only a case that does not apply counts as skipped: one
 * that stayed open is an error, so that an unreachable device cannot make a build green.
 */
final class JunitReport {
    private static final Pattern NOT_XML = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

    private final XMLStreamWriter xml;

    private JunitReport(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static void write(RunRecord run, OutputStream out) throws IOException {
        try {
            new JunitReport(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8")).suite(run);
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private void suite(RunRecord run) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        open(
                "testsuite",
                "name",
                "Busproof on " + run.rig() + (run.simulated() ? " (simulated)" : ""),
                "tests",
                Integer.toString(run.results().size()),
                "failures",
                count(run, "failure"),
                "errors",
                count(run, "error"),
                "skipped",
                count(run, "skipped"));
        open("properties");
        leaf("property", "name", "simulated", "value", Boolean.toString(run.simulated()));
        leaf("property", "name", "device", "value", run.device());
        leaf("property", "name", "catalogVersion", "value", run.catalogVersion());
        leaf("property", "name", "seed", "value", Long.toString(run.seed()));
        xml.writeEndElement();
        for (RunRecord.Result result : run.results()) {
            open(
                    "testcase",
                    "classname",
                    result.caseId().split("/")[0],
                    "name",
                    result.caseId() + " " + result.title(),
                    "time",
                    Double.toString(result.seconds()));
            if (result.outcome() != Verdict.PASS) {
                leaf(elementFor(result.outcome()), "message", result.verdict() + ": " + result.reason());
            }
            xml.writeEndElement();
        }
        xml.writeEndDocument();
        xml.close();
    }

    private static String elementFor(Verdict verdict) {
        return switch (verdict) {
            case PASS -> "";
            case FAIL -> "failure";
            case NOT_APPLICABLE -> "skipped";
            case INCONCLUSIVE, ERROR, NOT_RUN -> "error";
        };
    }

    private static String count(RunRecord run, String element) {
        return Long.toString(run.results().stream()
                .filter(result -> elementFor(result.outcome()).equals(element))
                .count());
    }

    private void leaf(String element, String... attributes) throws XMLStreamException {
        open(element, attributes);
        xml.writeEndElement();
    }

    private void open(String element, String... attributes) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        for (int i = 0; i < attributes.length; i += 2) {
            xml.writeAttribute(attributes[i], NOT_XML.matcher(attributes[i + 1]).replaceAll(" "));
        }
    }
}
