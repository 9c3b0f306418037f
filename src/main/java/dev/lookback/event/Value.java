package dev.lookback.event;

/** One value for a report: text, or a number in decimal. */
public record Value(String text, boolean isNumber) {}
