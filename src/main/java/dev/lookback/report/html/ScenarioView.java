package dev.lookback.report.html;

import static java.util.Objects.requireNonNull;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.html.widget.LadderView;
import dev.lookback.report.html.widget.StatusBadge;
import dev.lookback.report.html.widget.TableView;
import dev.lookback.report.ladder.LadderRow;
import dev.lookback.report.text.ScenarioText;
import dev.lookback.support.Times;
import dev.lookback.verdict.Finding.Note;
import dev.lookback.verdict.ScenarioResult;
import dev.lookback.verdict.ScenarioResult.Entry;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A scenario's result, for {@code scenario.mustache}.
 *
 * @param maxEvents if there are more events than this, the ladder shows only those that went wrong
 */
record ScenarioView(ScenarioResult result, List<String> files, int maxEvents) {
    record Divergence(String kind, String event, String place) {}

    StatusBadge status() {
        return StatusBadge.of(result.verdict());
    }

    String synopsis() {
        return ScenarioText.synopsis(result);
    }

    @Nullable
    Divergence divergence() {
        Entry first = result.firstDivergence();
        return first == null ? null : new Divergence(first.status().words(), ScenarioText.event(first), first.place());
    }

    TableView messages() {
        return TableView.of(ScenarioText.MESSAGE_COLUMNS, 1, ScenarioText.messageRows(result));
    }

    @Nullable
    TableView timers() {
        return result.timers().isEmpty()
                ? null
                : TableView.of(ScenarioText.TIMER_COLUMNS, 2, ScenarioText.timerRows(result));
    }

    LadderView ladder() {
        List<LadderRow> rows = new ArrayList<>();
        ScenarioText.shown(result, maxEvents).forEach(entry -> rows.add(row(entry)));
        int omitted = result.listing().size() - rows.size();
        if (omitted > 0) {
            rows.add(LadderRow.note(
                    "", ReportPhrases.count(omitted, "more event") + " not drawn; --max-findings 0 draws all"));
        }
        return new LadderView(rows);
    }

    private LadderRow row(Entry entry) {
        ScenarioResult.Expected expected = entry.expected();
        if (entry.status() == ScenarioResult.Status.ACTION) {
            String note = entry.note().isEmpty() ? "" : " (" + entry.note() + ")";
            return LadderRow.note(Times.ofDay(entry.time()), "▸ " + ScenarioText.event(entry) + note);
        }
        LadderRow row = entry.actual() != null
                ? LadderRow.of(entry.actual(), files)
                : LadderRow.absent(requireNonNull(expected).source(), expected.destination(), expected.label());
        List<Note> fields = new ArrayList<>();
        List<String> remarks = new ArrayList<>();
        if (expected != null) {
            fields.add(new Note("expected", expected.description()));
            fields.add(new Note("written at", entry.place()));
        }
        for (ScenarioResult.Difference difference : entry.differences()) {
            String both = "expected " + difference.expected() + ", actual " + difference.actual();
            fields.add(new Note(difference.field(), both));
            remarks.add(difference.field() + ": " + both);
        }
        if (!entry.note().isEmpty()) {
            fields.add(new Note("note", entry.note()));
            remarks.add(entry.note());
        }
        StatusBadge badge = StatusBadge.of(entry.status().verdict());
        return row.withTag(badge.sign + " " + entry.status().words(), badge.id())
                .withRemark(String.join("; ", remarks), fields);
    }
}
