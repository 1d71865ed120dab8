package org.bundlerank.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.bundlerank.model.NoiseMatrix;
import org.bundlerank.model.Objective;
import org.bundlerank.model.Type;
import org.junit.jupiter.api.Test;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
class SolverTest {
    @Property(tries = 60, seed = "1")
    void subsetSearchMatchesEveryPermutation(@ForAll @IntRange(min = 1, max = 8) int size, @ForAll long seed) {
        double[][] margins = randomMargins(size, seed);
        assertThat(value(margins, SubsetSearch.order(margins))).isCloseTo(bruteForce(margins, 0), within(1e-12));
    }

    @Property(tries = 40, seed = "2")
    void noSingleMoveImprovesOnInsertionSearch(@ForAll @IntRange(min = 2, max = 20) int size, @ForAll long seed) {
        double[][] margins = randomMargins(size, seed);
        int[] order = InsertionSearch.order(margins);
        assertThat(order).containsExactlyInAnyOrder(IntStream.range(0, size).toArray());
        for (int move = 0; move < size * size; move++) {
            List<Integer> moved = new ArrayList<>(Arrays.stream(order).boxed().toList());
            moved.add(move / size, moved.remove(move % size));
            assertThat(value(margins, moved.stream().mapToInt(i -> i).toArray())).isLessThan(value(margins, order) + 1e-9);
        }
    }

    @Test
    void theWholeSolverMatchesAllOrderingsOfTenTypes() {
        Random random = new Random(3);
        List<Type> types = Type.all(3);
        int withCycles = 0;
        for (int instance = 0; instance < 300 && withCycles < 4; instance++) {
            double[][] rows = new double[3][3];
            double left = 1;
            for (int part = 0; part < 4; part++) {
                List<Integer> permutation = new ArrayList<>(List.of(0, 1, 2));
                Collections.shuffle(permutation, random);
                double share = part == 3 ? left : left * random.nextDouble();
                left -= share;
                for (int j = 0; j < 3; j++) {
                    rows[permutation.get(j)][j] += share;
                }
            }
            Theory theory = Theory.of(NoiseMatrix.of(rows));
            Optimum optimum = theory.optimize(Objective.ALL2ALL);
            if (optimum.largestComponent() > 1 || instance < 2) {
                withCycles += optimum.largestComponent() > 1 ? 1 : 0;
                double[][] weights = types.stream().map(s -> types.stream()
                        .mapToDouble(t -> theory.weight(s, t, Objective.ALL2ALL)).toArray()).toArray(double[][]::new);
                double ties = IntStream.range(0, 10).mapToDouble(i -> weights[i][i] / 2).sum();
                double best = 200 * (bruteForce(weights, 0) + ties);
                assertThat(optimum.percent()).isCloseTo(best, within(1e-9));
                assertThat(theory.optimize(Objective.ALL2ALL, Theory.Method.PAPER).percent()).isCloseTo(best, within(1e-9));
            }
        }
        assertThat(withCycles).isEqualTo(4);
    }

    private static double bruteForce(double[][] weights, int placed) {
        double best = placed == (1 << weights.length) - 1 ? 0 : Double.NEGATIVE_INFINITY;
        for (int next = 0; next < weights.length; next++) {
            if ((placed >> next & 1) == 0) {
                double gain = 0;
                for (int earlier = 0; earlier < weights.length; earlier++) {
                    gain += (placed >> earlier & 1) * weights[earlier][next];
                }
                best = Math.max(best, gain + bruteForce(weights, placed | 1 << next));
            }
        }
        return best;
    }

    private static double value(double[][] margins, int[] order) {
        return IntStream.range(0, order.length).mapToDouble(b -> IntStream.range(0, b).mapToDouble(a -> margins[order[a]][order[b]]).sum()).sum();
    }

    private static double[][] randomMargins(int size, long seed) {
        Random random = new Random(seed);
        double[][] margins = new double[size][size];
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < a; b++) {
                margins[a][b] = random.nextGaussian();
                margins[b][a] = -margins[a][b];
            }
        }
        return margins;
    }
}
