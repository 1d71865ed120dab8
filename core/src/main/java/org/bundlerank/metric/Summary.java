package org.bundlerank.metric;

import java.math.BigInteger;
import org.bundlerank.model.Internal;

/**
 * The mean and spread of scores. Each score is rounded to a multiple of 2^-40 and summed as an integer, so a summary is
 * the same bits in whatever order or grouping its scores arrive.
 */
public final class Summary {
    /** The summary of no scores. */
    @Internal
    public static final Summary EMPTY = new Summary(0, BigInteger.ZERO, BigInteger.ZERO);

    /** What a score is multiplied by before it is rounded. */
    @Internal
    public static final double SCALE = 0x1p40;

    private final long count;
    private final BigInteger sum;
    private final BigInteger sumOfSquares;

    private Summary(long count, BigInteger sum, BigInteger sumOfSquares) {
        this.count = count;
        this.sum = sum;
        this.sumOfSquares = sumOfSquares;
    }

    /** Returns the summary with these sums of {@code floor(score * SCALE + 1/2)}. */
    @Internal
    public static Summary ofSums(long count, BigInteger sum, BigInteger sumOfSquares) {
        return new Summary(count, sum, sumOfSquares);
    }

    /** Returns this summary with one more score. */
    @Internal
    public Summary plus(double score) {
        BigInteger units = BigInteger.valueOf((long) Math.floor(score * SCALE + 0.5));
        return new Summary(count + 1, sum.add(units), sumOfSquares.add(units.multiply(units)));
    }

    /** Returns the number of scores. */
    public long count() {
        return count;
    }

    /** Returns the mean. */
    public double mean() {
        return sum.doubleValue() / SCALE / count;
    }

    /** Returns the sample standard deviation; NaN for a single score. */
    public double standardDeviation() {
        BigInteger spread = sumOfSquares.multiply(BigInteger.valueOf(count)).subtract(sum.multiply(sum));
        return Math.sqrt(spread.doubleValue() / count / (count - 1)) / SCALE;
    }

    /** Returns the standard error of the mean; NaN for a single score. */
    public double standardError() {
        return standardDeviation() / Math.sqrt((double) count);
    }
}
