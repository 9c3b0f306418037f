package dev.lookback.scenario;

import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.ReferencedNames;
import dev.lookback.rule.MessagePattern;
import java.util.List;

/**
 * What one test should have produced, with every {@code for-each} written out.
 *
 * @param ignored messages that are left out before anything is matched
 * @param catalog the definitions that it is written for, which may be of an earlier edition than the run's
 * @param mentions the fields and protocols that it names
 */
public record Scenario(
        String id,
        String title,
        List<ScenarioItem> items,
        List<MessagePattern> ignored,
        ProtocolCatalog catalog,
        ReferencedNames mentions) {}
