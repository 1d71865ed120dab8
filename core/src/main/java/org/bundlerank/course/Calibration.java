package org.bundlerank.course;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bundlerank.model.BadInputException;
import org.bundlerank.model.FieldRecord;
import org.bundlerank.model.Internal;
import org.bundlerank.model.NoiseMatrix;
import org.bundlerank.model.Objective;
import org.bundlerank.model.Progress;
import org.bundlerank.model.Rankings;
import org.bundlerank.model.TypeOrdering;
import org.bundlerank.random.RandomKey;
import org.bundlerank.random.RandomStream;
import org.bundlerank.theory.Optimum;
import org.bundlerank.theory.Theory;

/** A noise matrix estimated from graders who ranked papers whose true order is known, and how far to trust it. */
@Internal
public final class Calibration {
    private static final int SUBSETS = 50;
    private static final int MAX_BUNDLE_SIZE = 8;

    /** A figure, with the ends of its 90% interval. */
    public record Estimate(double value, double low, double high) {
        static Estimate of(DoubleStream draws) {
            double[] sorted = draws.sorted().toArray();
            int tail = sorted.length / 20;
            return new Estimate(
                    Arrays.stream(sorted).average().orElseThrow(), sorted[tail], sorted[sorted.length - 1 - tail]);
        }
    }

    /** What to expect in a large class of such graders, in percent and in points. */
    public record Outlook(Estimate borda, Estimate learned, Estimate gain) {}

    private final int bundleSize;

    /** Each grader's own matrix, flattened, in an order that does not depend on a file's. */
    private final List<double[]> graders;

    private Calibration(int bundleSize, Stream<double[]> graders) {
        this.bundleSize = bundleSize;
        this.graders = graders.sorted(Arrays::compare).toList();
    }

    public static Calibration of(List<FieldRecord> students) {
        int k = students.get(0).bundleSize();
        checkBundleSize(k);
        double[] bestFirst = IntStream.range(0, k).asDoubleStream().toArray();
        return new Calibration(
                k,
                students.stream()
                        .map(student -> matrix(
                                IntStream.rangeClosed(1, k)
                                        .mapToDouble(student::position)
                                        .toArray(),
                                bestFirst)));
    }

    /**
     * Uses the graders who ranked at least a number of staff-scored papers; 0 means the usual number. One who ranked
     * more counts through random subsets of that size.
     */
    public static Calibration of(Rankings rankings, double[] scores, int askedSize, long seed) {
        List<int[]> scored = IntStream.range(0, rankings.graders())
                .mapToObj(grader -> IntStream.range(0, rankings.bundleSize(grader))
                        .map(i -> rankings.firstReview(grader) + i)
                        .filter(review -> !Double.isNaN(scores[rankings.paper(review)]))
                        .toArray())
                .toList();
        int k = askedSize != 0
                ? askedSize
                : Math.max(
                        2,
                        Math.min(
                                MAX_BUNDLE_SIZE,
                                Reviews.mostCommon(scored.stream().mapToInt(own -> own.length))));
        checkBundleSize(k);
        RandomStream random = RandomKey.of("calibration", seed).stream(0, "subsets");
        List<double[]> graders = new ArrayList<>();
        for (int[] reviews : scored) {
            int subsets = reviews.length > k ? SUBSETS : reviews.length / k;
            double[] mean = new double[k * k];
            for (int subset = 0; subset < subsets; subset++) {
                random.shuffle(reviews, reviews.length);
                double[] own = matrix(
                        Arrays.stream(reviews, 0, k)
                                .mapToDouble(rankings::position)
                                .toArray(),
                        Arrays.stream(reviews, 0, k)
                                .mapToDouble(review -> -scores[rankings.paper(review)])
                                .toArray());
                Arrays.setAll(mean, cell -> mean[cell] + own[cell] / subsets);
            }
            if (subsets > 0) {
                graders.add(mean);
            }
        }
        if (graders.isEmpty()) {
            throw new BadInputException("no grader ranked " + k + " papers that have staff scores");
        }
        return new Calibration(k, graders.stream());
    }

    private static void checkBundleSize(int k) {
        if (k < 2 || k > MAX_BUNDLE_SIZE) {
            throw new BadInputException("a calibration needs bundles of 2 to " + MAX_BUNDLE_SIZE + ", not " + k);
        }
    }

    /** A tie, of the grader's or of the staff's, is spread evenly over the places that it spans. */
    private static double[] matrix(double[] given, double[] truth) {
        int k = given.length;
        double[] cells = new double[k * k];
        for (int paper = 0; paper < k; paper++) {
            int[] positions = places(given, given[paper]);
            int[] trueRanks = places(truth, truth[paper]);
            for (int position : positions) {
                for (int trueRank : trueRanks) {
                    cells[position * k + trueRank] += 1.0 / (positions.length * trueRanks.length);
                }
            }
        }
        return cells;
    }

    private static int[] places(double[] values, double own) {
        return IntStream.range(
                        (int) Arrays.stream(values).filter(value -> value < own).count(), (int) Arrays.stream(values)
                                .filter(value -> value <= own)
                                .count())
                .toArray();
    }

    public int graders() {
        return graders.size();
    }

    public NoiseMatrix matrix() {
        return mean(graders);
    }

    private NoiseMatrix mean(List<double[]> sample) {
        return NoiseMatrix.tabulate(
                bundleSize,
                (position, trueRank) -> sample.stream()
                                .mapToDouble(cells -> cells[(position - 1) * bundleSize + trueRank - 1])
                                .sum()
                        / sample.size());
    }

    /**
     * A rule looks better on the graders that it was learned from than it is. Each resample measures by how much, with
     * the whole sample standing in for the truth, and that error is taken off the whole sample's own figure.
     */
    public Outlook outlook(Objective objective, int resamples, long seed, Progress progress) {
        Theory whole = Theory.of(matrix());
        TypeOrdering bordaOrder = TypeOrdering.borda(bundleSize);
        double borda = whole.predict(bordaOrder, objective);
        double learned = whole.optimize(objective).percent();
        RandomKey key = RandomKey.of("calibration", seed);
        AtomicLong done = new AtomicLong();
        List<double[]> draws = IntStream.range(0, resamples)
                .parallel()
                .mapToObj(number -> {
                    RandomStream random = key.stream(number, "resample");
                    Theory sample = Theory.of(mean(Stream.generate(() -> graders.get(random.below(graders.size())))
                            .limit(graders.size())
                            .toList()));
                    Optimum optimum = sample.optimize(objective);
                    double[] draw = {
                        borda - (sample.predict(bordaOrder, objective) - borda),
                        learned - (optimum.percent() - whole.predict(optimum.ordering(), objective))
                    };
                    progress.report(done.incrementAndGet(), resamples);
                    return draw;
                })
                .toList();
        return new Outlook(
                Estimate.of(draws.stream().mapToDouble(draw -> Math.min(100, draw[0]))),
                Estimate.of(draws.stream().mapToDouble(draw -> Math.min(100, draw[1]))),
                Estimate.of(draws.stream().mapToDouble(draw -> draw[1] - draw[0])));
    }
}
