package org.bundlerank.theory;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.bundlerank.model.BadInputException;
import org.bundlerank.model.Conduct;
import org.bundlerank.model.Internal;
import org.bundlerank.model.NoiseMatrix;
import org.bundlerank.model.Objective;
import org.bundlerank.model.Progress;
import org.bundlerank.model.Type;
import org.bundlerank.model.TypeOrdering;
import org.bundlerank.model.TypeTable;
import org.jspecify.annotations.Nullable;

/**
 * The framework of Caragiannis, Krimpas and Voudouris, "How effective can simple ordinal peer grading be?", section 3,
 * for one noise matrix. The class is infinite, and a paper is its true rank x in [0, 1], where 0 is the best.
 *
 * <p>Instances are thread-safe and remember the optima that they have found.
 */
public final class Theory {
    /** How to order the types inside a strongly connected component. */
    public enum Method {
        /** Exactly up to 14 types, and by local search beyond. */
        BEST,
        /** As the paper does: exactly up to 10 types, and by Borda beyond. */
        PAPER
    }

    private record Problem(Objective objective, Method method) {}

    private record Weighted(Objective objective, Weights weights) {}

    private final NoiseMatrix noise;
    private final double dropout;
    private final int bundleSize;
    private final TypeProbabilities probabilities;
    private final Map<Problem, Optimum> optima = new HashMap<>();
    /** Weights are large, so only the latest are kept. */
    private @Nullable Weighted latest;

    private Progress progress = Progress.NONE;

    private Theory(NoiseMatrix noise, double dropout) {
        this.noise = noise;
        this.dropout = dropout;
        bundleSize = noise.bundleSize();
        probabilities = new TypeProbabilities(noise, dropout);
    }

    /** Returns the theory of graders who err as a noise matrix says, in bundles of at most ten. */
    public static Theory of(NoiseMatrix noise) {
        return new Theory(noise, 0);
    }

    /** Returns the theory of such graders, when some hand in nothing, rank at random or reverse their ranking. */
    public static Theory of(NoiseMatrix honest, Conduct conduct) {
        return new Theory(conduct.distort(honest), conduct.dropout());
    }

    /** Has each search for an ordering report its progress. */
    @Internal
    public synchronized Theory reportingTo(Progress listener) {
        progress = listener;
        return this;
    }

    /** Returns Borda's ordering of this theory's types. */
    public TypeOrdering borda() {
        return TypeOrdering.borda(bundleSize, dropout > 0);
    }

    /** Returns the noise matrix of the rankings that are handed in. */
    public NoiseMatrix noiseMatrix() {
        return noise;
    }

    /** Returns the bundle size k. */
    public int bundleSize() {
        return bundleSize;
    }

    /** Returns the probability that the paper of true rank x, from 0 to 1, gets a type. */
    public double probability(Type type, double x) {
        if (!(x >= 0 && x <= 1)) {
            throw new BadInputException("a true rank must be from 0 to 1, not " + x);
        }
        return Vectors.dot(
                probabilities.coefficients(index(type)), probabilities.basis().at(x));
    }

    /** Returns W, the integral over x &lt; y of f(x, y) Pr[x gets the first type] Pr[y gets the second]. */
    public double weight(Type first, Type second, Objective objective) {
        return weights(objective).weight(index(first), index(second));
    }

    /** Returns the percentage of an objective's pairs that an ordering is expected to get right. */
    public double predict(TypeOrdering ordering, Objective objective) {
        ordering.checkBundleSize(bundleSize);
        if (dropout > 0 && !ordering.allowsDropout()) {
            throw new BadInputException("with dropout, an ordering must also hold the types of fewer reviews");
        }
        return weights(objective)
                .percent(probabilities.types().stream()
                        .mapToInt(type -> ordering.place(type) - 1)
                        .toArray());
    }

    /** Returns the best ordering for an objective, by {@link Method#BEST}. */
    public Optimum optimize(Objective objective) {
        return optimize(objective, Method.BEST);
    }

    /** Returns the best ordering that a method finds for an objective. */
    public synchronized Optimum optimize(Objective objective, Method method) {
        return optima.computeIfAbsent(
                new Problem(objective, method),
                problem -> new OrderingSolver(probabilities, weights(objective), progress).solve(method));
    }

    /** Returns a near-optimal ordering quickly, with no bound. It is for bundles of seven or more. */
    @Internal
    public TypeOrdering approximate(Objective objective) {
        return TypeOrdering.of(
                Arrays.stream(RoughOrder.refine(RoughOrder.byMeanTrueRank(probabilities), weights(objective)))
                        .mapToObj(probabilities.types()::get)
                        .toList());
    }

    private synchronized Weights weights(Objective objective) {
        if (latest == null || !latest.objective().equals(objective)) {
            latest = new Weighted(objective, new Weights(probabilities, objective));
        }
        return latest.weights();
    }

    private int index(Type type) {
        TypeTable table = TypeTable.of(bundleSize);
        int index = table.number(type) - (dropout > 0 ? 0 : table.firstComplete());
        if (index < 0) {
            throw new BadInputException("the type " + type + " does not have " + bundleSize + " positions");
        }
        return index;
    }
}
