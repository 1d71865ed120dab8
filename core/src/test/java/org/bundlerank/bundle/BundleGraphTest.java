package org.bundlerank.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.bundlerank.ChiSquare;
import org.bundlerank.random.RandomKey;
import org.junit.jupiter.api.Test;

class BundleGraphTest {
    @Property(tries = 400, seed = "1")
    void isRegularWithoutSelfGradingOrRepeats(
            @ForAll @IntRange(min = 2, max = 30) int k,
            @ForAll @IntRange(min = 0, max = 9) int bits,
            @ForAll long seed) {
        int n = k + 1 + new Random(seed).nextInt(1 << bits);
        BundleGraph graph = new BundleGraph(n, k);
        graph.draw(RandomKey.of(seed).stream(1, "test"));
        for (int[] slot : graph.papers()) {
            assertThat(Arrays.stream(slot).sorted().toArray())
                    .isEqualTo(IntStream.range(0, n).toArray());
        }
        for (int grader = 0; grader < n; grader++) {
            assertThat(bundle(graph.papers(), grader)).hasSize(k).doesNotContain(grader);
        }
    }

    @Test
    void favoursNoPairEvenWhenNearlyComplete() {
        List<Integer> drawn = new ArrayList<>();
        List<Integer> uniform = new ArrayList<>();
        Random random = new Random(1);
        BundleGraph graph = new BundleGraph(6, 4);
        for (int exam = 0; exam < 120_000; exam++) {
            graph.draw(RandomKey.of(1).stream(exam, "test"));
            int grader = exam % 6;
            drawn.add(6 * grader
                    + 15
                    - grader
                    - bundle(graph.papers(), grader).stream().mapToInt(i -> i).sum());
            uniform.add(6 * grader + (grader + 1 + random.nextInt(5)) % 6);
        }
        assertThat(ChiSquare.pValue(drawn, uniform)).isGreaterThan(ChiSquare.LEVEL);
    }

    @Test
    void hasAsManyShortCyclesAsWholeMatchingsByRejection() {
        int n = 30;
        Random random = new Random(1);
        BundleGraph graph = new BundleGraph(n, 3);
        List<Integer> drawn = new ArrayList<>();
        List<Integer> literal = new ArrayList<>();
        for (int exam = 0; exam < 4000; exam++) {
            graph.draw(RandomKey.of(1).stream(exam, "test"));
            drawn.add(fourCycles(graph.papers()));
            List<int[]> matchings =
                    new ArrayList<>(List.of(IntStream.range(0, n).toArray()));
            while (matchings.size() <= 3) {
                List<Integer> papers =
                        new ArrayList<>(IntStream.range(0, n).boxed().toList());
                Collections.shuffle(papers, random);
                if (matchings.stream()
                        .noneMatch(used -> IntStream.range(0, n).anyMatch(g -> used[g] == papers.get(g)))) {
                    matchings.add(papers.stream().mapToInt(i -> i).toArray());
                }
            }
            literal.add(fourCycles(matchings.stream().skip(1).toArray(int[][]::new)));
        }
        assertThat(ChiSquare.pValue(drawn, literal)).isGreaterThan(ChiSquare.LEVEL);
    }

    @Test
    void repairSaysWhenNoArrangementExists() {
        assertThat(Matching.repair(
                        new int[] {0, 1, 2},
                        new int[] {1},
                        1,
                        (grader, paper) -> grader == 2 || paper == 0,
                        RandomKey.of(1).stream(1, "test")))
                .isFalse();
    }

    private static int fourCycles(int[][] papers) {
        int n = papers[0].length;
        long[] bundles = IntStream.range(0, n)
                .mapToLong(g ->
                        Arrays.stream(papers).mapToLong(slot -> 1L << slot[g]).sum())
                .toArray();
        return IntStream.range(0, n)
                .flatMap(a -> IntStream.range(0, a).map(b -> Long.bitCount(bundles[a] & bundles[b])))
                .map(shared -> shared * (shared - 1) / 2)
                .sum();
    }

    private static Set<Integer> bundle(int[][] papers, int grader) {
        return Arrays.stream(papers).map(slot -> slot[grader]).collect(Collectors.toSet());
    }
}
