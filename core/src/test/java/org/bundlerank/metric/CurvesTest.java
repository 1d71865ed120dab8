package org.bundlerank.metric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.bundlerank.random.RandomKey;
import org.bundlerank.random.RandomStream;
import org.junit.jupiter.api.Test;

class CurvesTest {
    @Property(tries = 40, seed = "1")
    void matchTheirDefinitions(@ForAll @IntRange(min = 3, max = 400) int n, @ForAll long seed) {
        RandomStream random = RandomKey.of(seed).stream(1, "test");
        int[] places = random.permutation(n);
        Curves curves = new Curves(n);
        curves.add(places, n, random);
        curves.add(places, n, random);
        for (Curves.Point point : Curves.points(curves.drain(), n)) {
            int x = (int) point.x();
            double expected = switch (point.curve()) {
                case "displacement" -> share(n, rank -> 100 * Math.abs(places[rank] - rank) >= x * n);
                case "interval-displacement" -> share(x * n / 100, rank -> places[rank] < x * n / 100);
                default -> share(n / 5, rank -> places[rank] >= (x - 5) * n / 100 && places[rank] < x * n / 100);
            };
            assertThat(point.y()).as(point.toString()).isCloseTo(expected, within(1e-9));
        }
    }

    @Test
    void tiesDoNotLeakTheTrueOrder() {
        Curves curves = new Curves(100_000);
        curves.add(new int[100_000], 1, RandomKey.of(1).stream(1, "test"));
        assertThat(Curves.points(curves.drain(), 100_000))
                .filteredOn(point -> point.curve().equals("top-20"))
                .hasSize(20)
                .allSatisfy(point ->
                        assertThat(point.y()).isCloseTo(5, within(4 * 100 * Math.sqrt(0.05 * 0.95 / 20_000))));
    }

    private static double share(int of, IntPredicate holds) {
        return 100.0 * IntStream.range(0, of).filter(holds).count() / of;
    }
}
