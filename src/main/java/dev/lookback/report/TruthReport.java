package dev.lookback.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lookback.generate.Fault;
import dev.lookback.generate.Generator;
import dev.lookback.generate.Planted;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** The ground truth of a generated capture: a line of JSON for each planted fault, and their distribution. */
public final class TruthReport implements Consumer<Planted> {
    private final JsonGenerator json;
    private final Map<Fault, Long> counts = new EnumMap<>(Fault.class);

    public TruthReport(Writer out) throws IOException {
        json = Json.lines(out);
    }

    @Override
    public void accept(Planted planted) {
        counts.merge(planted.fault(), 1L, Long::sum);
        try {
            json.writeStartObject();
            json.writeStringField("flow", planted.flow());
            json.writeNumberField("session", planted.session());
            json.writeStringField("fault", planted.fault().id());
            json.writeStringField("message", planted.message());
            json.writeStringField("subject", planted.damage().subject());
            json.writeBooleanField("mandatory", planted.damage().mandatory());
            json.writeFieldName("frame");
            json.writeRawValue(planted.frame() == 0 ? "null" : Long.toString(planted.frame()));
            json.writeFieldName("frames");
            json.writeArray(
                    planted.frames().stream().mapToLong(Long::longValue).toArray(),
                    0,
                    planted.frames().size());
            json.writeEndObject();
            json.writeRaw('\n');
            json.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What was written, and how many faults of each kind are in it. */
    public String summary(Generator.Totals totals) {
        long faults = counts.values().stream().mapToLong(Long::longValue).sum();
        StringBuilder text = new StringBuilder(
                Words.count(totals.sessions(), "session") + ", " + Words.count(totals.messages(), "message") + ", "
                        + Words.count(totals.packets(), "packet") + ", " + Words.count(faults, "fault") + "\n");
        counts.forEach((fault, count) -> text.append(
                String.format(Locale.ROOT, "  %-16s %7d  %5.1f%%\n", fault.id(), count, 100.0 * count / faults)));
        return text.toString();
    }
}
