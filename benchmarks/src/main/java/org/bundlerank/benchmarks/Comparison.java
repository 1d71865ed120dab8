package org.bundlerank.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;

/** A cost beside its baseline. They are measured in turns, so that a machine's drift moves both. */
record Comparison(double cost, double baseline, double lowestRatio, double highestRatio) {
    /** Returns the round with the median ratio. */
    static Comparison inTurns(int rounds, Callable<Double> cost, Callable<Double> baseline) throws Exception {
        List<double[]> pairs = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            double base = baseline.call();
            double own = cost.call();
            pairs.add(new double[] {own, base, own / base});
        }
        pairs.sort(Comparator.comparingDouble(pair -> pair[2]));
        return new Comparison(
                pairs.get(rounds / 2)[0], pairs.get(rounds / 2)[1], pairs.get(0)[2], pairs.get(rounds - 1)[2]);
    }

    static void heading(String title, String unit) {
        System.out.printf("%n%s%n%-34s %10s %10s %8s  %s%n", title, "", unit, "baseline", "ratio", "range");
    }

    void print(String name, String remark) {
        System.out.printf(
                Locale.ROOT,
                "%-34s %10.3f %10.3f %8.2f  %.2f-%.2f  %s%n",
                name,
                cost,
                baseline,
                cost / baseline,
                lowestRatio,
                highestRatio,
                remark);
    }
}
