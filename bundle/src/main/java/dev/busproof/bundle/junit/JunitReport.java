package dev.busproof.bundle.junit;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * Writes results in the JUnit format that build servers read. Only a case that does not apply or was waived counts as
 * skipped: one that stayed open is an error, so that an unreachable device cannot make a build green.
 */
public final class JunitReport {
    private static final Pattern NOT_XML = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

    private final XMLStreamWriter xml;

    private JunitReport(XMLStreamWriter xml) {
        this.xml = xml;
    }

    public static void write(JunitSuite suite, OutputStream out) throws IOException {
        try {
            new JunitReport(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8")).suite(suite);
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private void suite(JunitSuite suite) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        open(
                "testsuite",
                "name",
                suite.name() + (suite.simulated() ? " (simulated)" : ""),
                "tests",
                Integer.toString(suite.cases().size()),
                "failures",
                count(suite, "failure"),
                "errors",
                count(suite, "error"),
                "skipped",
                count(suite, "skipped"));
        open("properties");
        leaf("property", "name", "simulated", "value", Boolean.toString(suite.simulated()));
        for (Map.Entry<String, String> property : new TreeMap<>(suite.properties()).entrySet()) {
            leaf("property", "name", property.getKey(), "value", property.getValue());
        }
        xml.writeEndElement();
        for (JunitSuite.Case result : suite.cases()) {
            open(
                    "testcase",
                    "classname",
                    result.id().split("/")[0],
                    "name",
                    result.id() + " " + result.title(),
                    "time",
                    Double.toString(result.seconds()));
            if (!result.verdict().equals("pass")) {
                leaf(elementFor(result.verdict()), "message", result.verdict() + ": " + result.reason());
            }
            xml.writeEndElement();
        }
        xml.writeEndDocument();
        xml.close();
    }

    private static String elementFor(String verdict) {
        return switch (verdict) {
            case "pass" -> "";
            case "fail" -> "failure";
            case "not-applicable", "waived" -> "skipped";
            default -> "error";
        };
    }

    private static String count(JunitSuite suite, String element) {
        return Long.toString(suite.cases().stream()
                .filter(result -> elementFor(result.verdict()).equals(element))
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
