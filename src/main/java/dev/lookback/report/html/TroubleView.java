package dev.lookback.report.html;

import dev.lookback.event.Frame;
import dev.lookback.report.common.CauseOrder;
import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.common.TroubleGroup;
import dev.lookback.report.html.widget.StatusBadge;
import dev.lookback.report.text.TroubleText;
import dev.lookback.verdict.MessageSummary;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Trouble;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The attempts at one procedure that went wrong for one cause, and one example, for {@code troubles.mustache}. */
record TroubleView(TraceResult trace, TroubleGroup group, SessionsView sessions) {
    record Example(
            MessageView message, String session, List<String> details, List<Behind> behind, String wiresharkFilter) {}

    record Behind(MessageView message, String text) {}

    /** In the order of the terminal's report. */
    static List<TroubleView> of(TraceResult trace, SessionsView sessions) {
        return CauseOrder.of(trace).all().stream()
                .flatMap(procedure -> TroubleGroup.of(procedure).stream())
                .map(group -> new TroubleView(trace, group, sessions))
                .toList();
    }

    StatusBadge status() {
        return StatusBadge.TROUBLE;
    }

    /** "10 of 11 attempts rejected". */
    String share() {
        return TroubleText.answersNothing(group.procedure())
                ? ReportPhrases.count(group.count(), group.procedure().rejection())
                : ReportPhrases.number(group.count()) + " of "
                        + ReportPhrases.count(group.procedure().attempts(), "attempt") + " " + group.outcome();
    }

    List<String> repeats() {
        return group.count() > 1 ? group.repeats().phrases(trace) : List.of();
    }

    @Nullable
    Example example() {
        return group.example().map(this::example).orElse(null);
    }

    private Example example(Trouble.Attempt attempt) {
        List<Frame> frames =
                new ArrayList<>(Stream.ofNullable(attempt.request()).toList());
        frames.add(attempt.message().frame());
        attempt.behind().forEach(behind -> frames.add(behind.message().frame()));
        return new Example(
                MessageView.of(trace, attempt.message(), sessions.anchorOf(attempt.message(), attempt.session())),
                attempt.session(),
                attempt.details(),
                attempt.behind().stream()
                        .map(behind -> new Behind(view(behind.message()), behind.text()))
                        .toList(),
                ReportPhrases.wiresharkFilter(trace, frames));
    }

    private MessageView view(MessageSummary message) {
        return MessageView.of(trace, message, sessions.anchorOf(message));
    }
}
