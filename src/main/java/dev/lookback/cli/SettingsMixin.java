package dev.lookback.cli;

import dev.lookback.analysis.Choice;
import dev.lookback.invariant.Settings;
import dev.lookback.network.Network;
import dev.lookback.protocol.Catalog;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The options that choose and set up invariants. */
final class SettingsMixin {
    @Option(names = "--iut", paramLabel = "ADDRESS[:PORT]|NAME", description = "The implementation under test.")
    List<String> iut = new ArrayList<>();

    @Option(names = "--param", paramLabel = "NAME=VALUE", description = "Set a parameter of the invariants.")
    Map<String, String> parameters = new LinkedHashMap<>();

    @Option(names = "--only", paramLabel = "GLOB", description = "Take only the invariants whose ids match.")
    List<String> only = new ArrayList<>();

    @Option(names = "--skip", paramLabel = "GLOB", description = "Leave out the invariants whose ids match.")
    List<String> skip = new ArrayList<>();

    Settings settings(Catalog catalog, Network network, boolean dryRun) {
        return new Settings(catalog, network, iut, parameters, dryRun);
    }

    Choice choice() {
        return new Choice(only, skip);
    }

    boolean chooses(String id) {
        return choice().test(id);
    }
}
