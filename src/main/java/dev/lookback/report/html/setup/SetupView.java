package dev.lookback.report.html.setup;

import static java.util.stream.Collectors.joining;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.html.widget.TableView;
import dev.lookback.verdict.RunSetup;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a run was made, for {@code setup.mustache}. */
public record SetupView(RunSetup setup) {

    record Fact(String label, String text) {}

    List<Fact> facts() {
        return Stream.of(
                        new Fact("version", "lookback " + setup.version()),
                        new Fact("project file", setup.projectFile()),
                        new Fact("options", setup.options().isEmpty() ? "none" : String.join(" ", setup.options())),
                        new Fact("packs", String.join(", ", setup.packs())),
                        new Fact("skipped", String.join(", ", setup.skipped())))
                .filter(fact -> !fact.text().isEmpty())
                .toList();
    }

    /** What the top of the page says of it; empty for a run with the plain rules. */
    String notice() {
        long waived = setup.waivers().stream().mapToLong(RunSetup.Waiver::count).sum();
        return Stream.of(
                        setup.skipped().isEmpty()
                                ? ""
                                : ReportPhrases.count(setup.skipped().size(), "invariant") + " skipped",
                        waived == 0 ? "" : ReportPhrases.count(waived, "failure") + " waived",
                        setup.warnings().isEmpty()
                                ? ""
                                : ReportPhrases.count(setup.warnings().size(), "waiver") + " to review")
                .filter(part -> !part.isEmpty())
                .collect(joining(", "));
    }

    List<String> warnings() {
        return setup.warnings();
    }

    @Nullable
    TableView waivers() {
        List<List<String>> rows = setup.waivers().stream()
                .map(waiver -> List.of(
                        waiver.invariant(),
                        waiver.pattern().entrySet().stream()
                                .map(attribute -> attribute.getKey() + " " + attribute.getValue())
                                .collect(joining(", ")),
                        waiver.reason(),
                        waiver.until(),
                        ReportPhrases.number(waiver.count())))
                .toList();
        return rows.isEmpty()
                ? null
                : TableView.of(List.of("Waiver", "For messages", "Reason", "Until", "Waived"), 4, rows);
    }
}
