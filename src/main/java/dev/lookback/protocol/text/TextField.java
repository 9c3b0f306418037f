package dev.lookback.protocol.text;

import dev.lookback.event.value.Field;
import java.util.List;

/**
 * Where a field is in a text message.
 *
 * @param key the names of the headers or the body's media type, in lower case; empty for a start line
 * @param keyInResponse the same for a response, if the field is read from other headers there
 * @param line in a body, the letter of the {@code x=…} lines that hold it, or {@link #FIRST_LINE}; empty for none
 * @param element in an XML body, the element that holds it; empty for none
 * @param attribute that element's attribute that holds it; empty for its text
 * @param lowerCase whether values are turned to lower case, for headers in which case means nothing
 */
record TextField(
        Field field,
        Place place,
        String key,
        String keyInResponse,
        String line,
        String element,
        String attribute,
        List<TextCut> cuts,
        boolean lowerCase) {

    static final String FIRST_LINE = "1";

    enum Place {
        REQUEST_LINE,
        STATUS_LINE,
        HEADER,
        BODY
    }
}
