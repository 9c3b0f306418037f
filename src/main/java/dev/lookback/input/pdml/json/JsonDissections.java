package dev.lookback.input.pdml.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.lookback.input.capture.DamagedStreamException;
import dev.lookback.input.pdml.DissectionParser;
import dev.lookback.input.pdml.FieldSelection;
import dev.lookback.input.pdml.PdmlPacket;
import dev.lookback.support.BadInputException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Streams tshark's {@code -T json} and {@code -T ek} a packet at a time. Both have an object "layers" for each packet. */
public final class JsonDissections extends DissectionParser {
    static final String WRAPPER = "fake-field-wrapper";
    private static final String RAW = "_raw";
    private static final int MAX_CACHED_NAMES = 20_000;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(500)
                    .maxStringLength(MAX_CHARACTERS)
                    .maxNameLength(MAX_CHARACTERS)
                    .build())
            // Labels are keys too, and few of them recur.
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .build();

    private final String name;
    private final JsonParser json;
    private final FieldSelection selection;

    /** The wanted fields by the names that EK gives them, with underscores for dots. */
    private final Map<String, String> byEkName = new HashMap<>();

    private final Map<String, String> resolved = new HashMap<>();
    private int wantedCount = -1;
    private List<String> protocols = List.of();
    private int values;
    private int layers;
    private long characters;

    public JsonDissections(String name, Reader text, FieldSelection selection) throws IOException {
        this.name = name;
        this.json = FACTORY.createParser(text);
        this.selection = selection;
    }

    /** Moves to the start of the next packet's layers, and returns false if there is none. */
    public static boolean toNextLayers(JsonParser json) throws IOException {
        for (JsonToken token; (token = json.nextToken()) != null; ) {
            if (token == JsonToken.START_OBJECT && "layers".equals(json.currentName())) {
                return true;
            }
        }
        return false;
    }

    @Override
    @Nullable
    protected PdmlPacket next() {
        boolean inPacket = false;
        try {
            inPacket = toNextLayers(json);
            if (!inPacket) {
                return null;
            }
            List<JsonLayer> packet = readLayers();
            return new JsonPacketBuilder(selection, JsonLayerOrder.restore(packet, protocols)).build();
        } catch (IOException e) {
            String problem =
                    e instanceof JsonProcessingException parsing ? parsing.getOriginalMessage() : e.getMessage();
            String place = "line " + json.currentLocation().getLineNr();
            boolean ended = e instanceof DamagedStreamException stream
                    ? !stream.isCorrupt()
                    : String.valueOf(problem).startsWith("Unexpected end-of-input");
            endsBetweenPackets = ended && !inPacket && json.getParsingContext().inArray();
            leftUnread = !ended;
            damage = ended
                    ? "the file ends " + (endsBetweenPackets ? "without ]" : "in the middle of a packet") + " at "
                            + place
                    : "the JSON cannot be read past " + place + ": "
                            + String.valueOf(problem)
                                    .replaceFirst("(?s)[(,:] ?(from `|enable `|for \\w+ starting).*", "")
                            + (e instanceof StreamConstraintsException ? LIMIT_CURE : "");
            return null;
        }
    }

    private List<JsonLayer> readLayers() throws IOException {
        values = 0;
        layers = 0;
        characters = 0;
        protocols = List.of();
        List<JsonLayer> packet = new ArrayList<>();
        Map<String, Deque<String>> raws = new HashMap<>();
        for (String key; (key = json.nextFieldName()) != null; ) {
            json.nextToken();
            if (key.endsWith(RAW)) {
                readRaw(raws.computeIfAbsent(
                        key.substring(0, key.length() - RAW.length()), same -> new ArrayDeque<>()));
            } else {
                readTop(key, packet);
            }
        }
        for (JsonLayer layer : packet) {
            Deque<String> ofName = raws.get(layer.name);
            layer.raw = ofName == null || ofName.isEmpty() ? "" : ofName.remove();
        }
        if (!packet.isEmpty() && packet.stream().allMatch(layer -> layer.name.equals(WRAPPER))) {
            throw new BadInputException(
                    name + ": this export has only chosen fields or bytes; export with -T json -x, and without -e");
        }
        return packet;
    }

    /** The bytes of one or several layers. In JSON each is followed by numbers that say where it lies. */
    private void readRaw(Deque<String> into) throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                readRaw(into);
            }
        } else if (json.currentToken() == JsonToken.VALUE_STRING) {
            into.add(counted(json.getText()));
        } else {
            json.skipChildren();
        }
    }

    /** Beside the layers stand a few fields of none, such as the reassembled data of TCP. */
    private void readTop(String key, List<JsonLayer> packet) throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                readTop(key, packet);
            }
            return;
        }
        boolean remark = key.startsWith("_ws");
        if (json.currentToken() == JsonToken.START_OBJECT
                && (remark || !key.contains(".") || protocols.contains(key))) {
            readLayer(remark ? key.replace("_ws_", "_ws.") : key, packet);
            return;
        }
        if (packet.isEmpty() || !packet.get(packet.size() - 1).name.equals(WRAPPER)) {
            packet.add(new JsonLayer(WRAPPER));
        }
        readValue(key, packet.get(packet.size() - 1));
    }

    private void readLayer(String layerName, List<JsonLayer> into) throws IOException {
        if (++layers > MAX_LAYERS) {
            throw new StreamConstraintsException(OVER_LIMIT);
        }
        var unused = selection.decoderOf(layerName);
        JsonLayer layer = new JsonLayer(layerName);
        readMembers(layer);
        if (layerName.equals("frame")) {
            protocols = List.of(layer.first("frame.protocols").split(":", -1));
        }
        // With -j or -J, a layer that was not chosen has only this member.
        if (!layerName.equals("frame") || !layer.first("filtered").equals(layerName)) {
            into.add(layer);
        }
    }

    private void readMembers(JsonLayer layer) throws IOException {
        for (String key; (key = json.nextFieldName()) != null; ) {
            json.nextToken();
            if (key.endsWith(RAW) && key.contains(".") && json.currentToken() == JsonToken.START_ARRAY) {
                json.skipChildren();
            } else {
                readValue(key, layer);
            }
        }
    }

    private void readValue(String key, JsonLayer layer) throws IOException {
        JsonToken token = json.currentToken();
        if (token == JsonToken.START_ARRAY) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                readValue(key, layer);
            }
        } else if (token != JsonToken.START_OBJECT) {
            String show = token == JsonToken.VALUE_NULL
                    ? ""
                    : token.isBoolean() ? (json.getBooleanValue() ? "1" : "0") : json.getText();
            layer.fields.add(new JsonLayer.Field(fieldName(counted(key), layer.name), counted(show)));
        } else if (protocols.contains(key) || key.matches("_ws[._]malformed")) {
            readLayer(key, layer.nested);
        } else {
            // A field with no value of its own. Other keys are labels, or repeat a field's name with "_tree".
            if (!key.endsWith("_tree") && key.indexOf(' ') < 0) {
                layer.fields.add(new JsonLayer.Field(counted(key), ""));
            }
            readMembers(layer);
        }
    }

    private String counted(String text) throws StreamConstraintsException {
        characters += text.length();
        if (++values > 2 * MAX_ITEMS || characters > MAX_CHARACTERS) {
            throw new StreamConstraintsException(OVER_LIMIT);
        }
        return text;
    }

    /** EK calls {@code sip.CSeq.seq} "sip_sip_CSeq_seq", which can be undone only for a name that is known. */
    private String fieldName(String key, String layer) {
        if (key.indexOf('.') >= 0) {
            return key;
        }
        if (wantedCount != selection.wantedCount() || resolved.size() > MAX_CACHED_NAMES) {
            wantedCount = selection.wantedCount();
            resolved.clear();
            Stream.concat(selection.wantedNames(), JsonPacketBuilder.FIELDS.stream())
                    .filter(field -> field.contains("."))
                    .forEach(field -> byEkName.putIfAbsent(underscored(field), field));
        }
        return resolved.computeIfAbsent(key, same -> resolve(underscored(key), layer));
    }

    /** In front of the name stands that of the field's protocol or, in old versions, of its parent. */
    private String resolve(String key, String layer) {
        String own = underscored(layer) + "_";
        for (int at = key.indexOf('_'); at >= 0; at = key.indexOf('_', at + 1)) {
            String rest = key.substring(at + 1);
            boolean likely =
                    rest.startsWith(own) || rest.startsWith(key.substring(0, at + 1)) || key.equals(own + rest);
            if (likely && byEkName.containsKey(rest)) {
                return byEkName.get(rest);
            }
        }
        return key;
    }

    private static String underscored(String name) {
        return name.replace('.', '_').replace('-', '_');
    }
}
