package org.bundlerank.rule;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bundlerank.bayes.Sampler;
import org.bundlerank.model.BadInputException;
import org.bundlerank.model.Progress;
import org.bundlerank.model.Rankings;

/**
 * Ranks papers by their posterior mean rank, with graders as a mixture of Mallows models that is learned from the
 * rankings themselves. A grader is never linked to her own paper. The staff's scores constrain the order.
 *
 * @param sweeps how many each of {@link #CHAINS} chains keeps, or 0 for the defaults
 */
record Bayes(int sweeps) implements Rule {
    static final int CHAINS = 16;
    static final int MAX_SWEEPS = 1_000_000;

    /** A simulation averages over many exams, so one short chain does for each. */
    private static final Sampler.Effort QUICK = new Sampler.Effort(1, 25, 200);

    private static final int LEAST_KEPT = 150;
    private static final int MOST_KEPT = 4000;
    /** A small class is cheap, and a swap in it costs more percentiles, so it gets this many comparisons' work. */
    private static final double LEAST_WORK = 6e7;

    private static final long MAX_COMPARISONS = 100_000_000;

    @Override
    public Standing rank(Rankings rankings, long seed) {
        Sampler.Effort effort = sweeps == 0 ? QUICK : thorough(rankings);
        return sample(rankings, paper -> true, effort, seed, Progress.NONE);
    }

    @Override
    public Standing rankClass(Rankings rankings, long seed, Progress progress) {
        int[] reviews = rankings.reviewCounts();
        return sample(rankings, paper -> reviews[paper] > 0, thorough(rankings), seed, progress);
    }

    private Sampler.Effort thorough(Rankings rankings) {
        double work = comparisons(rankings) + 10.0 * rankings.papers() + 200;
        int kept = sweeps > 0 ? sweeps : (int) Math.max(LEAST_KEPT, Math.min(MOST_KEPT, LEAST_WORK / CHAINS / work));
        return new Sampler.Effort(CHAINS, Math.max(QUICK.discarded(), kept / 10), kept);
    }

    private static Standing sample(
            Rankings rankings, IntPredicate ranked, Sampler.Effort effort, long seed, Progress progress) {
        checkComparisons(comparisons(rankings));
        CanonicalForm form = new CanonicalForm(rankings, ranked);
        Standing borda = new Borda().rank(form.rankings(), seed);
        double[] start =
                IntStream.range(0, borda.papers()).mapToDouble(borda::score).toArray();
        Sampler sampler = new Sampler(form.rankings(), start, effort, seed, progress);
        Standing standing = Standing.of(form.ofPapers(sampler.meanRanks()));
        return standing.with(new Posterior(form, sampler, standing.ranks()));
    }

    private static long comparisons(Rankings rankings) {
        return IntStream.range(0, rankings.graders())
                .mapToLong(rankings::bundleSize)
                .map(size -> size * (size - 1))
                .sum();
    }

    private static void checkComparisons(long comparisons) {
        if (comparisons > MAX_COMPARISONS) {
            throw new BadInputException("bayes takes at most " + MAX_COMPARISONS / 2
                    + " compared pairs, and this class has " + comparisons / 2 + "; use borda or plackett-luce");
        }
    }

    @Override
    public void checkSize(int students, int bundleSize) {
        checkComparisons((long) students * bundleSize * (bundleSize - 1));
    }

    @Override
    public double estimatedNanos(int bundleSize) {
        return (QUICK.discarded() + QUICK.kept()) * (100 + 10.0 * bundleSize * (bundleSize - 1));
    }

    @Override
    public String scoreName() {
        return "mean_rank";
    }
}
