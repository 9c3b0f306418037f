package dev.lookback.analysis;

import dev.lookback.event.BadInputException;
import dev.lookback.event.Spelling;
import dev.lookback.network.Network;
import dev.lookback.protocol.Binding;
import dev.lookback.protocol.Catalog;
import java.util.List;

/**
 * How traces are to be read.
 *
 * @param captureFilter a BPF expression; empty for none
 * @param tsharkOptions more arguments for tshark
 */
public record InputOptions(
        Catalog catalog,
        Network network,
        List<Binding> decodeAs,
        boolean tshark,
        List<String> tsharkOptions,
        String captureFilter) {

    public InputOptions {
        for (Binding binding : tshark ? List.<Binding>of() : decodeAs) {
            if (catalog.protocol(binding.protocol()) == null) {
                throw new BadInputException("--decode-as: unknown protocol '" + binding.protocol() + "'; "
                        + Spelling.suggest(binding.protocol(), catalog.names())
                        + " (for one that only Wireshark knows, add --tshark)");
            }
        }
        if (tshark && !captureFilter.isEmpty()) {
            throw new BadInputException(
                    "tshark cannot apply --capture-filter to a file; filter it first with 'tcpdump -r IN -w OUT FILTER'");
        }
    }

    public static InputOptions plain(Catalog catalog) {
        return new InputOptions(catalog, Network.EMPTY, List.of(), false, List.of(), "");
    }

    public InputOptions with(Network other) {
        return new InputOptions(catalog, other, decodeAs, tshark, tsharkOptions, captureFilter);
    }
}
