package org.bundlerank.theory;

import java.util.List;
import org.bundlerank.model.Objective;

/** The matrix M(i, j) = the integral of f(x, y) b(i, x) b(j, y) over an objective's pairs, for a {@link Bernstein} b. */
final class PairIntegrals {
    private PairIntegrals() {}

    static double[][] of(Objective objective, Bernstein basis) {
        int degree = basis.degree();
        double[][] integrals = new double[degree + 1][degree + 1];
        for (Quadrature.Node x : outerNodes(objective, degree)) {
            double[] inner = new double[degree + 1];
            for (Quadrature.Node y : innerNodes(objective, degree, x.x())) {
                Vectors.addScaled(inner, y.weight() * objective.importance(x.x(), y.x()), basis.at(y.x()));
            }
            double[] outer = basis.at(x.x());
            for (int i = 0; i <= degree; i++) {
                Vectors.addScaled(integrals[i], x.weight() * outer[i], inner);
            }
        }
        return integrals;
    }

    private static List<Quadrature.Node> outerNodes(Objective objective, int degree) {
        double from = objective.region().alpha().doubleValue();
        double to = objective.region().lastX().doubleValue();
        if (objective.shape() != Objective.Shape.CUSTOM) {
            return Quadrature.exact(from, to, 2 * degree + 2);
        }
        return Quadrature.adaptive(from, to, 2 * degree + 2, x -> {
            double total = 0;
            for (Quadrature.Node y : innerNodes(objective, 0, x)) {
                total += y.weight() * objective.importance(x, y.x());
            }
            return total;
        });
    }

    private static List<Quadrature.Node> innerNodes(Objective objective, int degree, double x) {
        double from = x + objective.region().gamma().doubleValue();
        double to = objective.region().delta().doubleValue();
        return objective.shape() == Objective.Shape.CUSTOM
                ? Quadrature.adaptive(from, to, degree, y -> objective.importance(x, y))
                : Quadrature.exact(from, to, degree + 1);
    }
}
