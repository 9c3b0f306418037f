package dev.lookback.cli.option;

import dev.lookback.network.Network;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.rule.RuleSettings;
import dev.lookback.run.check.InvariantIdFilter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The options that choose and set up invariants. */
public final class RuleSettingOptions {
    @Option(names = "--iut", paramLabel = "ADDRESS[:PORT]|NAME", description = "The implementation under test.")
    List<String> iut = new ArrayList<>();

    @Option(
            names = "--param",
            paramLabel = "NAME=VALUE",
            description = "Set a parameter of all invariants or, as PACK.NAME, of one pack.")
    Map<String, String> parameters = new LinkedHashMap<>();

    @Option(names = "--only", paramLabel = "GLOB", description = "Take only the invariants whose ids match.")
    List<String> only = new ArrayList<>();

    @Option(names = "--skip", paramLabel = "GLOB", description = "Leave out the invariants whose ids match.")
    List<String> skip = new ArrayList<>();

    public RuleSettings settings(ProtocolCatalog catalog, Network network, boolean dryRun) {
        return new RuleSettings(catalog, network, iut, parameters, dryRun);
    }

    public InvariantIdFilter choice() {
        return new InvariantIdFilter(only, skip);
    }
}
