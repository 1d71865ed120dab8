package org.bundlerank.theory;

/** Vector arithmetic in a fixed order, so that results are the same bits everywhere. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    static void addScaled(double[] target, double scale, double[] values) {
        for (int i = 0; i < target.length; i++) {
            target[i] += scale * values[i];
        }
    }

    static double[] convolve(double[] a, double[] b) {
        double[] product = new double[a.length + b.length - 1];
        for (int j = 0; j < b.length; j++) {
            for (int i = 0; i < a.length; i++) {
                product[i + j] += a[i] * b[j];
            }
        }
        return product;
    }
}
