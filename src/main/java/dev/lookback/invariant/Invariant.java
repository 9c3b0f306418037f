package dev.lookback.invariant;

import dev.lookback.xml.Element;
import java.util.List;

/**
 * A rule that every occurrence of some message must keep.
 *
 * @param source the clause of a standard that it comes from; may be empty
 * @param guards backward steps that must pass for a message that matches {@code when} to be an occurrence
 * @param definition the element that it was read from
 */
public record Invariant(
        String id,
        String title,
        String source,
        MessagePattern when,
        List<Clause> guards,
        List<Clause> clauses,
        Element definition) {}
