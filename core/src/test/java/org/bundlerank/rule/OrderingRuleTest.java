package org.bundlerank.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.bundlerank.metric.PairScore;
import org.bundlerank.model.Objective;
import org.bundlerank.model.Rankings;
import org.bundlerank.model.Type;
import org.bundlerank.model.TypeOrdering;
import org.bundlerank.population.Populations;
import org.bundlerank.simulation.Exam;
import org.bundlerank.simulation.Scenario;
import org.bundlerank.theory.Theory;
import org.bundlerank.theory.TypeLikelihood;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrderingRuleTest {
    private static final Theory THEORY = Populations.named("realistic-2016").theory(6);

    @ParameterizedTest
    @ValueSource(strings = {"all2all", "th-10", "acc-5"})
    void theLikelihoodOfAListedTypeLeadsToItsOwnPlace(String name) {
        Objective objective = Objective.parse(name);
        TypeOrdering ordering = THEORY.optimize(objective).ordering();
        TypeLikelihood likelihood = new TypeLikelihood(THEORY.noiseMatrix(), ordering, objective);
        List<Type> bestFirst = new ArrayList<>(ordering.types());
        Map<Type, Double> places = new HashMap<>();
        for (Type type : bestFirst) {
            TreeMap<TypeLikelihood.Review, Integer> reviews = new TreeMap<>();
            Arrays.stream(type.positions())
                    .forEach(position ->
                            reviews.merge(new TypeLikelihood.Review(6, position, position), 1, Integer::sum));
            places.put(type, likelihood.place(reviews));
        }
        bestFirst.sort(Comparator.comparing(places::get));
        assertThat(THEORY.predict(TypeOrdering.of(bestFirst), objective))
                .isCloseTo(THEORY.predict(ordering, objective), within(1e-3));
    }

    @Test
    void itBeatsBordaOnARaggedClass() {
        int students = 20_000;
        Exam exam = new Exam(Scenario.of(Populations.named("realistic-2016"), students, 6), 1);
        exam.hold(1);
        Rankings whole = exam.rankings(IntStream.range(0, students).toArray());
        Rankings.Builder ragged = Rankings.builder(students);
        Random random = new Random(1);
        for (int grader = 0; grader < students; grader++) {
            int first = whole.firstReview(grader);
            ragged.add(IntStream.range(first, first + 6)
                    .map(whole::paper)
                    .filter(paper -> random.nextDouble() > 0.1)
                    .toArray());
        }
        Rankings rankings = ragged.build();
        ToDoubleFunction<Rule> percent = rule -> new PairScore(Objective.ALL2ALL, students)
                .percent(rule.rank(rankings, 1).ranks(), students + 1);
        assertThat(percent.applyAsDouble(Rules.optimal(THEORY, Objective.ALL2ALL))
                        - percent.applyAsDouble(Rules.borda()))
                .isGreaterThan(0.3);
    }

    @Test
    void thousandsOfReviewsStillTellClosePapersApart() {
        Rankings.Builder rankings = Rankings.builder(2);
        IntStream.range(0, 400_001).forEach(grader -> rankings.add(grader % 2, 1 - grader % 2));
        assertThat(Rules.optimal(THEORY, Objective.ALL2ALL)
                        .rank(rankings.build(), 1)
                        .ranks())
                .containsExactly(1, 2);
    }
}
