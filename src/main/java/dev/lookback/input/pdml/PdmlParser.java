package dev.lookback.input.pdml;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.exc.WstxEOFException;
import dev.lookback.input.capture.DamagedStreamException;
import dev.lookback.input.pdml.PdmlPacket.Item;
import dev.lookback.input.pdml.PdmlPacket.Layer;
import dev.lookback.support.Numbers;
import dev.lookback.xml.XmlParser;
import java.io.Reader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/** Streams PDML a packet at a time. It reads the attributes of a field only if the field is wanted. */
final class PdmlParser extends DissectionParser {
    private static final int LONGEST_ATTRIBUTE = 6 << 20;
    private static final XMLInputFactory FACTORY = newFactory();

    private final Reader text;
    private final FieldSelection selection;
    private @Nullable XMLStreamReader xml;
    private long characters;

    PdmlParser(Reader text, FieldSelection selection) {
        this.text = text;
        this.selection = selection;
    }

    private static XMLInputFactory newFactory() {
        XMLInputFactory factory = XmlParser.newFactory();
        // Several documents in a row, and packets without a root, are both this mode.
        factory.setProperty(WstxInputProperties.P_INPUT_PARSING_MODE, WstxInputProperties.PARSING_MODE_DOCUMENTS);
        factory.setProperty(WstxInputProperties.P_ALLOW_XML11_ESCAPED_CHARS_IN_XML10, true);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, LONGEST_ATTRIBUTE);
        factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, LONGEST_ATTRIBUTE);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTES_PER_ELEMENT, 32);
        factory.setProperty(WstxInputProperties.P_INPUT_BUFFER_LENGTH, 32 << 10);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, true);
        return factory;
    }

    @Override
    @Nullable
    protected PdmlPacket next() {
        boolean inPacket = false;
        try {
            xml = xml != null ? xml : FACTORY.createXMLStreamReader(text);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT
                        && xml.getLocalName().equals("packet")) {
                    inPacket = true;
                    return packet(xml);
                }
            }
        } catch (XMLStreamException e) {
            String place = xml == null ? "line 1" : place((XMLStreamReader2) xml);
            boolean ended = e instanceof WstxEOFException;
            endsBetweenPackets = ended && !inPacket;
            leftUnread = !ended && !(e.getCause() instanceof DamagedStreamException stream && !stream.isCorrupt());
            damage = ended
                    ? "the file ends " + (inPacket ? "in the middle of a packet" : "without </pdml>") + " at " + place
                    : "the XML cannot be read past " + place + ": " + XmlParser.firstLine(e)
                            + (isLimit(e) ? LIMIT_CURE : "");
        }
        return null;
    }

    private static boolean isLimit(XMLStreamException problem) {
        return String.valueOf(problem.getMessage()).contains(" limit ");
    }

    private static String place(XMLStreamReader2 reader) {
        long character = reader.getLocationInfo().getStartingCharOffset();
        return "line " + reader.getLocation().getLineNumber() + " (character " + character + ")";
    }

    private PdmlPacket packet(XMLStreamReader reader) throws XMLStreamException {
        PdmlPacket packet = new PdmlPacket();
        Layer layer = null;
        Layer keptWhole = null;
        characters = 0;
        for (int depth = 1; depth > 0; ) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                String name = attribute(reader, "name");
                if (reader.getLocalName().equals("proto")) {
                    layer = new Layer(name, layer, number(reader, "pos"), number(reader, "size"), packet.items.size());
                    packet.layers.add(layer);
                    keptWhole = keptWhole == null && selection.wantsAllOf(packet, layer) ? layer : keptWhole;
                    count(packet, name.length());
                } else if (layer != null && (keptWhole != null || selection.wants(name))) {
                    keep(reader, name, layer, packet);
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
                if (layer != null && reader.getLocalName().equals("proto")) {
                    layer.end = packet.items.size();
                    keptWhole = layer == keptWhole ? null : keptWhole;
                    layer = layer.parent;
                }
            }
        }
        return packet;
    }

    private void keep(XMLStreamReader reader, String name, Layer layer, PdmlPacket packet) throws XMLStreamException {
        String unmasked = attribute(reader, "unmaskedvalue");
        String hex = unmasked.isEmpty() ? attribute(reader, "value") : unmasked;
        // A payload's show attribute only repeats its value, with colons, so it is not read.
        boolean bytesOnly = !hex.isEmpty() && MessageByteExtractor.CARRIERS.contains(name);
        String show = bytesOnly ? "" : attribute(reader, "show");
        packet.items.add(new Item(name, layer, show, hex, number(reader, "pos"), number(reader, "size")));
        count(packet, name.length() + show.length() + hex.length());
    }

    private void count(PdmlPacket packet, int more) throws XMLStreamException {
        characters += more;
        if (characters > MAX_CHARACTERS || packet.items.size() > MAX_ITEMS || packet.layers.size() > MAX_LAYERS) {
            throw new XMLStreamException(OVER_LIMIT);
        }
    }

    private static String attribute(XMLStreamReader reader, String name) {
        String value = reader.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    private static int number(XMLStreamReader reader, String name) {
        return Math.max(0, Numbers.natural(attribute(reader, name)));
    }
}
