package io.github.llmstxt.core.text;

import java.io.PrintStream;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** A progress bar for a terminal. It appears only once a task has run long enough to be waited for. */
public final class Progress {
    public static final Progress NONE = new Progress(null, System::nanoTime);

    private static final long FIRST_DRAW_NANOS = 700_000_000;
    private static final long REDRAW_NANOS = 100_000_000;
    private static final int WIDTH = 24;
    private static final String ERASE_LINE = "\r\u001B[K";

    private final @Nullable PrintStream terminal;
    private final LongSupplier clock;

    Progress(@Nullable PrintStream terminal, LongSupplier clock) {
        this.terminal = terminal;
        this.clock = clock;
    }

    public static Progress on(PrintStream terminal) {
        return new Progress(terminal, System::nanoTime);
    }

    public Task start(String label, int total) {
        return new Task(label, total);
    }

    /** Safe across threads. Closing it erases the bar. */
    public final class Task implements AutoCloseable {
        private final String label;
        private final int total;
        private int done;
        private boolean drawn;
        private long nextDraw = clock.getAsLong() + FIRST_DRAW_NANOS;

        private Task(String label, int total) {
            this.label = label;
            this.total = Math.max(1, total);
        }

        public synchronized void step() {
            done = Math.min(total, done + 1);
            if (terminal != null && clock.getAsLong() >= nextDraw) {
                int filled = (int) ((long) WIDTH * done / total);
                String bar = "#".repeat(filled) + "-".repeat(WIDTH - filled);
                terminal.print(ERASE_LINE + label + " [" + bar + "] " + done + "/" + total);
                terminal.flush();
                drawn = true;
                nextDraw = clock.getAsLong() + REDRAW_NANOS;
            }
        }

        @Override
        public synchronized void close() {
            if (terminal != null && drawn) {
                terminal.print(ERASE_LINE);
                terminal.flush();
            }
        }
    }
}
