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
}
