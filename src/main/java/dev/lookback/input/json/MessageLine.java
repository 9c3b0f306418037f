package dev.lookback.input.json;

import dev.lookback.event.Envelope;
import dev.lookback.event.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One message as a log or an example gives it. */
public final class MessageLine {
    public long frame;
    /** Nanoseconds since 1970; negative until it is known. */
    public long time = -1;

    public String protocol = "";
    /** Empty if it is not given. */
    public String name = "";

    public @Nullable String source;
    public @Nullable String destination;
    public int sourcePort = Envelope.ABSENT;
    public int destinationPort = Envelope.ABSENT;
    public boolean truncated;
    /** Each value under its field's name or alias, in order. */
    public final List<Map.Entry<String, Value>> values = new ArrayList<>();

    public void add(String field, String text, boolean isNumber) {
        values.add(Map.entry(field, new Value(text, isNumber)));
    }
}
