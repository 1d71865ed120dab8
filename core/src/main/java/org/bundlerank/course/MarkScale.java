package org.bundlerank.course;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.TreeMap;
import org.bundlerank.model.BadInputException;
import org.bundlerank.model.Internal;

/**
 * Turns ranks into marks on the staff's scale, by centred isotonic regression: neighbours whose scores run against
 * their ranks are pooled, and straight lines join the pools. Beyond the outermost pools the marks stay level.
 */
@Internal
public final class MarkScale {
    private record Pool(double rank, double score, int size) {
        Pool with(Pool next) {
            double share = (double) next.size / (size + next.size);
            return new Pool(rank + share * (next.rank - rank), score + share * (next.score - score), size + next.size);
        }
    }

    private final double[] ranks;
    private final double[] marks;

    /** Fits the papers that have both a rank and a score; NaN marks a missing one. */
    public MarkScale(double[] middleRanks, double[] scores) {
        Map<Double, Pool> byRank = new TreeMap<>();
        int scored = 0;
        for (int paper = 0; paper < scores.length; paper++) {
            if (!Double.isNaN(middleRanks[paper] + scores[paper])) {
                byRank.merge(middleRanks[paper], new Pool(middleRanks[paper], scores[paper], 1), Pool::with);
                scored++;
            }
        }
        if (scored < 2) {
            throw new BadInputException(
                    "marks need staff scores for at least two ranked papers, and there are " + scored);
        }
        Deque<Pool> pools = new ArrayDeque<>();
        for (Pool next : byRank.values()) {
            Pool pool = next;
            while (!pools.isEmpty() && pools.getLast().score() < pool.score()) {
                pool = pools.removeLast().with(pool);
            }
            pools.addLast(pool);
        }
        ranks = pools.stream().mapToDouble(Pool::rank).toArray();
        marks = pools.stream().mapToDouble(Pool::score).toArray();
    }

    /** Tells whether every rank gets the same mark, as when staff scores run against the ranking. */
    public boolean isFlat() {
        return marks[0] == marks[marks.length - 1];
    }

    public double mark(double middleRank) {
        int found = Arrays.binarySearch(ranks, middleRank);
        int after = found >= 0 ? found : -found - 1;
        if (after == 0 || after == ranks.length) {
            return marks[Math.min(after, ranks.length - 1)];
        }
        double share = (middleRank - ranks[after - 1]) / (ranks[after] - ranks[after - 1]);
        return marks[after - 1] + share * (marks[after] - marks[after - 1]);
    }
}
