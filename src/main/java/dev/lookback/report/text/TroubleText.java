package dev.lookback.report.text;

import dev.lookback.procedure.TroubleEvent;
import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.common.Terminal;
import dev.lookback.report.common.TroubleGroup;
import dev.lookback.support.Times;
import dev.lookback.verdict.ProcedureResult;
import dev.lookback.verdict.Severity;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Trouble;
import dev.lookback.verdict.Verdict;
import java.util.List;
import java.util.Locale;

/** The attempts at one procedure that were rejected or unanswered, as lines of text. */
public record TroubleText(TraceResult trace, ProcedureResult procedure, Terminal terminal) {
    private static final int MAX_CAUSES = 5;
    private static final int MAX_CAUSES_LENGTH = 120;

    /** Every listed attempt if it is verbose, and otherwise one for each of the commonest causes. */
    public List<String> lines(boolean verbose) {
        DiagnosticLines lines = new DiagnosticLines(trace, terminal);
        lines.heading(terminal.trouble("TROUBLE") + "  " + terminal.bold(Terminal.safe(name())) + "  "
                + Terminal.safe(synopsis()));
        List<TroubleGroup> groups = TroubleGroup.of(procedure);
        long shown = 0;
        for (TroubleGroup group : verbose ? groups : groups.subList(0, Math.min(groups.size(), MAX_CAUSES))) {
            for (Trouble.Attempt attempt :
                    verbose ? group.attempts() : group.example().stream().toList()) {
                lines.message(attempt.message(), attempt.session());
                lines.notes(
                        group.outcome().equals("rejected") ? group.outcomeInWords() : "timed out",
                        groups.size() == 1 ? List.of() : List.of(group.cause()));
                lines.notes("details", details(attempt.details()));
                lines.notes(
                        "behind it",
                        new BehindText(trace, attempt, group.outcome().equals("rejected")).lines(verbose));
                if (!verbose) {
                    lines.repeats(group.repeats());
                }
                shown += verbose ? 1 : group.count();
            }
        }
        lines.more(procedure.troubleCount() - shown, "--max-findings 0");
        lines.blank();
        return lines.lines();
    }

    /** One attempt by itself, for {@code watch}. */
    public static String asItHappens(TraceResult trace, TroubleEvent event, Terminal terminal) {
        Trouble trouble = event.trouble();
        DiagnosticLines lines = new DiagnosticLines(trace, terminal);
        lines.heading(terminal.trouble("TROUBLE") + "  "
                + terminal.bold(Terminal.safe(event.protocol() + " " + event.procedure())) + "  "
                + Terminal.safe(trouble.outcomeInWords() + ": " + TroubleGroup.cause(trouble)));
        lines.message(trouble.attempts().get(0).message(), "");
        return String.join("\n", lines.lines()) + "\n";
    }

    /** "gtpv2 Create Session". */
    public String name() {
        return procedure.protocol() + " " + procedure.name();
    }

    /** "10 of 11 rejected", with the cause if there is only one. */
    public String synopsis() {
        List<TroubleGroup> groups = TroubleGroup.of(procedure);
        String of = " of " + ReportPhrases.number(procedure.attempts());
        String unanswered = ReportPhrases.number(procedure.unanswered());
        String counts = answersNothing(procedure)
                ? ReportPhrases.count(procedure.rejected(), procedure.rejection())
                : procedure.rejected() == 0
                        ? unanswered + of + " unanswered"
                        : ReportPhrases.number(procedure.rejected()) + of + " rejected"
                                + (procedure.unanswered() == 0 ? "" : ", " + unanswered + " unanswered");
        return counts + (groups.size() == 1 ? ": " + groups.get(0).cause() : "");
    }

    /** The trouble in one line, with its commonest causes. */
    String summary() {
        List<String> causes =
                TroubleGroup.of(procedure).stream().map(TroubleGroup::cause).toList();
        return Terminal.safe("trouble  " + name() + "  " + synopsis()
                + (causes.size() > 1 ? ": " + ReportPhrases.cut(String.join("; ", causes), MAX_CAUSES_LENGTH) : ""));
    }

    /** A request that the end of the capture leaves waiting. It is no trouble, but may be why the capture was stopped. */
    FirstScreen.Block waiting(ProcedureResult.Waiting waiting) {
        String synopsis = "no answer in the " + Times.describe(waiting.duration()) + " until the capture ends"
                + (waiting.transmissions() > 1 ? ", though it was sent " + waiting.transmissions() + " times" : "");
        DiagnosticLines lines = new DiagnosticLines(trace, terminal);
        lines.heading(terminal.as(Verdict.INCONCLUSIVE, "WAITING") + "  " + terminal.bold(Terminal.safe(name())) + "  "
                + synopsis);
        lines.message(waiting.request(), "");
        lines.notes("details", details(waiting.details()));
        lines.blank();
        return new FirstScreen.Block(
                lines.lines(), Terminal.safe("waiting  " + name() + "  " + synopsis), Severity.CRITICAL);
    }

    private static List<String> details(List<String> details) {
        return details.isEmpty() ? List.of() : List.of(String.join("; ", details));
    }

    /** "10 of 11 registrations were rejected", about the procedure with the most trouble; empty if there is none. */
    static String sentence(TraceResult trace) {
        List<ProcedureResult> troubled = TroubleGroup.procedures(trace);
        if (troubled.isEmpty()) {
            return trace.procedures().stream()
                    .filter(procedure -> procedure.waiting() != null)
                    .map(procedure -> "a request still waited for its answer (" + procedure.name() + ")")
                    .findFirst()
                    .orElse("");
        }
        ProcedureResult worst = troubled.get(0);
        long count = worst.troubleCount();
        String outcome =
                worst.unanswered() == 0 ? "rejected" : worst.rejected() == 0 ? "unanswered" : "rejected or unanswered";
        long others = trace.troubleCount() - count;
        String sentence = answersNothing(worst)
                ? commonestCause(worst)
                : ReportPhrases.number(count) + " of " + ReportPhrases.count(worst.attempts(), noun(worst.name()))
                        + (count == 1 ? " was " : " were ") + outcome;
        return sentence + (others == 0 ? "" : ", and " + ReportPhrases.count(others, "other attempt") + " went wrong");
    }

    /** "trouble: one-way audio (Audio, 1 fault)". Without attempts to count, only the cause says what happened. */
    private static String commonestCause(ProcedureResult procedure) {
        TroubleGroup group = TroubleGroup.of(procedure).stream().findFirst().orElse(null);
        String all = ReportPhrases.count(procedure.troubleCount(), procedure.rejection());
        if (group == null) {
            return all + " (" + procedure.name() + ")";
        }
        String share = group.count() == procedure.troubleCount() ? "" : ReportPhrases.number(group.count()) + " of ";
        return "trouble: " + group.cause() + " (" + procedure.name() + ", " + share + all + ")";
    }

    /** Whether the trace has only rejections and no request, as with an Error Indication. Then "2 of 2" would say nothing. */
    public static boolean answersNothing(ProcedureResult procedure) {
        return procedure.rejected() == procedure.attempts()
                && procedure.delays().count() == 0;
    }

    /** "registration", "call attempt" or "Create Session attempt". */
    private static String noun(String procedure) {
        String name = procedure.matches("[A-Z][a-z]+") ? procedure.toLowerCase(Locale.ROOT) : procedure;
        return name.matches("[a-z]+tion") ? name : name + " attempt";
    }
}
