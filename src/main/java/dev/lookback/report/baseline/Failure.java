package dev.lookback.report.baseline;

import dev.lookback.verdict.Reason;
import dev.lookback.verdict.Severity;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The failures of one invariant or scenario in one trace. */
final class Failure {
    @Nullable
    Severity severity;

    long count;
    String firstTime = "";

    /** Each event of a scenario is an expectation of its own, so one more of the same kind is a new failure. */
    boolean isOfScenario;

    /** How often it failed in each way. The counts may add up to less than {@link #count}. */
    final Map<Way, Long> ways = new LinkedHashMap<>();

    /** The listed failures, from a report that is too old to have ways. */
    final List<OldFinding> oldFindings = new ArrayList<>();

    /** What failed, who sent it and why. An end that does not matter is empty. */
    record Way(String message, String sender, String receiver, List<String> why) {

        @Override
        public String toString() {
            return message
                    + (isKnown(sender) ? " from " + sender : "")
                    + (isKnown(receiver) ? " to " + receiver : "")
                    + (why.isEmpty() ? "" : " (" + String.join("; ", why) + ")");
        }

        private static boolean isKnown(String node) {
            return !node.isEmpty() && !node.equals("?");
        }
    }

    /** A finding of an old report. Its text is the only place that says why. */
    record OldFinding(String message, String sender, String receiver, String reason, String text) {

        boolean isOf(Way way) {
            return message.equals(way.message())
                    && sender.equals(way.sender())
                    && (way.receiver().isEmpty() || receiver.equals(way.receiver()))
                    && (way.why().isEmpty() || way.why().stream().anyMatch(why -> reason.equals(reasonOf(why))));
        }

        /** A step's or a measure's words start with the reason. Any others are of a {@code require}. */
        private static String reasonOf(String why) {
            return Stream.of(Reason.values()).anyMatch(one -> why.startsWith(one.id() + ":"))
                    ? why.substring(0, why.indexOf(':'))
                    : Reason.REQUIRE.id();
        }

        /** Of the reasons, only a field or element that is absent can be told from words that change with the version. */
        boolean lacksAllOf(Way way) {
            String seen = text.substring(Math.max(0, text.indexOf("seen: ")));
            return !reason.equals(Reason.REQUIRE.id())
                    || text.contains("; or: ")
                    || way.why().stream()
                            .filter(why -> why.matches("no \\S+"))
                            .map(why -> why.replaceFirst("^no (.*[./])?", ""))
                            .allMatch(name -> Pattern.compile("(?<![\\w-])" + Pattern.quote(name) + "(?![\\w-])")
                                    .matcher(seen)
                                    .find());
        }
    }

    void add(Failure other) {
        firstTime = firstTime.isEmpty() ? other.firstTime : firstTime;
        severity = severity == null || (other.severity != null && other.severity.compareTo(severity) < 0)
                ? other.severity
                : severity;
        count += other.count;
        isOfScenario |= other.isOfScenario;
        other.ways.forEach((way, times) -> ways.merge(way, times, Long::sum));
        oldFindings.addAll(other.oldFindings);
    }

    void listed(String time) {
        firstTime = firstTime.isEmpty() ? time : firstTime;
    }

    /** The ways of this failure that an earlier one does not show. */
    List<Way> waysBeyond(Failure earlier) {
        return ways.keySet().stream()
                .filter(way -> timesBeyond(way, earlier) > 0)
                .toList();
    }

    /**
     * Whether an earlier failure covers this one. If that does not describe all its occurrences, it is taken to cover as
     * many unknown ones, but only while the total has not grown.
     */
    boolean isCoveredBy(Failure earlier) {
        long unknown = undescribed()
                + ways.keySet().stream()
                        .mapToLong(way -> timesBeyond(way, earlier))
                        .sum();
        return unknown == 0 || (unknown <= earlier.undescribed() && count <= earlier.count);
    }

    long undescribed() {
        return count
                - oldFindings.size()
                - ways.values().stream().mapToLong(Long::longValue).sum();
    }

    private long timesBeyond(Way way, Failure earlier) {
        long times = ways.getOrDefault(way, 0L);
        if (isOfScenario) {
            return Math.max(0, times - earlier.ways.getOrDefault(way, 0L));
        }
        boolean known = earlier.ways.containsKey(way)
                || earlier.oldFindings.stream().anyMatch(finding -> finding.isOf(way) && finding.lacksAllOf(way));
        return known ? 0 : times;
    }
}
