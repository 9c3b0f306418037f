package dev.lookback.input.pdml.json;

import java.util.ArrayList;
import java.util.List;

/** A protocol element as tshark's JSON gives it: names and values, with no positions. */
final class JsonLayer {
    /** The position of a layer whose bytes are not known. */
    static final int NOWHERE = -1;

    record Field(String name, String show) {}

    final String name;
    final List<Field> fields = new ArrayList<>();
    final List<JsonLayer> nested = new ArrayList<>();

    /** Its own bytes in hexadecimal, which {@code -x} adds; else empty. */
    String raw = "";

    /** Whether its message is read from {@link #raw}, and not from the payload of the layer below. */
    boolean hasOwnBytes;

    /** In SCTP, the length of the message that its last chunk completes; 0 if that is no fragment. */
    int reassembled;

    int position = NOWHERE;
    int size;

    JsonLayer(String name) {
        this.name = name;
    }

    /** The first value of a field; empty if it has none. */
    String first(String field) {
        for (Field each : fields) {
            if (each.name.equals(field)) {
                return each.show;
            }
        }
        return "";
    }

    List<String> all(String field) {
        return fields.stream()
                .filter(each -> each.name.equals(field))
                .map(Field::show)
                .toList();
    }

    /** The first value of a field of bytes, in plain hexadecimal. */
    String hex(String field) {
        return first(field).replace(":", "");
    }
}
