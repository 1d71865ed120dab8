package org.bundlerank.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import org.apache.commons.math3.fraction.BigFraction;
import org.bundlerank.model.NoiseMatrix;
import org.bundlerank.model.Objective;
import org.bundlerank.model.Type;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expands the paper's polynomials in fractions and integrates them term by term. */
class ExactWeightsTest {
    private static final int[][] TENTHS = {{6, 3, 1}, {1, 5, 4}, {3, 2, 5}};
    private static final Theory THEORY = Theory.of(NoiseMatrix.tabulate(3, (i, j) -> TENTHS[i - 1][j - 1] / 10.0));

    @ParameterizedTest
    @CsvSource({
        "all2all,0,100,0,100",
        "th-10,0,10,0,100",
        "acc-5,0,95,5,100",
        "region:0.1:0.6:0.15:0.9,10,60,15,90",
        "region:0.1:0.9:0.2:0.7,10,50,20,70"
    })
    void regions(String name, int alpha, int beta, int gamma, int delta) {
        for (Type s : Type.all(3)) {
            for (Type t : Type.all(3)) {
                double exact = integral(probability(s), probability(t), alpha, beta, gamma, delta)
                        .doubleValue();
                assertThat(THEORY.weight(s, t, Objective.parse(name))).isCloseTo(exact, withinPercentage(1e-11));
            }
        }
    }

    @Test
    void gap() {
        BigFraction[] x = {BigFraction.ZERO, BigFraction.ONE};
        for (Type s : Type.all(3)) {
            for (Type t : Type.all(3)) {
                BigFraction exact = integral(probability(s), times(x, probability(t)), 0, 100, 0, 100)
                        .subtract(integral(times(x, probability(s)), probability(t), 0, 100, 0, 100));
                assertThat(THEORY.weight(s, t, Objective.parse("gap")))
                        .isCloseTo(exact.doubleValue(), withinPercentage(1e-11));
            }
        }
    }

    private static BigFraction[] probability(Type type) {
        int[][] trueRankChances = {{1, -2, 1}, {0, 2, -2}, {0, 0, 1}};
        int[] positions = type.positions();
        long distinct = Arrays.stream(positions).distinct().count();
        BigFraction[] product = {new BigFraction(distinct == 3 ? 6 : distinct == 2 ? 3 : 1)};
        for (int position : positions) {
            BigFraction[] placed = zeros(3);
            for (int rank = 0; rank < 3; rank++) {
                for (int power = 0; power < 3; power++) {
                    placed[power] = placed[power].add(
                            new BigFraction(TENTHS[position - 1][rank] * trueRankChances[rank][power], 10));
                }
            }
            product = times(product, placed);
        }
        return product;
    }

    private static BigFraction integral(
            BigFraction[] ofX, BigFraction[] ofY, int alpha, int beta, int gamma, int delta) {
        BigFraction[] inner = zeros(ofY.length + 1);
        BigFraction[] lowerPower = {BigFraction.ONE};
        for (int n = 0; n < ofY.length; n++) {
            lowerPower = times(lowerPower, new BigFraction[] {new BigFraction(gamma, 100), BigFraction.ONE});
            BigFraction scale = ofY[n].divide(n + 1);
            inner[0] = inner[0].add(scale.multiply(new BigFraction(delta, 100).pow(n + 1)));
            for (int i = 0; i < lowerPower.length; i++) {
                inner[i] = inner[i].subtract(scale.multiply(lowerPower[i]));
            }
        }
        BigFraction[] outer = times(ofX, inner);
        BigFraction total = BigFraction.ZERO;
        for (int n = 0; n < outer.length; n++) {
            BigFraction span = new BigFraction(beta, 100).pow(n + 1).subtract(new BigFraction(alpha, 100).pow(n + 1));
            total = total.add(outer[n].multiply(span).divide(n + 1));
        }
        return total;
    }

    private static BigFraction[] times(BigFraction[] a, BigFraction[] b) {
        BigFraction[] product = zeros(a.length + b.length - 1);
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b.length; j++) {
                product[i + j] = product[i + j].add(a[i].multiply(b[j]));
            }
        }
        return product;
    }

    private static BigFraction[] zeros(int length) {
        return Collections.nCopies(length, BigFraction.ZERO).toArray(BigFraction[]::new);
    }
}
