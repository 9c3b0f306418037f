package dev.lookback.cli.console;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

/** Lets a command that runs until Ctrl-C or SIGTERM finish its output and choose its exit status. */
public final class InterruptHandler {
    private static final int TIMEOUT_SECONDS = 600;

    private InterruptHandler() {}

    /** Runs the command, which must return soon after {@code stop} has run. */
    public static int run(Runnable stop, IntSupplier command) {
        CompletableFuture<Integer> status = new CompletableFuture<>();
        // Java has no supported way to handle a signal, but the JVM waits for this hook.
        Thread hook = new Thread(() -> {
            stop.run();
            Runtime.getRuntime()
                    .halt(status.completeOnTimeout(ExitStatus.ERROR, TIMEOUT_SECONDS, TimeUnit.SECONDS)
                            .join());
        });
        Runtime.getRuntime().addShutdownHook(hook);
        int result = ExitStatus.ERROR;
        try {
            result = command.getAsInt();
            return result;
        } finally {
            status.complete(result);
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException e) {
                // The hook is running, and ends the JVM.
            }
        }
    }
}
