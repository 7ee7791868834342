package org.kiquant.internal.cli;

/** A subcommand. */
interface Job {
    /** Its options, which fill in the job when they are delivered. */
    Flags flags();

    /** The options that it shares with the others. */
    CommonOptions common();

    void run(Outputs outputs);
}
