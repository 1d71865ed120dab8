package org.bundlerank.spark;

import org.jspecify.annotations.Nullable;

/**
 * How to run a plan. None of it changes a result.
 *
 * @param partitions tasks for each Spark job, or 0 to choose
 * @param batchSize exams for each committed batch, or 0 to choose
 */
public record Execution(@Nullable String master, int partitions, int batchSize, boolean verbose) {}
