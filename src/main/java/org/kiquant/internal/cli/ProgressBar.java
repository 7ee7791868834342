package org.kiquant.internal.cli;

import java.io.PrintWriter;
import org.kiquant.internal.pipeline.LevelSweep;

/** A bar on standard error, which is drawn only on a terminal and is wiped when the work is done. */
final class ProgressBar implements LevelSweep.Progress {
    private static final int WIDTH = 30;

    private final PrintWriter err;

    /** Java cannot tell whether standard error is a terminal, so the launcher does. */
    private final boolean visible = Boolean.getBoolean("kiquant.terminal");

    private int shown;

    ProgressBar(PrintWriter err) {
        this.err = err;
    }

    @Override
    public synchronized void advance(int done, int total) {
        if (visible && done > shown) {
            shown = done;
            int filled = WIDTH * done / total;
            String bar = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + "/" + total;
            err.print("\r" + (done < total ? bar : " ".repeat(bar.length()) + "\r"));
            err.flush();
        }
    }
}
