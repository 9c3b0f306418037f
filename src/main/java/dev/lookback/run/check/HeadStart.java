package dev.lookback.run.check;

import dev.lookback.event.value.BuiltinField;
import dev.lookback.filter.Expr;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.rule.RuleSettings;

/** Reads what every check needs on another core, while the command line is parsed. */
public final class HeadStart implements Runnable {
    private HeadStart() {}

    public static void begin() {
        Thread thread = new Thread(new HeadStart(), "lookback-start");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void run() {
        var unusedPacks = DefaultPack.all(RuleSettings.NONE);
        for (String protocol : ProtocolCatalog.BUNDLED.names()) {
            var unusedRules = ProtocolCatalog.BUNDLED.recognition(protocol);
        }
        // The JVM takes some time to set up the first method that it writes for a record.
        var unusedHash = new Expr.Ref(BuiltinField.SRC.field(), false).hashCode();
    }
}
