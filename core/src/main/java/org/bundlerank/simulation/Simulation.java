package org.bundlerank.simulation;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bundlerank.metric.PairScore;
import org.bundlerank.metric.Summary;
import org.bundlerank.model.BadInputException;
import org.bundlerank.model.Internal;
import org.bundlerank.model.Objective;
import org.bundlerank.rule.Rule;
import org.bundlerank.rule.RuleChoice;
import org.bundlerank.theory.Theory;
/**
 * A scenario with the rules and objectives to score in it. Creating one computes the orderings, once. All rules see
 * the same exams, and no result depends on which other rules or objectives are present.
 */
public final class Simulation implements Serializable {
    private static final long serialVersionUID = 1;

    private final Scenario scenario;
    private final List<Measure> measures;

    private Simulation(Scenario scenario, List<Measure> measures) {
        this.scenario = scenario;
        this.measures = measures;
    }

    /** Returns the simulation that scores every rule on every objective. */
    public static Simulation of(Scenario scenario, List<RuleChoice> rules, List<Objective> objectives) {
        return ofEach(List.of(scenario), rules, objectives).get(0);
    }

    /** Returns a simulation for each scenario. Those that differ only in size share their orderings. */
    public static List<Simulation> ofEach(List<Scenario> scenarios, List<RuleChoice> rules, List<Objective> objectives) {
        if (rules.isEmpty() || objectives.isEmpty()) {
            throw new BadInputException("a simulation needs at least one rule and one objective");
        }
        // Solving can take long, so every objective is checked first.
        scenarios.forEach(scenario -> objectives.forEach(objective -> PairScore.check(objective, scenario.students())));
        Map<List<Object>, List<Measure>> solved = new HashMap<>();
        return scenarios.stream().map(scenario -> new Simulation(scenario, solved.computeIfAbsent(
                List.of(scenario.population().fingerprint(), scenario.bundleSize()),
                key -> solve(scenario, rules, objectives)))).toList();
    }

    private static List<Measure> solve(Scenario scenario, List<RuleChoice> rules, List<Objective> objectives) {
        Theory theory = scenario.population().theory(scenario.bundleSize());
        List<Measure> measures = new ArrayList<>();
        for (Objective objective : objectives) {
            for (RuleChoice choice : rules) {
                Rule rule = choice.resolve(() -> theory, objective);
                double predicted = rule.typeOrdering(scenario.bundleSize())
                        .map(ordering -> theory.predict(ordering, objective))
                        .orElse(Double.NaN);
                measures.add(new Measure(choice.name(), rule, objective, predicted));
            }
        }
        return List.copyOf(measures);
    }

    /** Returns the scenario. */
    public Scenario scenario() {
        return scenario;
    }

    /** Runs the exams numbered 1 to {@code exams} on this thread. The Spark job gives the same bits. */
    public List<Result> run(int exams, long seed) {
        if (exams < 1) {
            throw new BadInputException("a simulation needs at least one exam, not " + exams);
        }
        ExamScorer scorer = scorer(seed);
        List<Result> results = new ArrayList<>();
        measures.forEach(measure -> results.add(new Result(measure, Summary.EMPTY, Summary.EMPTY)));
        for (long exam = 1; exam <= exams; exam++) {
            scorer.score(exam);
            for (int i = 0; i < results.size(); i++) {
                Result before = results.get(i);
                results.set(i, new Result(measures.get(i), before.percent().plus(scorer.percent(i)),
                        before.gainOverBorda().plus(scorer.gainOverBorda(i))));
            }
        }
        return List.copyOf(results);
    }

    @Internal
    public List<Measure> measures() {
        return measures;
    }

    @Internal
    public ExamScorer scorer(long seed) {
        return new ExamScorer(scenario, measures, seed);
    }
}
