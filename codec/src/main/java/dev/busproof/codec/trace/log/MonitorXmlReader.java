package dev.busproof.codec.trace.log;

import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.trace.Intake;
import dev.busproof.codec.trace.Recent;
import dev.busproof.codec.trace.Remark;
import dev.busproof.codec.trace.Sighting;
import dev.busproof.codec.trace.Stamp;
import dev.busproof.codec.trace.Tap;
import dev.busproof.codec.trace.TraceException;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads what the group and bus monitors of ETS export, and the loggers that imitate them. */
final class MonitorXmlReader {
    private static final int MAX_DEPTH = 8;
    private static final int MAX_NAMES = 200;
    private static final int MAX_CONNECTIONS = 100;
    private static final Set<String> BREAKS = Set.of("communicationlog", "recordstart", "recordstop", "connection");
    /** Gira's loggers write local time with a Z, and the offset in a comment. */
    private static final Pattern ZONE_COMMENT =
            Pattern.compile("(?i)time ?zone {1,9}offset {1,9}([+-])(\\d\\d?):(\\d\\d)");

    private final TimeOrder rows;
    private final Intake intake;
    private final Map<String, String> plainNames = new HashMap<>();
    private final Map<String, String> attributes = new HashMap<>();
    private final Recent<String, Tap> taps = new Recent<>(MAX_CONNECTIONS);
    private String connection = "";
    private boolean otherMedium;
    private boolean recognised;
    private int shift;
    private int depth;

    MonitorXmlReader(TimeOrder rows, Intake intake) {
        this.rows = rows;
        this.intake = intake;
    }

    void read(XmlInput input) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(input);
            while (xml.hasNext()) {
                take(xml.next(), xml);
                input.eventTaken();
            }
        } catch (XMLStreamException e) {
            if (e.getNestedException() instanceof IOException unreadable) {
                throw unreadable;
            }
            endEarly(e, input.isExhausted());
        }
        if (!recognised) {
            throw new TraceException(
                    "The file is XML, but has no CommunicationLog and no Telegram, so it is no monitor export.");
        }
    }

    private void take(int event, XMLStreamReader xml) {
        switch (event) {
            case XMLStreamConstants.START_ELEMENT -> element(xml);
            case XMLStreamConstants.END_ELEMENT -> depth--;
            case XMLStreamConstants.COMMENT -> comment(xml.getText());
            case XMLStreamConstants.PROCESSING_INSTRUCTION -> plain(xml.getPITarget());
            default -> {}
        }
    }

    private void element(XMLStreamReader xml) {
        // The root that XmlInput adds does not count.
        if (depth++ > MAX_DEPTH) {
            throw new TraceException("The XML is nested more than " + MAX_DEPTH + " deep, which is the limit.");
        }
        String name = plain(xml.getLocalName());
        attributes.clear();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(
                    plain(xml.getAttributeLocalName(i)),
                    xml.getAttributeValue(i).strip());
        }
        if (name.equals("telegram")) {
            recognised = true;
            telegram(xml.getLocation().getLineNumber());
        } else if (BREAKS.contains(name)) {
            recognised |= !name.equals("connection");
            taps.forgetAll();
            if (name.equals("recordstart")) {
                String medium = attributes.getOrDefault("mediumtype", "").toUpperCase(Locale.ROOT);
                otherMedium = medium.startsWith("RF") || medium.startsWith("PL") || medium.startsWith("POWER");
                connection = attributes.getOrDefault("connectionname", "");
            }
        } else if (depth == 2 && !recognised) {
            throw new TraceException("The file is XML, but no monitor export: it starts with <"
                    + Intake.shown(xml.getLocalName()) + ">, not <CommunicationLog>.");
        }
    }

    private void telegram(long line) {
        String format = attributes.getOrDefault("frameformat", "CommonEmi");
        Layer layer = layerOf(format);
        Octets octets = HexDigits.parse(attributes.getOrDefault("rawdata", ""), 0);
        if (layer == null || octets == null || octets.isEmpty()) {
            intake.remark(
                    Remark.UNREADABLE,
                    line,
                    layer == null
                            ? "The first has the unknown FrameFormat '" + Intake.shown(format) + "'."
                            : "The RawData of the first is missing or not hex.");
            taps.forgetAll();
            return;
        }
        Optional<ClockTime> time = ClockTime.parse(attributes.getOrDefault("timestamp", ""), shift);
        time.ifPresent(known -> known.remarkOn(line, intake));
        Stamp stamp = time.map(ClockTime::stamp).orElse(null);
        if (stamp == null && attributes.containsKey("timestamp")) {
            intake.remark(Remark.BAD_TIME, line);
        }
        String name = attributes.getOrDefault("connectionname", connection);
        Tap tap = taps.getOrMake(name, () -> intake.newTap(name, otherMedium));
        rows.add(new Row(new Sighting(line, tap, stamp, Sighting.Way.UNKNOWN), layer, octets));
    }

    private static @Nullable Layer layerOf(String frameFormat) {
        return switch (frameFormat.toLowerCase(Locale.ROOT)) {
            case "commonemi", "cemi" -> Layer.CEMI;
            case "emi1" -> Layer.EMI1;
            case "emi2" -> Layer.EMI2;
            default -> null;
        };
    }

    private void comment(String text) {
        Matcher zone = ZONE_COMMENT.matcher(text);
        if (zone.find()) {
            shift = (Integer.parseInt(zone.group(2)) * 3600 + Integer.parseInt(zone.group(3)) * 60)
                    * (zone.group(1).equals("-") ? -1 : 1);
            intake.note("The logger wrote local time. It is turned into UTC by the offset in the file's comment.");
        }
    }

    /** Without prefix, in lower case. The parser keeps every name that it meets, so their number is limited. */
    private String plain(String name) {
        if (plainNames.size() > MAX_NAMES) {
            throw new TraceException("The XML uses more than " + MAX_NAMES + " different names, which is the limit.");
        }
        return plainNames.computeIfAbsent(
                name, first -> name.substring(name.indexOf(':') + 1).toLowerCase(Locale.ROOT));
    }

    private void endEarly(XMLStreamException failure, boolean atTheEnd) {
        String line = failure.getLocation() == null
                ? ""
                : " in line " + failure.getLocation().getLineNumber();
        if (atTheEnd) {
            intake.cutOff("The file is cut off" + line + ", after " + rows.count()
                    + (rows.count() == 1 ? " telegram." : " telegrams."));
            return;
        }
        String message = String.valueOf(failure.getMessage());
        String cause =
                Intake.shown(message.substring(message.lastIndexOf('\n') + 1).replace("Message: ", ""), 200);
        if (rows.count() == 0) {
            throw new TraceException("The XML is not well-formed" + line + ": " + cause);
        }
        intake.cutOff("The XML is not well-formed" + line + ", and is read up to there: " + cause);
    }
}
