package org.bundlerank.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class AssignmentTest {
    /** Each paper has an author; the other students join random teams, or have no paper. */
    private static int[] owners(int papers, int others, long seed) {
        Random random = new Random(seed);
        int teams = 1 + random.nextInt(papers + 1);
        return IntStream.range(0, papers + others)
                .map(student -> student < papers ? student : random.nextInt(teams) - 1)
                .toArray();
    }

    private static void assertValid(Assignment assignment, int[] owners) {
        for (int grader = 0; grader < owners.length; grader++) {
            assertThat(assignment.bundle(grader)).doesNotHaveDuplicates().doesNotContain(owners[grader]);
        }
        assertThat(assignment.groups().count()).isOne();
    }

    @Property(tries = 2000, seed = "1")
    void bundlesAreValidEvenAndConnected(
            @ForAll @IntRange(min = 3, max = 25) int papers,
            @ForAll @IntRange(max = 30) int others,
            @ForAll @IntRange(min = 2, max = 8) int wanted,
            @ForAll long seed) {
        int size = Math.min(wanted, papers - 1);
        int[] owners = owners(papers, others, seed);
        Assignment assignment = new Assignment(owners, papers);
        assignment.complete(size, seed);
        assertValid(assignment, owners);
        assertThat(IntStream.range(0, owners.length).map(assignment::load)).containsOnly(size);
        int[] reviews = assignment.reviewCounts();
        int most = Arrays.stream(reviews).max().orElseThrow();
        for (int paper = 0; paper < papers; paper++) {
            int own = paper;
            long outsiders = Arrays.stream(owners).filter(owned -> owned != own).count();
            assertThat(reviews[paper]).isGreaterThanOrEqualTo((int) Math.min(most - 1, outsiders));
        }
    }

    @Property(tries = 1000, seed = "1")
    void latecomersCostOldGradersOnePaperAtMost(
            @ForAll @IntRange(min = 3, max = 30) int old,
            @ForAll @IntRange(max = 20) int late,
            @ForAll @IntRange(min = 2, max = 8) int wanted,
            @ForAll long seed) {
        int size = Math.min(wanted, old - 1);
        Assignment first = new Assignment(IntStream.range(0, old).toArray(), old);
        first.complete(size, seed);
        int[] owners = IntStream.range(0, old + late).toArray();
        Assignment second = new Assignment(owners, owners.length);
        IntStream.range(0, old).forEach(grader -> second.add(grader, first.bundle(grader)));
        second.complete(size, seed);
        assertValid(second, owners);
        IntStream.range(0, old)
                .forEach(grader -> assertThat(second.bundle(grader)).startsWith(first.bundle(grader)));
        assertThat(IntStream.of(owners).map(second::load)).allMatch(load -> load == size || load == size + 1);
        if (old + late * Math.min(size, late - 1) >= late * size) {
            assertThat(IntStream.of(second.reviewCounts())).allMatch(count -> count == size || count == size + 1);
        }
    }

    @Test
    void theOrderWithinABundleIsRandom() {
        Set<String> orders = new HashSet<>();
        for (int seed = 0; seed < 200; seed++) {
            Assignment assignment = new Assignment(new int[] {0, 1, 2, 3, -1}, 4);
            assignment.complete(3, seed);
            orders.add(Arrays.toString(assignment.bundle(0)));
        }
        assertThat(orders).hasSize(6);
    }
}
