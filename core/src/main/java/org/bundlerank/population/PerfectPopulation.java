package org.bundlerank.population;

import org.bundlerank.model.NoiseMatrix;

/** Graders who never err. */
final class PerfectPopulation extends Population {
    private static final long serialVersionUID = 1;

    PerfectPopulation(String name) {
        super(name);
    }

    @Override
    NoiseMatrix computeMatrix(int bundleSize) {
        return NoiseMatrix.tabulate(bundleSize, (position, trueRank) -> position == trueRank ? 1 : 0);
    }

    @Override
    public Graders graders(int students, int bundleSize) {
        return (papers, positions, random) -> {};
    }
}
