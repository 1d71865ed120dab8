package org.bundlerank.population;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** A fixed list of rankings, from which each grader takes one. */
final class RankingTable implements Serializable {
    private static final long serialVersionUID = 1;

    private final int bundleSize;
    private final int[] given;

    /** Takes rankings whose entry [true rank] is a position, both from 0. */
    RankingTable(List<int[]> rankings) {
        bundleSize = rankings.get(0).length;
        given = rankings.stream().flatMapToInt(Arrays::stream).toArray();
    }

    /** Replaces true ranks by the positions in each grader's chosen ranking. */
    void handIn(int[] chosen, int[][] positions) {
        for (int[] slot : positions) {
            for (int grader = 0; grader < chosen.length; grader++) {
                slot[grader] = given[chosen[grader] * bundleSize + slot[grader]];
            }
        }
    }
}
