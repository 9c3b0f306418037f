package dev.lookback.scenario.record;

import dev.lookback.support.Numbers;
import dev.lookback.support.Times;
import dev.lookback.xml.XmlWriter.Element;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Gives the messages of a recording their {@code within}: the longest delay in the good runs, and a margin. */
final class GuardTimers {
    private GuardTimers() {}

    /** The sessions are all written as this one {@code <in-order>}, so any of them may stand for any other. */
    static void add(Element inOrder, List<RunMerger.Session> sessions, long margin) {
        int index = 0;
        for (Element link : inOrder.children()) {
            int at = index++;
            if (at > 0) {
                set(
                        link,
                        sessions.stream()
                                .mapToLong(session -> delay(
                                        session.chain().get(at - 1),
                                        session.chain().get(at))),
                        margin);
            }
            long slowest = sessions.stream()
                    .flatMap(session -> session.unordered().getOrDefault(at, List.of()).stream()
                            .map(caused -> delay(session.chain().get(at), caused)))
                    .reduce(0L, Math::max);
            for (Element child : link.children()) {
                if (child.name().equals("expect")) {
                    set(child, LongStream.of(slowest), margin);
                }
            }
        }
    }

    private static long delay(RecordedMessage cause, RecordedMessage message) {
        return IntStream.range(0, message.clocks().size())
                .mapToLong(run -> message.clocks().get(run) - cause.clocks().get(run))
                .reduce(0, Math::max);
    }

    private static void set(Element expect, LongStream delays, long margin) {
        long milliseconds = (delays.max().orElse(0) + margin + Times.MILLISECOND - 1) / Times.MILLISECOND;
        expect.set("within", Numbers.text(BigDecimal.valueOf(milliseconds, 3)) + "s");
    }
}
