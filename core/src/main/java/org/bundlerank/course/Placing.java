package org.bundlerank.course;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bundlerank.model.Internal;
import org.bundlerank.random.RandomKey;
import org.bundlerank.rule.Standing;

/** The final order of a class's papers. Equal papers share a rank, and a paper without a score has none. */
@Internal
public final class Placing {
    private final int[] ranks;
    private final int[] bestFirst;
    private final int[] papersAtRank;

    private Placing(int[] ranks) {
        this.ranks = ranks;
        papersAtRank = new int[ranks.length + 1];
        Arrays.stream(ranks).forEach(rank -> papersAtRank[rank]++);
        bestFirst = IntStream.range(0, ranks.length)
                .mapToLong(paper -> (long) (ranks[paper] == 0 ? Integer.MAX_VALUE : ranks[paper]) << 32 | paper)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
    }

    public static Placing of(Standing standing) {
        return new Placing(standing.ranks());
    }

    /** Returns this order with every tie broken by lot. */
    public Placing withoutTies(long seed) {
        int[] taken = new int[papersAtRank.length];
        int[] strict = new int[ranks.length];
        for (int paper : RandomKey.of("ties", seed).stream(0, "ties").permutation(ranks.length)) {
            strict[paper] = ranks[paper] == 0 ? 0 : ranks[paper] + taken[ranks[paper]]++;
        }
        return new Placing(strict);
    }

    /** Returns the paper in a line of the list, from 0. Papers without a rank come last. */
    public int paperAt(int line) {
        return bestFirst[line];
    }

    /** Returns one more than the number of better papers, or 0. */
    public int rank(int paper) {
        return ranks[paper];
    }

    /** Returns the mean of the ranks that a paper's tie spans, or NaN. */
    public double middleRank(int paper) {
        return ranks[paper] == 0 ? Double.NaN : ranks[paper] + (papersAtRank[ranks[paper]] - 1) / 2.0;
    }

    /** Returns how many papers have a rank. */
    public int ranked() {
        return ranks.length - papersAtRank[0];
    }
}
