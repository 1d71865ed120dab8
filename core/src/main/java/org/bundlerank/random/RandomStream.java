package org.bundlerank.random;

import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.bundlerank.model.Internal;

/**
 * Uniform draws from xoroshiro128++ (Blackman and Vigna). Everything is derived here from the raw 64-bit output,
 * which is all that Commons RNG keeps stable across its releases.
 */
@Internal
public final class RandomStream {
    private final XoRoShiRo128PlusPlus generator;

    RandomStream(long first, long second) {
        generator = new XoRoShiRo128PlusPlus(first, second);
    }

    public long nextLong() {
        return generator.next();
    }

    /** Returns a uniform draw from [0, 1). */
    public double nextDouble() {
        return (nextLong() >>> 11) * 0x1p-53;
    }

    /** Returns a draw from 0 to bound - 1; each value's probability is within 2^-63 of 1 / bound. */
    public int below(int bound) {
        return (int) Math.multiplyHigh(nextLong() >>> 1, 2L * bound);
    }

    /** Fills the array with a uniformly random permutation of its indices. */
    public void permute(int[] target) {
        for (int i = 0; i < target.length; i++) {
            int j = below(i + 1);
            target[i] = target[j];
            target[j] = i;
        }
    }

    /** Returns a uniformly random permutation of 0 to size - 1. */
    public int[] permutation(int size) {
        int[] permutation = new int[size];
        permute(permutation);
        return permutation;
    }

    /** Shuffles the first {@code count} values. */
    public void shuffle(int[] values, int count) {
        for (int i = 1; i < count; i++) {
            int j = below(i + 1);
            int value = values[i];
            values[i] = values[j];
            values[j] = value;
        }
    }

    /** Returns a draw from the gamma distribution with a shape of at least 1, by Marsaglia and Tsang's method. */
    public double gamma(double shape) {
        double offset = shape - 1.0 / 3;
        while (true) {
            double normal = normal();
            double root = 1 + normal / Math.sqrt(9 * offset);
            double cube = root * root * root;
            if (root > 0
                    && StrictMath.log(nextDouble())
                            < normal * normal / 2 + offset * (1 - cube + StrictMath.log(cube))) {
                return offset * cube;
            }
        }
    }

    /** The polar method. */
    private double normal() {
        while (true) {
            double x = 2 * nextDouble() - 1;
            double y = 2 * nextDouble() - 1;
            double square = x * x + y * y;
            if (square > 0 && square < 1) {
                return x * Math.sqrt(-2 * StrictMath.log(square) / square);
            }
        }
    }
}
