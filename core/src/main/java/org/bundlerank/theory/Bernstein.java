package org.bundlerank.theory;

/**
 * The basis b(i, x) = C(d, i) x^i (1 - x)^(d - i) for polynomials of degree d. Every probability in the theory has
 * non-negative coefficients in it, so sums never cancel and doubles are enough.
 */
final class Bernstein {
    private final double[] binomials;

    Bernstein(int degree) {
        binomials = new double[degree + 1];
        binomials[0] = 1;
        for (int i = 1; i <= degree; i++) {
            binomials[i] = binomials[i - 1] * (degree - i + 1) / i;
        }
    }

    int degree() {
        return binomials.length - 1;
    }

    double binomial(int i) {
        return binomials[i];
    }

    /** Returns every basis polynomial's value at x. */
    double[] at(double x) {
        double[] values = new double[binomials.length];
        double power = 1;
        for (int i = 0; i < values.length; i++) {
            values[i] = binomials[i] * power;
            power *= x;
        }
        power = 1;
        for (int i = values.length - 1; i >= 0; i--) {
            values[i] *= power;
            power *= 1 - x;
        }
        return values;
    }
}
