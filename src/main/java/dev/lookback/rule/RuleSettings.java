package dev.lookback.rule;

import dev.lookback.network.Network;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.support.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What the user supplies that rule files depend on.
 *
 * @param iut the addresses or names of the implementation under test
 * @param dryRun whether the files are only being looked at, so that settings which are missing get stand-ins
 */
public record RuleSettings(
        ProtocolCatalog catalog, Network network, List<String> iut, Map<String, String> parameters, boolean dryRun) {

    /** The settings of a run for which the user has supplied nothing. */
    public static final RuleSettings NONE =
            new RuleSettings(ProtocolCatalog.BUNDLED, Network.EMPTY, List.of(), Map.of(), false);

    public boolean isNone() {
        return catalog.equals(ProtocolCatalog.BUNDLED)
                && network.nodes().isEmpty()
                && network.groups().isEmpty()
                && iut.isEmpty()
                && parameters.isEmpty()
                && !dryRun;
    }

    public RuleSettings with(List<String> otherIut, Map<String, String> otherParameters) {
        return new RuleSettings(catalog, network, otherIut, otherParameters, false);
    }

    public RuleSettings with(ProtocolCatalog other) {
        return new RuleSettings(other, network, iut, parameters, dryRun);
    }

    /** The point codes of a node, or of the nodes of a group. */
    public List<Integer> pointCodes(String name) {
        return network.members(name).stream()
                .map(network.nodes()::get)
                .filter(Objects::nonNull)
                .flatMap(node -> node.addresses().stream())
                .map(endpoint -> Numbers.natural(endpoint.shown()))
                .filter(code -> code >= 0)
                .toList();
    }
}
