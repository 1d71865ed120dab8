package org.bundlerank.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.bundlerank.model.Conduct;
import org.bundlerank.model.Objective;
import org.bundlerank.model.TypeOrdering;
import org.bundlerank.population.MallowsMixture;
import org.bundlerank.population.Population;
import org.bundlerank.population.Populations;
import org.bundlerank.rule.Rule;
import org.bundlerank.rule.RuleChoice;
import org.bundlerank.rule.Rules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConductTest {
    private static final List<Objective> ALL = List.of(Objective.ALL2ALL);

    @ParameterizedTest
    @CsvSource({
        "realistic-2016, 0.2, 0, 0",
        "realistic-2016, 0.5, 0, 0",
        "realistic-2016, 0, 0.2, 0",
        "realistic-2016, 0, 0, 0.1",
        "realistic-2016, 0.2, 0.1, 0.1",
        "mallows, 0.2, 0, 0",
        "mallows, 0.5, 0, 0",
        "mallows, 0, 0.2, 0",
        "mallows, 0, 0, 0.1",
        "mallows, 0.2, 0.1, 0.1",
        "rum-cardinal, 0.9, 0.1, 0.2",
        "perfect, 0, 0, 1"
    })
    void simulationAgreesWithTheory(String name, double dropout, double careless, double saboteurs) {
        Population population = Populations.named(name);
        List<RuleChoice> rules = List.of(
                Rules.named("borda"),
                Rules.named("optimal"),
                RuleChoice.of(
                        "saved",
                        population.theory(6).optimize(Objective.ALL2ALL).ordering()));
        Scenario scenario = Scenario.of(population, 10_000, 6).withConduct(Conduct.of(dropout, careless, saboteurs));
        assertThat(Simulation.of(scenario, rules, List.of(Objective.ALL2ALL, Objective.parse("th-10")))
                        .run(150, 1))
                .hasSize(6)
                .allSatisfy(SimulationTest::assertNearItsTheory);
    }

    @Test
    void anOrderingWithoutShortTypesIsExtendedNearlyToTheOptimum() {
        Population population = Populations.named("mallows");
        RuleChoice saved = RuleChoice.of(
                "saved", population.theory(6).optimize(Objective.ALL2ALL).ordering());
        List<Result> results = Simulation.of(
                        Scenario.of(population, 100, 6).withConduct(Conduct.of(0.2, 0, 0)),
                        List.of(saved, Rules.named("optimal")),
                        ALL)
                .run(1, 1);
        assertThat(results.get(0).theory().orElseThrow())
                .isCloseTo(results.get(1).theory().orElseThrow(), within(0.005));
    }

    @ParameterizedTest
    @CsvSource({"3, 0.6", "10, 0.5", "11, 0", "11, 0.9", "30, 0", "30, 0.3"})
    void bordasTallyIsTheRuleItself(int bundleSize, double dropout) {
        Rule borda = Rules.borda();
        Scenario scenario =
                Scenario.of(Populations.named("rum"), 60, bundleSize).withConduct(Conduct.of(dropout, 0.1, 0.1));
        List<Result> results = Simulation.of(scenario, List.of(RuleChoice.of("rankings", borda::rank)), ALL)
                .run(20, 1);
        assertThat(results.get(0).percent().mean()).isGreaterThan(55);
        assertThat(results.get(0).gainOverBorda().mean()).isZero();
        assertThat(results.get(0).gainOverBorda().standardDeviation()).isZero();
    }

    @Test
    void staffHelpOnlyTheRuleThatListens() {
        List<RuleChoice> rules = List.of(Rules.named("bayes"), Rules.named("plackett-luce"));
        Scenario alone = Scenario.of(Populations.named("realistic-2016"), 200, 6);
        List<List<Result>> results = Stream.of(0.0, 0.3, 1.0)
                .map(share -> Simulation.of(alone.withStaff(share), rules, ALL).run(10, 1))
                .toList();
        assertThat(results.get(1).get(0).percent().mean())
                .isGreaterThan(results.get(0).get(0).percent().mean() + 2);
        assertThat(results.get(1).get(0).coverage().orElseThrow().mean()).isBetween(87.0, 95.0);
        assertThat(results.get(2).get(0).percent().mean()).isEqualTo(100);
        assertThat(results.get(2).get(1).percent().mean())
                .isEqualTo(results.get(0).get(1).percent().mean());
    }

    @Test
    void aFittedMixtureDrawsWhatItsMatrixSaysAndStaysNearItsData() {
        Population seen = Populations.named("realistic-2016");
        for (Population source : List.of(seen, Populations.ofMatrix("matrix", seen.noiseMatrix(6)))) {
            Population mixture = MallowsMixture.fittedTo(source);
            assertThat(mixture.theory(6).predict(TypeOrdering.borda(6), Objective.ALL2ALL))
                    .isCloseTo(85.02, within(1.0));
            Result result = Simulation.of(Scenario.of(mixture, 10_000, 4), List.of(Rules.named("optimal")), ALL)
                    .run(100, 1)
                    .get(0);
            SimulationTest.assertNearItsTheory(result);
        }
    }
}
