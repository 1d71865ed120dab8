package org.bundlerank.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.bundlerank.model.Conduct;
import org.bundlerank.model.Objective;
import org.bundlerank.population.Populations;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The expected values come from a separate implementation; see the README beside them. */
class ExpectedValuesTest {
    private static final double SIX_DECIMALS = 1e-6;
    private static final double SEARCH = 1e-4;

    @ParameterizedTest
    @CsvFileSource(resources = "/expected/theory-k6.csv", numLinesToSkip = 1)
    void bundlesOfSix(String population, String objective, double borda, double optimal, double bound, int largest) {
        Optimum optimum = check(Populations.named(population).theory(6), objective, borda, bound);
        assertThat(optimum.percent()).isCloseTo(optimal, within(SEARCH));
        assertThat(optimum.largestComponent()).isEqualTo(largest);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/expected/bundle-sizes.csv", numLinesToSkip = 1)
    void bundlesOfTwoToEight(String population, int k, double borda, double bestKnown, double bound) {
        Optimum optimum = check(Populations.named(population).theory(k), "all2all", borda, bound);
        assertThat(optimum.percent()).isCloseTo(bestKnown, within(SEARCH));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/expected/scenarios.csv", numLinesToSkip = 1)
    void scenarios(
            String population,
            String objective,
            double dropout,
            double careless,
            double saboteurs,
            double borda,
            double bestKnown,
            double bound) {

        Optimum optimum = check(
                Populations.named(population).theory(6, Conduct.of(dropout, careless, saboteurs)),
                objective,
                borda,
                bound);
        assertThat(optimum.percent()).isCloseTo(bestKnown, within(SEARCH));
    }

    private static Optimum check(Theory theory, String name, double borda, double bound) {
        Objective objective = Objective.parse(name);
        Optimum optimum = theory.optimize(objective);
        assertThat(theory.predict(theory.borda(), objective)).isCloseTo(borda, within(SIX_DECIMALS));
        assertThat(optimum.upperBound()).isCloseTo(bound, within(SIX_DECIMALS));
        assertThat(theory.predict(optimum.ordering(), objective)).isEqualTo(optimum.percent());
        return optimum;
    }
}
