package org.kiquant.internal.study.check;

import java.time.Duration;

/** Tells when a long job should save its new results. One thread at a time may use it. */
public final class Saving {
    /** New results are saved at most so often, and so that saving takes a twentieth of the time at most. */
    private static final Duration LEAST_PAUSE = Duration.ofSeconds(1);

    private static final int PAUSE_PER_SAVE = 20;

    private long next = System.nanoTime() + LEAST_PAUSE.toNanos();

    public boolean isDue() {
        return System.nanoTime() - next >= 0;
    }

    public void save(Runnable writing) {
        long start = System.nanoTime();
        writing.run();
        long end = System.nanoTime();
        next = end + Math.max(LEAST_PAUSE.toNanos(), PAUSE_PER_SAVE * (end - start));
    }
}
