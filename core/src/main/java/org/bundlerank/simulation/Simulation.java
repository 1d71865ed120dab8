package org.bundlerank.simulation;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bundlerank.metric.PairScore;
import org.bundlerank.metric.Summary;
import org.bundlerank.model.BadInputException;
import org.bundlerank.model.Internal;
import org.bundlerank.model.Objective;
import org.bundlerank.model.TypeOrdering;
import org.bundlerank.rule.Rule;
import org.bundlerank.rule.RuleChoice;
import org.bundlerank.rule.Rules;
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
    public static List<Simulation> ofEach(
            List<Scenario> scenarios, List<RuleChoice> rules, List<Objective> objectives) {
        if (rules.isEmpty() || objectives.isEmpty()) {
            throw new BadInputException("a simulation needs at least one rule and one objective");
        }
        // Solving can take long, so every objective is checked first.
        scenarios.forEach(scenario -> objectives.forEach(objective -> PairScore.check(objective, scenario.students())));
        Map<List<Object>, List<Measure>> solved = new HashMap<>();
        return scenarios.stream()
                .map(scenario -> new Simulation(
                        scenario,
                        solved.computeIfAbsent(
                                List.of(scenario.population().fingerprint(), scenario.bundleSize()),
                                key -> solve(scenario, rules, objectives))))
                .toList();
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
                results.set(
                        i,
                        new Result(
                                measures.get(i),
                                before.percent().plus(scorer.percent(i)),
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

    /** Returns each named rule once. Where it varies with the objective, all2all's is taken, or else the first. */
    @Internal
    public Map<String, Rule> rulesForCurves() {
        Map<String, Rule> rules = new LinkedHashMap<>();
        for (Measure measure : measures) {
            if (measure.objective().equals(Objective.ALL2ALL) || !rules.containsKey(measure.name())) {
                rules.put(measure.name(), measure.rule());
            }
        }
        return rules;
    }

    /** Returns this simulation with one measure's ordering replaced. */
    @Internal
    public Simulation withOrdering(int index, TypeOrdering ordering) {
        List<Measure> changed = new ArrayList<>(measures);
        Measure old = measures.get(index);
        double predicted = scenario.population().theory(scenario.bundleSize()).predict(ordering, old.objective());
        changed.set(index, new Measure(old.name(), Rules.of(ordering), old.objective(), predicted));
        return new Simulation(scenario, List.copyOf(changed));
    }

    /** Returns a rough cost of one exam on one core, for sizing batches. No result depends on it. */
    @Internal
    public double estimatedSeconds() {
        long untabulated = measures.stream()
                .filter(measure -> Double.isNaN(measure.theory()))
                .map(Measure::name)
                .distinct()
                .count();
        double nanosPerStudent = 8.0 * scenario.bundleSize() + 6.0 * measures.size() + 50_000.0 * untabulated;
        return 1e-9 * (nanosPerStudent * scenario.students() + 1000.0 * measures.size());
    }

    /** Returns a rough bound on the memory that one thread needs. */
    @Internal
    public long estimatedBytes() {
        boolean tabulated = measures.stream().noneMatch(measure -> Double.isNaN(measure.theory()));
        return scenario.students() * ((tabulated ? 8L : 48L) * scenario.bundleSize() + 48);
    }
}
