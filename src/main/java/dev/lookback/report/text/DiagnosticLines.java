package dev.lookback.report.text;

import dev.lookback.report.common.Repeats;
import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.common.Terminal;
import dev.lookback.support.Times;
import dev.lookback.verdict.MessageSummary;
import dev.lookback.verdict.TraceResult;
import java.util.ArrayList;
import java.util.List;

/** The lines of a failure or a trouble: a heading, then messages, each with labelled notes under it. */
final class DiagnosticLines {
    private static final int MESSAGE_INDENT = 6;
    private static final int LABEL_INDENT = 8;
    private static final int LABEL_WIDTH = 10;

    private final TraceResult trace;
    private final Terminal terminal;
    private final List<String> lines = new ArrayList<>();

    DiagnosticLines(TraceResult trace, Terminal terminal) {
        this.trace = trace;
        this.terminal = terminal;
    }

    /** The text must be safe already, since it may have colours. */
    void heading(String text) {
        lines.addAll(terminal.wrap(text, MESSAGE_INDENT));
    }

    /** The text must be safe already. */
    void detail(String text) {
        heading(" ".repeat(MESSAGE_INDENT) + text);
    }

    /** "frame 57  15:06:42.120  amf → gnb  Registration Reject", and then {@code more}. */
    void message(MessageSummary message, String more) {
        String ends = ReportPhrases.ends(message);
        String text = ReportPhrases.frame(trace, message.frame()) + "  " + Times.ofDay(message.time()) + "  "
                + (ends.isEmpty() ? "" : ends + "  ") + message.label() + (more.isEmpty() ? "" : "  " + more);
        lines.addAll(terminal.wrap(" ".repeat(MESSAGE_INDENT) + Terminal.safe(text), LABEL_INDENT + LABEL_WIDTH));
    }

    /** One line for each text, with the label on the first. */
    void notes(String label, List<String> texts) {
        for (int i = 0; i < texts.size(); i++) {
            lines.addAll(terminal.wrap(note(i == 0 ? label : "", texts.get(i)), LABEL_INDENT + LABEL_WIDTH));
        }
    }

    void repeats(Repeats repeats) {
        notes("repeats", repeats.count() > 1 ? repeats.phrases(trace) : List.of());
    }

    /** It is not wrapped, so that it can be copied. */
    void wireshark(String filter) {
        lines.add(note("wireshark", filter));
    }

    /** Says how many more there are than were shown, if any, and which option shows them. */
    void more(long count, String option) {
        if (count > 0) {
            String where = trace.session().isEmpty() ? "; " + option + " lists them all" : " in the whole trace";
            detail(terminal.faint("and " + ReportPhrases.number(count) + " more" + where));
        }
    }

    void blank() {
        lines.add("");
    }

    List<String> lines() {
        return lines;
    }

    private String note(String label, String text) {
        return " ".repeat(LABEL_INDENT)
                + (label.isEmpty() ? "" : terminal.faint(label))
                + " ".repeat(Math.max(1, LABEL_WIDTH - label.length()))
                + Terminal.safe(text);
    }
}
