package org.bundlerank;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.inference.ChiSquareTest;

/** A two-sample test of whether two processes have one distribution. */
public final class ChiSquare {
    /** A right sampler fails one comparison in ten thousand. */
    public static final double LEVEL = 1e-4;

    private ChiSquare() {}

    /** Returns the p-value, with rare outcomes pooled. */
    public static double pValue(List<?> first, List<?> second) {
        Map<Object, long[]> counts = new LinkedHashMap<>();
        first.forEach(outcome -> counts.computeIfAbsent(outcome, key -> new long[2])[0]++);
        second.forEach(outcome -> counts.computeIfAbsent(outcome, key -> new long[2])[1]++);
        List<long[]> cells = new ArrayList<>();
        long[] rare = new long[2];
        for (long[] cell : counts.values()) {
            if (cell[0] + cell[1] >= 20) {
                cells.add(cell);
            } else {
                rare[0] += cell[0];
                rare[1] += cell[1];
            }
        }
        if (rare[0] + rare[1] > 0) {
            cells.add(rare);
        }
        return new ChiSquareTest().chiSquareTest(cells.toArray(long[][]::new));
    }
}
