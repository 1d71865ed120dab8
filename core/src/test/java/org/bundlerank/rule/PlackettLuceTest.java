package org.bundlerank.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bundlerank.model.Rankings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlackettLuceTest {
    /** The strengths are from choix 0.4.1: mm_rankings(n, rankings, alpha=1, tol=1e-14), which centres them. */
    @ParameterizedTest
    @CsvSource({
        "012 1345 502 2410 30 43521, -0.3498874 -0.2519958 -0.5453602 0.6433226 0.4880870 0.0158338",
        "01 12 23 34, 0.3919236 0.0938901 0.0320820 -0.0494689 -0.4684268",
    })
    void matchesChoix(String graders, String strengths) {
        double[] expected = Arrays.stream(strengths.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        Rankings.Builder rankings = Rankings.builder(expected.length);
        Arrays.stream(graders.split(" "))
                .forEach(ranking ->
                        rankings.add(ranking.chars().map(digit -> digit - '0').toArray()));
        Standing standing = Rules.plackettLuce().rank(rankings.build(), 1);
        double mean = IntStream.range(0, expected.length)
                .mapToDouble(standing::score)
                .average()
                .orElseThrow();
        assertThat(IntStream.range(0, expected.length)
                        .mapToDouble(paper -> mean - standing.score(paper))
                        .toArray())
                .containsExactly(expected, within(2e-7));
    }

    @Test
    void tiedWinnersAreEachPickedFromTheWholeBundle() {
        // With weights w, w and v that sum to 3: w = (1 + 1) / (1 + 2/3) and v = 1 / (1 + 2/3).
        Standing standing = Rules.plackettLuce()
                .rank(
                        Rankings.builder(3)
                                .add(new int[] {0, 1, 2}, new double[] {1, 1, 2})
                                .build(),
                        1);
        assertThat(IntStream.range(0, 3)
                        .mapToDouble(paper -> Math.exp(-standing.score(paper)))
                        .toArray())
                .containsExactly(new double[] {1.2, 1.2, 0.6}, within(1e-7));
    }
}
