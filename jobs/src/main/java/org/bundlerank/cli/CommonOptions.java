package org.bundlerank.cli;

import picocli.CommandLine.Option;

/** The flags that every command has. */
final class CommonOptions {
    @Option(names = "--format", order = 90, paramLabel = "FORMAT", description = "table (the default), csv or json.")
    Format format = Format.TABLE;

    @Option(names = "--verbose", order = 92, description = "Show Spark's log, and the stack trace of a failure.")
    boolean verbose;
}
