package dev.lookback.input;

import dev.lookback.event.Hole;
import dev.lookback.network.Network;
import dev.lookback.support.Numbers;
import dev.lookback.support.Times;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Works out, from the time spans of merged files, when a probe was not capturing.
 *
 * <p>Files belong to one probe if the network file says so. Otherwise they do if they follow each other in time, and
 * similar names are preferred. Between two files of a probe, numbered names show whether a file is missing. Without
 * numbers, a silence much longer than any inside the files shows it. A probe was also not capturing before its first
 * file and after its last.
 */
final class ProbeCoverage {
    /** A ring buffer's files may overlap by a packet or two that were out of order. */
    private static final long OVERLAP = Times.MILLISECOND;

    private static final Pattern DUMPCAP_NAME = Pattern.compile(".*_(\\d{5})_\\d{14}\\D.*|.*_\\d{14}_(\\d{5})\\D.*");
    private static final Pattern NUMBERED_NAME = Pattern.compile("\\D*(\\d{0,5})\\D*|.*\\D(\\d{1,5})\\D*");

    /** A time in which some links were not captured. An empty list of links means any link. */
    record Interval(Hole.Cause cause, long from, long until, int file, List<Network.Link> links, String note) {}

    private ProbeCoverage() {}

    static List<Interval> of(List<FileTimeSpan> spans, Network network, boolean fromStart, boolean toEnd) {
        long first = spans.stream().mapToLong(FileTimeSpan::first).min().orElse(0);
        long last = spans.stream().mapToLong(FileTimeSpan::last).max().orElse(0);
        List<Interval> intervals = new ArrayList<>();
        for (List<FileTimeSpan> files : byProbe(spans, network)) {
            FileTimeSpan head = files.get(0);
            FileTimeSpan tail = Collections.max(files, Comparator.comparingLong(FileTimeSpan::last));
            Network.Probe probe = network.probeOf(head.name());
            List<Network.Link> links = probe == null ? List.of() : probe.links();
            if (head.first() > first && !fromStart) {
                intervals.add(
                        new Interval(Hole.Cause.UNCOVERED, Hole.ALWAYS, head.first() - 1, head.file(), links, ""));
            }
            if (tail.last() < last && !toEnd) {
                intervals.add(
                        new Interval(Hole.Cause.UNCOVERED, tail.last() + 1, Hole.FOREVER, tail.file(), links, ""));
            }
            for (int i = 1; i < files.size(); i++) {
                Interval between = between(files.get(i - 1), files.get(i), links);
                if (between != null) {
                    intervals.add(between);
                }
            }
        }
        return intervals;
    }

    private static List<List<FileTimeSpan>> byProbe(List<FileTimeSpan> spans, Network network) {
        List<List<FileTimeSpan>> probes = new ArrayList<>();
        List<FileTimeSpan> byStart = new ArrayList<>(spans);
        byStart.sort(Comparator.comparingLong(FileTimeSpan::first));
        for (FileTimeSpan span : byStart) {
            Network.Probe declared = network.probeOf(span.name());
            List<FileTimeSpan> best = null;
            int bestPrefix = -1;
            for (List<FileTimeSpan> probe : probes) {
                FileTimeSpan last = probe.get(probe.size() - 1);
                boolean continues = Objects.equals(declared, network.probeOf(last.name()))
                        && (declared != null || last.last() <= span.first() + OVERLAP);
                if (continues && commonPrefixLength(last, span) > bestPrefix) {
                    best = probe;
                    bestPrefix = commonPrefixLength(last, span);
                }
            }
            if (best == null) {
                best = new ArrayList<>();
                probes.add(best);
            }
            best.add(span);
        }
        return probes;
    }

    private static int commonPrefixLength(FileTimeSpan a, FileTimeSpan b) {
        return a.name().equals(b.name())
                ? Integer.MAX_VALUE
                : Arrays.mismatch(a.name().toCharArray(), b.name().toCharArray());
    }

    private static @Nullable Interval between(FileTimeSpan before, FileTimeSpan after, List<Network.Link> links) {
        long silence = after.first() - before.last();
        int step = number(before) >= 0 && number(after) >= 0 && stem(before).equals(stem(after))
                ? number(after) - number(before)
                : 0;
        boolean missing = step > 1;
        boolean unaccounted = step <= 0
                && silence > Math.max(Times.SECOND, 2 * Math.max(before.longestSilence(), after.longestSilence()));
        if (silence < 0 || !(missing || unaccounted)) {
            return null;
        }
        String note = (missing ? "a file of the rotation is missing" : "nothing covers the " + Times.describe(silence))
                + " between " + before.name() + " and " + after.name();
        Hole.Cause cause = missing ? Hole.Cause.MISSING_FILE : Hole.Cause.UNCOVERED;
        return new Interval(cause, before.last(), after.first(), after.file(), links, note);
    }

    /** The file's own name without a compression suffix, and with the formats' extensions made alike. */
    private static String bareName(FileTimeSpan span) {
        String name = span.name()
                .substring(Math.max(span.name().lastIndexOf('/'), span.name().lastIndexOf('\\')) + 1);
        return name.replaceFirst("\\.(gz|zst|lz4|xz|bz2)$", "")
                .replaceFirst("\\.(pcapng|pcap|cap|pdml|xml|jsonl)(\\d*)$", ".$2");
    }

    private static String stem(FileTimeSpan span) {
        return bareName(span).replaceAll("\\d+", "");
    }

    /** Its number in a rotation of dumpcap, editcap or tcpdump, whose first file has none; -1 if the name holds a time. */
    private static int number(FileTimeSpan span) {
        String name = bareName(span);
        Matcher matcher = DUMPCAP_NAME.matcher(name + ".");
        if (!matcher.matches()) {
            matcher = NUMBERED_NAME.matcher(name);
            if (name.matches(".*(\\d{6}|\\d\\d[-:_.]\\d\\d[-:_.]\\d\\d).*") || !matcher.matches()) {
                return -1;
            }
        }
        return Math.max(0, Numbers.natural(matcher.group(1) != null ? matcher.group(1) : matcher.group(2)));
    }
}
