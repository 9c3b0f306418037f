package dev.lookback.report;

import static java.util.stream.Collectors.joining;

import dev.lookback.report.common.ReportOptions;
import dev.lookback.report.common.Terminal;
import dev.lookback.report.html.HtmlReport;
import dev.lookback.report.json.JsonReport;
import dev.lookback.report.junit.JunitReport;
import dev.lookback.report.ladder.LadderSources;
import dev.lookback.report.text.TextReport;
import dev.lookback.support.BadInputException;
import dev.lookback.verdict.RunResult;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** The forms that a report can take. */
public enum ReportFormat {
    TEXT(".txt"),
    JSON(".json"),
    JUNIT(".xml"),
    HTML(".html");

    private final String extension;

    ReportFormat(String extension) {
        this.extension = extension;
    }

    /** The format that a file's name asks for. */
    public static ReportFormat of(Path file) {
        for (ReportFormat format : values()) {
            if (file.toString().toLowerCase(Locale.ROOT).endsWith(format.extension)) {
                return format;
            }
        }
        throw new BadInputException("--report " + file + ": the name does not tell the format; end it with "
                + Arrays.stream(values()).map(format -> format.extension).collect(joining(" or ")));
    }

    /** Only HTML asks for {@code ladders}. */
    public void write(RunResult run, Writer out, Terminal terminal, ReportOptions options, LadderSources ladders)
            throws IOException {
        switch (this) {
            case TEXT -> new TextReport(out, terminal, options).write(run);
            case JUNIT -> JunitReport.write(run, out, options);
            case HTML -> new HtmlReport(run, options.verbose(), ladders).write(out);
            case JSON -> JsonReport.write(run, out, options.verbose());
        }
    }
}
