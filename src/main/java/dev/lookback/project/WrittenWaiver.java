package dev.lookback.project;

import dev.lookback.support.Glob;
import dev.lookback.xml.SourceText;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A {@code <waive>}. Its pattern can only be read once it is known which protocols its invariants are about.
 *
 * @param number its place among the waivers of the file, from 0
 * @param invariant an id or a glob
 * @param pattern those of the attributes {@code from}, {@code to}, {@code message} and {@code where} that it has
 */
public record WrittenWaiver(
        int number,
        SourceText invariant,
        Map<String, SourceText> pattern,
        String reason,
        @Nullable LocalDate until) {

    public String glob() {
        return invariant.value().strip();
    }

    public boolean isAbout(String id) {
        return Glob.matches(glob(), id);
    }

    /** "lookback.xml:4". */
    public String place() {
        return invariant.start().document().name() + ":" + invariant.start().line();
    }
}
