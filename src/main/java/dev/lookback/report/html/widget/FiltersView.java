package dev.lookback.report.html.widget;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** A search box and a button for each status that a table's rows have, for {@code filters.mustache}. */
public record FiltersView(String noun, long total, List<Button> buttons) {
    public record Button(StatusBadge status, long count) {}

    /** Each row has one status or several. */
    public static FiltersView of(String noun, List<List<StatusBadge>> rows) {
        List<StatusBadge> statuses = rows.stream().flatMap(List::stream).toList();
        Stream<StatusBadge> present = statuses.stream().distinct().sorted();
        return new FiltersView(
                noun,
                rows.size(),
                present.map(one -> new Button(one, Collections.frequency(statuses, one)))
                        .toList());
    }

    boolean hasButtons() {
        return buttons.size() > 1;
    }

    boolean hasChoice() {
        return total > 1;
    }
}
