package org.bundlerank.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.bundlerank.model.Type;
import org.bundlerank.model.TypeOrdering;

/** Solves the feedback arc set problem of the paper's Theorem 2, one strongly connected component at a time. */
final class OrderingSolver {
    private static final int PAPER_EXACT_SIZE = 10;
    private static final int BEST_EXACT_SIZE = 14;
    private static final int WINDOW = 1024;
    private static final int MAX_SWEEPS = 8;

    private final TypeProbabilities probabilities;
    private final Weights weights;

    OrderingSolver(TypeProbabilities probabilities, Weights weights) {
        this.probabilities = probabilities;
        this.weights = weights;
    }

    Optimum solve(Theory.Method method) {
        List<Type> types = probabilities.types();
        double[] meanRanks = IntStream.range(0, types.size())
                .mapToDouble(probabilities::meanTrueRank)
                .toArray();
        int[] roughOrder = sorted(IntStream.range(0, types.size()), type -> meanRanks[type]);
        CriticalPairs graph = new CriticalPairs(weights, roughOrder);

        List<Type> bestFirst = new ArrayList<>();
        List<Integer> sizes = new ArrayList<>();
        int[] levels = new int[types.size()];
        for (int[] nodes : Components.of(graph)) {
            sizes.add(nodes.length);
            for (int type : order(select(roughOrder, nodes), method)) {
                levels[type] = bestFirst.size();
                bestFirst.add(types.get(type));
            }
        }
        double percent = weights.percent(levels);
        // With no cycle the two are one number, summed in two orders.
        double bound = Math.max(percent, 50 + weights.asPercent(graph.totalMargin()) / 2);
        return new Optimum(TypeOrdering.of(bestFirst), percent, bound, sizes);
    }

    private int[] order(int[] component, Theory.Method method) {
        if (component.length == 1) {
            return component;
        }
        if (component.length <= (method == Theory.Method.PAPER ? PAPER_EXACT_SIZE : BEST_EXACT_SIZE)) {
            return select(component, SubsetSearch.order(Margins.among(weights, component)));
        }
        if (method == Theory.Method.PAPER) {
            return sorted(
                    Arrays.stream(component).sorted(),
                    type -> Arrays.stream(probabilities.types().get(type).positions())
                            .sum());
        }
        return improve(component);
    }

    /** Types move only a short way from the rough order, so overlapping windows spare a table of all margins. */
    private int[] improve(int[] component) {
        int[] order = component.clone();
        for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
            int[] before = order.clone();
            for (int start = 0; start == 0 || start + WINDOW / 2 < order.length; start += WINDOW / 2) {
                int[] window = Arrays.copyOfRange(order, start, Math.min(order.length, start + WINDOW));
                int[] improved = select(window, InsertionSearch.order(Margins.among(weights, window)));
                System.arraycopy(improved, 0, order, start, improved.length);
            }
            if (Arrays.equals(before, order)) {
                break;
            }
        }
        return order;
    }

    private static int[] select(int[] values, int[] indices) {
        return Arrays.stream(indices).map(index -> values[index]).toArray();
    }

    private static int[] sorted(IntStream types, ToDoubleFunction<Integer> key) {
        return types.boxed()
                .sorted(Comparator.comparingDouble(key))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
