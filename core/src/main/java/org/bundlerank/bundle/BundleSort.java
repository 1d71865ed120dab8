package org.bundlerank.bundle;

import java.util.Arrays;
import org.bundlerank.model.Internal;

/** Ranks the k keys of many bundles at once, slot against slot, in loops that the JIT vectorises. */
@Internal
public final class BundleSort {
    /** Bundles per pass, so that all k slots stay in cache. */
    public static final int BLOCK = 2048;

    private BundleSort() {}

    /**
     * Sets {@code ranks[slot][bundle]} to how many of the bundle's keys are smaller, for the first {@code count}
     * bundles. Keys are not negative; equal ones are ranked by slot.
     */
    public static void rank(int[][] keys, int[][] ranks, int count) {
        for (int from = 0; from < count; from += BLOCK) {
            int to = Math.min(count, from + BLOCK);
            for (int slot = 0; slot < keys.length; slot++) {
                Arrays.fill(ranks[slot], from, to, slot);
                for (int earlier = 0; earlier < slot; earlier++) {
                    compare(keys[earlier], keys[slot], ranks[earlier], ranks[slot], from, to);
                }
            }
        }
    }

    private static void compare(
            int[] firstKeys, int[] secondKeys, int[] firstRanks, int[] secondRanks, int from, int to) {
        for (int i = from; i < to; i++) {
            int inverted = (secondKeys[i] - firstKeys[i]) >>> 31;
            firstRanks[i] += inverted;
            secondRanks[i] -= inverted;
        }
    }
}
