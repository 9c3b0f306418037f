package dev.lookback.report.html;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.support.Times;
import dev.lookback.verdict.MessageSummary;
import dev.lookback.verdict.TraceResult;

/**
 * The line that names a message, for {@code message.mustache}.
 *
 * @param link the anchor of its place on its session's ladder; empty if the page does not list the session
 */
record MessageView(String frame, String time, String ends, String label, String link) {
    static MessageView of(TraceResult trace, MessageSummary message, String link) {

        return new MessageView(
                ReportPhrases.frame(trace, message.frame()),
                Times.ofDay(message.time()),
                ReportPhrases.ends(message),
                message.label(),
                link);
    }
}
