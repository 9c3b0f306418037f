package dev.lookback.xml;

import java.util.List;

/** A place in a file. Lines and columns count from 1. */
public record Location(SourceFile document, int offset) {
    public int line() {
        String before = document.text().substring(0, offset);
        return 1 + (int) before.chars().filter(c -> c == '\n').count();
    }

    public int column() {
        return offset - lineStart() + 1;
    }

    /** The line that the place is in. */
    public String sourceLine() {
        int end = document.text().indexOf('\n', offset);
        return document.text().substring(lineStart(), end < 0 ? document.text().length() : end);
    }

    private int lineStart() {
        return document.text().lastIndexOf('\n', offset - 1) + 1;
    }

    public ProblemException error(String message, String suggestion) {
        return new ProblemException(List.of(new Problem(this, Problem.Severity.ERROR, message, suggestion)));
    }

    @Override
    public String toString() {
        return document.name() + ":" + line() + ":" + column();
    }
}
