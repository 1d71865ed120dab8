package org.bundlerank.model;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How graders err: a doubly stochastic k by k matrix. The entry in row i and column j is the probability that the
 * paper of true rank j in a bundle is placed at position i.
 */
public final class NoiseMatrix implements Serializable {
    private static final long serialVersionUID = 1;
    private static final double ROUND_OFF = 1e-9;
    private static final int SCALING_PASSES = 1000;

    private final double[][] rows;

    private NoiseMatrix(double[][] rows) {
        this.rows = rows;
    }

    /** Returns the matrix with these rows. Every row and column must sum to 1, within 1e-9. */
    public static NoiseMatrix of(double[][] rows) {
        return new NoiseMatrix(checkedCopy(rows, ROUND_OFF));
    }

    /** Returns the matrix whose entries a function gives from the position and the true rank, both from 1. */
    @Internal
    public static NoiseMatrix tabulate(int bundleSize, Entries entries) {
        Limits.checkBundleSize(bundleSize);
        double[][] rows = new double[bundleSize][bundleSize];
        for (int i = 0; i < bundleSize; i++) {
            for (int j = 0; j < bundleSize; j++) {
                rows[i][j] = entries.at(i + 1, j + 1);
            }
        }
        return of(rows);
    }

    /** The entries of a matrix. */
    @Internal
    public interface Entries {
        double at(int position, int trueRank);
    }

    /**
     * Rescales rounded entries so that every row and column sums to 1.
     *
     * @param tolerance how far from 1 a sum may be before the matrix is refused
     */
    public static NoiseMatrix rescaled(double[][] rows, double tolerance) {
        if (!(tolerance >= 0 && tolerance < 1)) {
            throw new BadInputException("the tolerance must be at least 0 and below 1, not " + tolerance);
        }
        double[][] scaled = checkedCopy(rows, tolerance);
        for (int pass = 0; pass < 2 * SCALING_PASSES; pass++) {
            scaled = transposed(divideRows(scaled, 0));
        }
        // Alternate scaling can crawl on a matrix with zeros, so what is still missing is added directly.
        scaled = divideRows(scaled, 1);
        double[] rowGaps = gaps(scaled);
        double[] columnGaps = gaps(transposed(scaled));
        double missing = Arrays.stream(rowGaps).sum();
        for (int i = 0; i < scaled.length && missing > 1e-14; i++) {
            for (int j = 0; j < scaled.length; j++) {
                scaled[i][j] += rowGaps[i] * columnGaps[j] / missing;
            }
        }
        return of(scaled);
    }

    private static double[][] divideRows(double[][] matrix, double leastDivisor) {
        for (double[] row : matrix) {
            double divisor = Math.max(leastDivisor, sum(row));
            Arrays.setAll(row, j -> row[j] / divisor);
        }
        return matrix;
    }

    private static double[] gaps(double[][] matrix) {
        return Arrays.stream(matrix)
                .mapToDouble(row -> Math.max(0, 1 - sum(row)))
                .toArray();
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).reduce(0, Double::sum);
    }

    private static double[][] transposed(double[][] matrix) {
        double[][] result = new double[matrix.length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                result[j][i] = matrix[i][j];
            }
        }
        return result;
    }

    private static double[][] checkedCopy(double[][] rows, double tolerance) {
        for (int i = 0; i < rows.length; i++) {
            if (rows[i].length != rows.length) {
                throw new BadInputException("the matrix is not square: it has " + rows.length + " rows, but row "
                        + (i + 1) + " has " + rows[i].length + " entries");
            }
            for (double entry : rows[i]) {
                if (!(entry >= 0 && entry <= 1 + ROUND_OFF)) {
                    throw new BadInputException("row " + (i + 1) + " holds " + entry + ", which is not a probability");
                }
            }
        }
        Limits.checkBundleSize(rows.length);
        double[][] columns = transposed(rows);
        checkSums(rows, "row", tolerance);
        checkSums(columns, "column", tolerance);
        return transposed(columns);
    }

    private static void checkSums(double[][] lines, String kind, double tolerance) {
        for (int i = 0; i < lines.length; i++) {
            if (Math.abs(sum(lines[i]) - 1) > tolerance) {
                throw new BadInputException("the matrix is not doubly stochastic: " + kind + " " + (i + 1) + " sums to "
                        + Math.rint(sum(lines[i]) * 1e10) / 1e10 + ", not 1");
            }
        }
    }

    /** Returns the bundle size k. */
    public int bundleSize() {
        return rows.length;
    }

    /** Returns the probability that the paper of a true rank is placed at a position; both run from 1 to k. */
    public double probability(int position, int trueRank) {
        return rows[position - 1][trueRank - 1];
    }

    /** Returns a copy of the rows. */
    public double[][] toArray() {
        return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NoiseMatrix matrix && Arrays.deepEquals(rows, matrix.rows);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(rows);
    }

    @Override
    public String toString() {
        return Arrays.deepToString(rows);
    }
}
