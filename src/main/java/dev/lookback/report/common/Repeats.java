package dev.lookback.report.common;

import static java.util.stream.Collectors.joining;

import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.TraceResult;
import java.util.ArrayList;
import java.util.List;

/**
 * How often one thing went wrong, and who sent the messages.
 *
 * @param senders the most frequent first; their counts may add up to less than {@code count}
 */
public record Repeats(long count, List<InvariantResult.Sender> senders) {
    private static final int MAX_SENDERS = 3;

    /** "412 times from 10.0.0.7, first in frame 3, then 9, 12, …" for the first few senders, and a phrase for the rest. */
    public List<String> phrases(TraceResult trace) {
        List<String> phrases = new ArrayList<>();
        long rest = count;
        for (InvariantResult.Sender sender : senders.subList(0, Math.min(senders.size(), MAX_SENDERS))) {
            boolean known = !sender.node().isEmpty() && !sender.node().equals("?");
            phrases.add(times(sender.count()) + (known ? " from " + sender.node() : "") + frames(trace, sender));
            rest -= sender.count();
        }
        if (rest > 0) {
            phrases.add(times(rest) + " from other senders");
        }
        return phrases;
    }

    private static String times(long count) {
        return count == 1 ? "once" : ReportPhrases.count(count, "time");
    }

    private static String frames(TraceResult trace, InvariantResult.Sender sender) {
        List<String> frames = sender.frames().stream()
                .distinct()
                .map(frame -> ReportPhrases.frame(trace, frame))
                .toList();
        if (frames.isEmpty()) {
            return "";
        }
        String later = frames.stream()
                .skip(1)
                .map(frame -> frame.substring("frame ".length()))
                .collect(joining(", "));
        return (sender.count() == 1 ? ", in " : ", first in ")
                + frames.get(0)
                + (later.isEmpty()
                        ? ""
                        : ", then " + later + (sender.count() > sender.frames().size() ? ", …" : ""));
    }
}
