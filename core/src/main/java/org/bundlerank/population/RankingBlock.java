package org.bundlerank.population;

import org.bundlerank.bundle.BundleSort;

/** The rankings of a block of consecutive graders, small enough to stay in cache while they are drawn. */
final class RankingBlock {
    private final int[][] given;

    RankingBlock(int students, int bundleSize) {
        given = new int[bundleSize][Math.min(students, BundleSort.BLOCK)];
    }

    int capacity() {
        return given[0].length;
    }

    /** Returns the live array whose entry [true rank][grader in the block] is a position. */
    int[][] given() {
        return given;
    }

    /** Replaces the true ranks of the block's graders by the positions that they gave. */
    void handIn(int[][] positions, int first, int count) {
        for (int[] slot : positions) {
            for (int i = 0; i < count; i++) {
                slot[first + i] = given[slot[first + i]][i];
            }
        }
    }
}
