package dev.lookback.event.value;

/** One value for a report: text, or a number in decimal. */
public record Value(String text, boolean isNumber) {}
