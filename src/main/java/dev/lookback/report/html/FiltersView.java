package dev.lookback.report.html;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** A search box and a button for each status that a table's rows have, for {@code filters.mustache}. */
record FiltersView(String noun, long total, List<Button> buttons) {
    record Button(StatusBadge status, long count) {}

    static FiltersView of(String noun, List<StatusBadge> rows) {
        Stream<StatusBadge> present = rows.stream().distinct().sorted();
        return new FiltersView(
                noun,
                rows.size(),
                present.map(one -> new Button(one, Collections.frequency(rows, one)))
                        .toList());
    }
}
