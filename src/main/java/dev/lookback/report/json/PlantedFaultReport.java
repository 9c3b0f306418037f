package dev.lookback.report.json;

import dev.lookback.generate.CaptureGenerator;
import dev.lookback.generate.FaultKind;
import dev.lookback.generate.PlantedFault;
import dev.lookback.report.common.ReportPhrases;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** The ground truth of a generated capture: a line of JSON for each planted fault, and their distribution. */
public final class PlantedFaultReport implements Consumer<PlantedFault> {
    private final JsonWriter json;
    private final Map<FaultKind, Long> counts = new EnumMap<>(FaultKind.class);

    public PlantedFaultReport(Writer out) throws IOException {
        json = JsonWriter.lines(out);
    }

    @Override
    public void accept(PlantedFault planted) {
        counts.merge(planted.fault(), 1L, Long::sum);
        try {
            json.document(() -> {
                json.put("flow", planted.flow());
                json.put("session", planted.session());
                json.put("fault", planted.fault().id());
                json.put("message", planted.message());
                json.put("subject", planted.damage().subject());
                json.put("mandatory", planted.damage().mandatory());
                json.decimal("frame", planted.frame() == 0 ? null : Long.toString(planted.frame()));
                json.numbers("frames", planted.frames());
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What was written, and how many faults of each kind are in it. */
    public String summary(CaptureGenerator.Totals totals) {
        long faults = counts.values().stream().mapToLong(Long::longValue).sum();
        StringBuilder text = new StringBuilder(ReportPhrases.count(totals.sessions(), "session") + ", "
                + ReportPhrases.count(totals.messages(), "message") + ", "
                + ReportPhrases.count(totals.packets(), "packet") + ", " + ReportPhrases.count(faults, "fault") + "\n");
        counts.forEach((fault, count) -> text.append(
                String.format(Locale.ROOT, "  %-16s %7d  %5.1f%%\n", fault.id(), count, 100.0 * count / faults)));
        return text.toString();
    }
}
