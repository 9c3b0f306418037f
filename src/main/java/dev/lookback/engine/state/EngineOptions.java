package dev.lookback.engine.state;

/**
 * How verdicts are drawn and listed.
 *
 * @param fromStart whether the capture began with the system at rest
 * @param toEnd whether it ended with the system at rest
 * @param strict whether one inconclusive occurrence spoils a Pass
 * @param maxFindings how many findings to list for each invariant; 0 for all
 * @param parkAbove how many triggers a forward step keeps awake, before further ones are parked; never changes a result
 */
public record EngineOptions(boolean fromStart, boolean toEnd, boolean strict, int maxFindings, int parkAbove) {
    public static final int USUAL_FINDINGS = 20;

    public EngineOptions(boolean fromStart, boolean toEnd, boolean strict, int maxFindings) {
        this(fromStart, toEnd, strict, maxFindings, 2048);
    }
}
