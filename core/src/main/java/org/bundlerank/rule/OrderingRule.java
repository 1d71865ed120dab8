package org.bundlerank.rule;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bundlerank.model.BadInputException;
import org.bundlerank.model.Rankings;
import org.bundlerank.model.Type;
import org.bundlerank.model.TypeOrdering;

/** Ranks papers by the place of their type in an ordering. */
record OrderingRule(TypeOrdering ordering) implements Rule {
    @Override
    public Standing rank(Rankings rankings, long seed) {
        int k = ordering.bundleSize();
        int[][] positions = new int[rankings.papers()][k];
        int[] reviews = new int[rankings.papers()];
        for (int review = 0; review < rankings.reviews(); review++) {
            int paper = rankings.paper(review);
            if (reviews[paper] < k) {
                positions[paper][reviews[paper]] = (int) rankings.position(review);
            }
            reviews[paper]++;
        }
        boolean regular = Arrays.stream(reviews).allMatch(count -> count == k)
                && IntStream.range(0, rankings.reviews())
                        .allMatch(review -> rankings.position(review) == review % k + 1);
        if (!regular) {
            throw new BadInputException(
                    "the ordering needs " + k + " reviews of every paper, in untied bundles of " + k);
        }
        return Standing.of(Arrays.stream(positions)
                .mapToDouble(type -> ordering.place(Type.of(type)))
                .toArray());
    }

    @Override
    public Optional<TypeOrdering> typeOrdering(int bundleSize) {
        if (bundleSize != ordering.bundleSize()) {
            throw new BadInputException(
                    "the ordering is for bundles of " + ordering.bundleSize() + ", not " + bundleSize);
        }
        return Optional.of(ordering);
    }
}
