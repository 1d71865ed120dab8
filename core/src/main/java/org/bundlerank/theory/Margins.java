package org.bundlerank.theory;

import java.util.Arrays;

/** The margins W(s, t) - W(t, s) of any type s over a fixed list of types t, laid out so that the JIT vectorises. */
final class Margins {
    /** Weights closer than this ratio are equal but for round-off, as those of two symmetric types are. */
    private static final double TIE = 1e-12;

    private final Weights weights;
    private final double[][] better;
    private final double[][] worse;

    Margins(Weights weights, int[] types) {
        this.weights = weights;
        int terms = weights.better(0).length;
        better = new double[terms][types.length];
        worse = new double[terms][types.length];
        for (int t = 0; t < types.length; t++) {
            for (int i = 0; i < terms; i++) {
                better[i][t] = weights.better(types[t])[i];
                worse[i][t] = weights.worse(types[t])[i];
            }
        }
    }

    /** Returns the square table of margins among some types. */
    static double[][] among(Weights weights, int[] types) {
        Margins margins = new Margins(weights, types);
        return Arrays.stream(types).parallel().mapToObj(margins::of).toArray(double[][]::new);
    }

    double[] of(int type) {
        double[] forward = combine(weights.better(type), worse);
        double[] backward = combine(weights.worse(type), better);
        for (int t = 0; t < forward.length; t++) {
            double margin = forward[t] - backward[t];
            forward[t] = Math.abs(margin) > TIE * forward[t] ? margin : 0;
        }
        return forward;
    }

    private static double[] combine(double[] scales, double[][] rows) {
        double[] sum = new double[rows[0].length];
        for (int i = 0; i < scales.length; i++) {
            Vectors.addScaled(sum, scales[i], rows[i]);
        }
        return sum;
    }
}
