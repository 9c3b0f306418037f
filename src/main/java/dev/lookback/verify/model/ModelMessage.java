package dev.lookback.verify.model;

import dev.lookback.event.value.BuiltinField;
import dev.lookback.input.json.MessageLine;
import dev.lookback.support.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A message of a model. */
public record ModelMessage(
        String protocol, String name, String source, String destination, Map<String, List<String>> fields) {

    /**
     * Converts it to a line of a trace, at a time in nanoseconds. It is not a retransmission unless a field says so.
     */
    public MessageLine toLine(long frame, long time) {
        MessageLine line = new MessageLine();
        line.frame = frame;
        line.time = time;
        line.protocol = protocol;
        line.name = name;
        line.source = source;
        line.destination = destination;
        Map<String, List<String>> all = new LinkedHashMap<>(fields);
        all.putIfAbsent(BuiltinField.REPEAT.field().name(), List.of("0"));
        all.forEach(
                (field, values) -> values.forEach(value -> line.add(field, value, Numbers.undeclared(value) != null)));
        return line;
    }
}
