package dev.busproof.codec.trace;

import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.MessageCode;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes the XML that the monitors of ETS export. It holds only messages of the link layer, as cEMI. */
public final class MonitorXmlWriter {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSSSSSSX", Locale.ROOT)
            .withZone(ZoneOffset.UTC);
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final Pattern NOT_IN_COMMENT = Pattern.compile("-(?=-)|[\\uFFFE\\uFFFF]");

    private interface Writing {
        void run() throws XMLStreamException;
    }

    private final XMLStreamWriter xml;
    private long leftOut;

    /** Writes the start of the file. The caller closes the stream. */
    public MonitorXmlWriter(OutputStream out, String comment) throws IOException {
        try {
            xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
            xml.writeStartDocument("utf-8", "1.0");
            xml.writeCharacters("\n");
            xml.writeStartElement("CommunicationLog");
            xml.writeDefaultNamespace("http://knx.org/xml/telegrams/01");
            comment(xml, comment);
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** Leaves out a frame that carries no such message. */
    public void write(Instant at, String connection, Layer layer, Octets octets) throws IOException {
        Optional<Octets> message = LinkMessages.carriedBy(layer, octets);
        if (message.isEmpty()) {
            leaveOut();
            return;
        }
        writing(() -> {
            xml.writeCharacters("\n  ");
            xml.writeEmptyElement("Telegram");
            xml.writeAttribute("Timestamp", TIME.format(at));
            xml.writeAttribute(
                    "ConnectionName",
                    NOT_IN_COMMENT.matcher(Intake.shown(connection)).replaceAll(" "));
            xml.writeAttribute("Service", new MessageCode(message.get().u8(0)).name());
            xml.writeAttribute("FrameFormat", "CommonEmi");
            xml.writeAttribute("RawData", HEX.formatHex(message.get().toArray()));
        });
    }

    public void leaveOut() {
        leftOut++;
    }

    public void finish() throws IOException {
        writing(() -> {
            comment(xml, "Telegrams left out, since they carry no message of the link layer: " + leftOut + ".");
            xml.writeCharacters("\n");
            xml.writeEndDocument();
            xml.flush();
        });
    }

    private static void comment(XMLStreamWriter xml, String text) throws XMLStreamException {
        xml.writeCharacters("\n  ");
        xml.writeComment(" " + NOT_IN_COMMENT.matcher(Intake.shown(text, 500)).replaceAll(" ") + " ");
    }

    private static void writing(Writing writing) throws IOException {
        try {
            writing.run();
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
