package org.bundlerank.spark;

/**
 * When a run is done: at a number of exams, or earlier once every mean is precise enough. Precision is checked only
 * at fixed counts, so where a run stops depends on its scores alone, and not on cores, batches or interruptions.
 *
 * @param precision the largest standard error to accept, or 0 to run all the exams
 */
public record Goal(long exams, double precision) {
    /** With fewer exams, a standard error is itself too uncertain to stop on. */
    private static final long FIRST_CHECK = 30;

    private static final long[] CHECKS_IN_A_DECADE = {10, 15, 20, 30, 50, 70};

    /** Returns the count to run up to next; at least this one. */
    long nextStop(long atLeast) {
        long least = Math.max(FIRST_CHECK, atLeast);
        for (long scale = 1; precision > 0 && scale < exams; scale *= 10) {
            for (long check : CHECKS_IN_A_DECADE) {
                if (check * scale >= least) {
                    return Math.min(exams, check * scale);
                }
            }
        }
        return exams;
    }

    boolean isMet(long done, double largestError) {
        return done >= exams || (precision > 0 && done >= FIRST_CHECK && largestError <= precision);
    }
}
