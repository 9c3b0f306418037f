package dev.lookback.report.ladder;

import dev.lookback.verdict.Finding.Note;
import dev.lookback.verdict.SessionExcerpt;
import dev.lookback.verdict.session.SessionListing;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The rows of a session's ladder, with its troubles and failures marked. */
public final class SessionLadder {
    private SessionLadder() {}

    public static List<LadderRow> rows(SessionListing.Entry session, List<String> files) {
        SessionExcerpt excerpt = session.excerpt();
        Set<String> loopback = LadderRow.loopbackNodes(excerpt.messages());
        List<LadderRow> rows = new ArrayList<>();
        for (SessionExcerpt.Item item : excerpt.messages()) {
            List<SessionListing.Problem> problems = session.problems().stream()
                    .filter(problem -> problem.message().equals(item.summary()))
                    .toList();
            rows.add(marked(LadderRow.of(item, files, loopback), problems));
        }
        return LadderRow.withOmissions(excerpt.earlier(), rows, excerpt.later());
    }

    /** Which of the rows, counted from 1, shows the message with this index in the excerpt. */
    public static int rowNumber(SessionExcerpt excerpt, int index) {
        return index + (excerpt.earlier() > 0 ? 2 : 1);
    }

    private static LadderRow marked(LadderRow row, List<SessionListing.Problem> problems) {
        if (problems.isEmpty()) {
            return row;
        }
        // The arrow already has the message's name, with which the text of a failure starts.
        List<Note> notes = problems.stream()
                .map(problem -> problem.trouble()
                        ? new Note("trouble", problem.text())
                        : new Note("failure", withoutPrefix(problem.text(), row.label() + " ")))
                .toList();
        LadderRow tagged = problems.stream().allMatch(SessionListing.Problem::trouble)
                ? row.withTag("! trouble", "trouble")
                : row.withTag("✕ failure", "fail");
        return tagged.withRemark(
                notes.get(0).text() + (notes.size() > 1 ? ", and " + (notes.size() - 1) + " more" : ""), notes);
    }

    private static String withoutPrefix(String text, String prefix) {
        return text.startsWith(prefix) ? text.substring(prefix.length()) : text;
    }
}
