package dev.lookback.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lookback.report.common.Terminal;
import dev.lookback.report.text.HealthText;
import dev.lookback.verdict.TraceResult;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;

/**
 * The standard streams of a run, which tests replace.
 *
 * @param bytes standard output, for what is not text
 * @param terminal what standard output can show
 */
public record StandardStreams(InputStream in, OutputStream bytes, Writer out, PrintWriter err, Terminal terminal) {

    public StandardStreams(InputStream in, OutputStream bytes, PrintWriter err, Terminal terminal) {
        this(in, bytes, new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), 1 << 16), err, terminal);
    }

    public static StandardStreams standard() {
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
        String noColour = System.getenv("NO_COLOR");
        boolean wanted = (noColour == null || noColour.isEmpty()) && !"dumb".equals(System.getenv("TERM"));
        Terminal terminal = isTerminal("stdout")
                ? new Terminal(true, wanted, Integer.getInteger("lookback.terminal.columns", 0))
                : Terminal.PLAIN;
        return new StandardStreams(new FileInputStream(FileDescriptor.in), out, err, terminal);
    }

    /** Java cannot ask about one stream, so the launcher says which are terminals. */
    static boolean isTerminal(String stream) {
        return Boolean.getBoolean("lookback.terminal." + stream);
    }

    public void warn(String warning) {
        err.println("lookback: warning: " + Terminal.safe(warning));
    }

    /** A mistake in a file starts with its place, as a compiler's does, so that editors can jump to it. */
    public void error(String message) {
        err.println((message.contains(": error: ") ? "" : "lookback: ") + Terminal.safeLines(message));
    }

    /** Says what is wrong with a trace, for a command whose output has no place for that. */
    public void flaws(TraceResult trace) {
        trace.warnings().forEach(warning -> warn(trace.name() + ": " + warning));
        HealthText.lines(trace, trace.health().messageCount() > 0).forEach(line -> err.println("lookback: " + line));
    }
}
