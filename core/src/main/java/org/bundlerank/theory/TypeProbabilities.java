package org.bundlerank.theory;

import java.util.Arrays;
import java.util.List;
import org.bundlerank.model.NoiseMatrix;
import org.bundlerank.model.Type;
import org.bundlerank.model.TypeTable;

/**
 * For each type s, the polynomial Pr[x has type s] = N(s) prod over i of Pr[x is placed at s(i)], of degree k(k - 1),
 * as {@link Bernstein} coefficients. N(s) counts the orders in which the positions can arrive. A review that never
 * comes is one more position, whose chance does not depend on x.
 */
final class TypeProbabilities {
    private final List<Type> types;
    private final Bernstein basis;
    private final double[][] coefficients;

    TypeProbabilities(NoiseMatrix noise, double dropout) {
        int k = noise.bundleSize();
        types = TypeTable.of(k).types(dropout > 0);
        basis = new Bernstein(k * (k - 1));
        // With the binomials folded into the coefficients, a product of polynomials is a plain convolution.
        Bernstein trueRank = new Bernstein(k - 1);
        double[][] placedAt = new double[k + 1][k];
        for (int j = 0; j < k; j++) {
            for (int i = 0; i < k; i++) {
                placedAt[i][j] = (1 - dropout) * noise.probability(i + 1, j + 1) * trueRank.binomial(j);
            }
            placedAt[k][j] = dropout * trueRank.binomial(j);
        }
        coefficients = types.stream().map(type -> expand(type, placedAt)).toArray(double[][]::new);
    }

    private double[] expand(Type type, double[][] placedAt) {
        int[] positions = Arrays.copyOf(type.positions(), placedAt.length - 1);
        Arrays.fill(positions, type.reviews(), positions.length, placedAt.length);
        double[] product = {1};
        double orders = 1;
        int repeats = 0;
        for (int i = 0; i < positions.length; i++) {
            repeats = i > 0 && positions[i] == positions[i - 1] ? repeats + 1 : 1;
            orders = orders * (i + 1) / repeats;
            product = Vectors.convolve(product, placedAt[positions[i] - 1]);
        }
        for (int i = 0; i < product.length; i++) {
            product[i] *= orders / basis.binomial(i);
        }
        return product;
    }

    List<Type> types() {
        return types;
    }

    Bernstein basis() {
        return basis;
    }

    double[] coefficients(int type) {
        return coefficients[type];
    }

    /** Returns the mean true rank of the papers that have a type. */
    double meanTrueRank(int type) {
        double moment = 0;
        for (int i = 0; i <= basis.degree(); i++) {
            moment += coefficients[type][i] * (i + 1) / (basis.degree() + 2);
        }
        return moment / Vectors.sum(coefficients[type]);
    }
}
