package org.kiquant.internal.cli;

/** The process's exit statuses. 1 is kept for a violated rule. */
final class ExitStatus {
    static final int DONE = 0;
    static final int REFUSED = 2;
    static final int INTERNAL_FAULT = 3;

    private ExitStatus() {}
}
