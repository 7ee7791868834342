package org.kiquant.internal.cli;

import java.io.PrintWriter;

/** A subcommand with its arguments. */
interface Job {
    /** Where its result, or its refusal, goes. */
    Outputs outputs(PrintWriter out, PrintWriter err);

    void run(Outputs outputs);
}
