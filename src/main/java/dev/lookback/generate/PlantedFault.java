package dev.lookback.generate;

import java.util.List;

/**
 * The ground truth about one fault.
 *
 * @param message the name of the message that it hit
 * @param frame that message's frame; 0 if it was lost
 * @param frames the frames of the whole session, which only this fault has touched
 */
public record PlantedFault(
        String flow,
        long session,
        FaultKind fault,
        String message,
        GeneratedMessage.Damage damage,
        long frame,
        List<Long> frames) {}
