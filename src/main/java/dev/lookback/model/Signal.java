package dev.lookback.model;

import dev.lookback.event.Builtin;
import dev.lookback.event.Numbers;
import dev.lookback.jsonl.Line;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A message of a model. */
public record Signal(
        String protocol, String name, String source, String destination, Map<String, List<String>> fields) {

    /** As a line of a trace, at a time in nanoseconds. A model has no retransmissions unless it says so. */
    public Line toLine(long frame, long time) {
        Line line = new Line();
        line.frame = frame;
        line.time = time;
        line.protocol = protocol;
        line.name = name;
        line.source = source;
        line.destination = destination;
        Map<String, List<String>> all = new LinkedHashMap<>(fields);
        all.putIfAbsent(Builtin.REPEAT.field().name(), List.of("0"));
        all.forEach(
                (field, values) -> values.forEach(value -> line.add(field, value, Numbers.undeclared(value) != null)));
        return line;
    }
}
