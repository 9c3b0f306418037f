package dev.lookback.procedure;

import dev.lookback.event.Message;
import dev.lookback.verdict.DelayHistogram;
import dev.lookback.verdict.MessageSummary;
import dev.lookback.verdict.ProcedureResult;
import dev.lookback.verdict.ProcedureResult.Outcome;
import dev.lookback.verdict.Trouble;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Counts the attempts of a trace by procedure, and groups the troubles. Its memory is bounded whatever the trace holds. */
final class OutcomeCollector {
    private static final int MAX_PROCEDURES = 1000;

    /** Beyond this many groups in a procedure, the troubles of further nodes are only grouped by cause. */
    private static final int MAX_GROUPS_BY_NODE = 32;

    private static final int MAX_GROUPS = 500;

    /** The counts of one procedure. */
    static final class Tally {
        final DelayHistogram delays = new DelayHistogram();
        private final String protocol;
        private final String name;
        private final String rejection;

        private final Map<GroupKey, Group> groups = new LinkedHashMap<>();

        private long succeeded;
        private long rejected;
        private long unanswered;
        private long normal;
        private long open;
        private ProcedureResult.@Nullable Waiting waiting;

        /** The packet of its first attempt; the greatest long if it has none. */
        private long firstOrdinal = Long.MAX_VALUE;

        private Tally(String protocol, String name, String rejection) {
            this.protocol = protocol;
            this.name = name;
            this.rejection = rejection;
        }

        void count(Outcome outcome, Message first) {
            switch (outcome) {
                case SUCCEEDED -> succeeded++;
                case REJECTED -> rejected++;
                case UNANSWERED -> unanswered++;
                case NORMAL -> normal++;
                case OPEN -> open++;
            }
            firstOrdinal = Math.min(firstOrdinal, first.ordinal());
        }

        /** Keeps the request that has waited longest. */
        void stillWaits(ProcedureResult.Waiting request) {
            waiting = waiting == null || request.duration() > waiting.duration() ? request : waiting;
        }

        private Group group(Outcome outcome, TroubleCause cause, String culprit) {
            GroupKey key = new GroupKey(outcome, cause, culprit);
            if (groups.size() >= MAX_GROUPS_BY_NODE && !groups.containsKey(key)) {
                key = new GroupKey(outcome, cause, "");
            }
            if (groups.size() >= MAX_GROUPS && !groups.containsKey(key)) {
                key = new GroupKey(outcome, new TroubleCause(null, "other causes"), "");
            }
            return groups.computeIfAbsent(key, Group::new);
        }

        private ProcedureResult result() {
            return new ProcedureResult(
                    protocol,
                    name,
                    succeeded,
                    rejected,
                    unanswered,
                    normal,
                    open,
                    delays.summary(),
                    groups.values().stream()
                            .map(group -> group.result(rejection))
                            .sorted(Comparator.comparingLong(trouble -> -trouble.count()))
                            .toList(),
                    waiting);
        }
    }

    /** The culprit is the node that rejected, or that did not answer. */
    private record GroupKey(Outcome outcome, TroubleCause cause, String culprit) {}

    private static final class Group {
        private final GroupKey key;
        private final List<Trouble.Attempt> listed = new ArrayList<>();
        private String sender = "";
        private String receiver = "";
        private long count;

        Group(GroupKey key) {
            this.key = key;
        }

        void count(MessageSummary message) {
            sender = count == 0 || sender.equals(message.source()) ? message.source() : "";
            receiver = count == 0 || receiver.equals(message.destination()) ? message.destination() : "";
            count++;
        }

        Trouble result(String rejection) {
            return new Trouble(
                    key.outcome(),
                    rejection,
                    key.cause().number(),
                    key.cause().text(),
                    sender,
                    receiver,
                    count,
                    List.copyOf(listed));
        }
    }

    private final int maxListed;
    private final Map<List<String>, Tally> tallies = new LinkedHashMap<>();
    private final List<Consumer<TroubleEvent>> listeners = new ArrayList<>();

    OutcomeCollector(int maxListed) {
        this.maxListed = maxListed;
    }

    void onTrouble(Consumer<TroubleEvent> listener) {
        listeners.add(listener);
    }

    Tally tally(String protocol, String name, String rejection) {
        boolean fits = tallies.size() < MAX_PROCEDURES || tallies.containsKey(List.of(protocol, name));
        String kept = fits ? name : "Other";
        return tallies.computeIfAbsent(List.of(protocol, kept), same -> new Tally(protocol, kept, rejection));
    }

    /**
     * Files an attempt that went wrong.
     *
     * @param shown the rejection, or the request that got no answer
     * @param namer is asked for the details, if anybody will see them
     */
    void trouble(
            Tally tally,
            Ending ending,
            TroubleCause cause,
            @Nullable Message request,
            Message shown,
            ProcedureNamer namer) {
        boolean rejected = ending.outcome() == Outcome.REJECTED;
        MessageSummary summary = MessageSummary.of(shown);
        Group group = tally.group(ending.outcome(), cause, rejected ? summary.source() : summary.destination());
        group.count(summary);
        boolean listed = maxListed == 0 || group.listed.size() < maxListed;
        if (!listed && listeners.isEmpty()) {
            return;
        }
        Message first = request != null ? request : shown;
        Message answer = rejected ? ending.message() : null;
        Trouble.Attempt attempt = new Trouble.Attempt(
                summary,
                request == null ? null : request.place(),
                new Trouble.Place(first.clock(), first.ordinal()),
                new Trouble.Place(ending.clock(), answer == null ? Long.MAX_VALUE : answer.ordinal()),
                namer.detailsOf(List.of(first, shown), cause.number()));
        if (listed) {
            group.listed.add(attempt);
        }
        for (Consumer<TroubleEvent> listener : listeners) {
            Trouble alone = new Trouble(
                    ending.outcome(),
                    tally.rejection,
                    cause.number(),
                    cause.text(),
                    summary.source(),
                    summary.destination(),
                    1,
                    List.of(attempt));
            listener.accept(new TroubleEvent(tally.protocol, tally.name, alone));
        }
    }

    List<ProcedureResult> results() {
        return tallies.values().stream()
                .filter(tally -> tally.firstOrdinal != Long.MAX_VALUE)
                .sorted(Comparator.comparingLong(tally -> tally.firstOrdinal))
                .map(Tally::result)
                .toList();
    }
}
