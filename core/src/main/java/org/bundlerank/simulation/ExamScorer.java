package org.bundlerank.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bundlerank.metric.Curves;
import org.bundlerank.metric.PairScore;
import org.bundlerank.model.Internal;
import org.bundlerank.model.Objective;
import org.bundlerank.model.TypeOrdering;
import org.bundlerank.model.TypeTable;
import org.bundlerank.rule.Rule;
import org.bundlerank.rule.Rules;
import org.jspecify.annotations.Nullable;

/** Holds exams and takes a simulation's measures of each. It reuses its arrays, so it is not thread-safe. */
@Internal
public final class ExamScorer {
    /** One distinct rule, with the objectives that it is scored on. */
    private static final class Contender {
        private final Rule rule;
        private final int @Nullable [] levelOfType;
        private final int levelCount;
        private final Map<Objective, Integer> slots = new LinkedHashMap<>();
        private @Nullable Curves curves;

        Contender(Rule rule, Scenario scenario) {
            this.rule = rule;
            levelOfType = rule.typeOrdering(scenario.bundleSize())
                    .map(TypeOrdering::levels)
                    .orElse(null);
            levelCount = levelOfType == null
                    ? scenario.students()
                    : Arrays.stream(levelOfType).max().orElseThrow() + 1;
        }
    }

    private final Scenario scenario;
    private final Exam exam;
    private final Map<Rule, Contender> contenders = new LinkedHashMap<>();
    private final List<PairScore> pairScores = new ArrayList<>();
    private final int[] measureSlots;
    private final int[] bordaSlots;
    private final double[] percents;
    private final int[] successors;
    private final int[] types;
    private final int[] levels;

    ExamScorer(Scenario scenario, List<Measure> measures, long seed) {
        this.scenario = scenario;
        exam = new Exam(scenario, seed);
        measureSlots = measures.stream()
                .mapToInt(measure -> slot(measure.rule(), measure.objective()))
                .toArray();
        bordaSlots = measures.stream()
                .mapToInt(measure -> slot(Rules.borda(), measure.objective()))
                .toArray();
        percents = new double[pairScores.size()];
        successors = TypeTable.of(scenario.bundleSize()).successors();
        types = new int[scenario.students()];
        levels = new int[scenario.students()];
    }

    private int slot(Rule rule, Objective objective) {
        return contenders
                .computeIfAbsent(rule, key -> new Contender(rule, scenario))
                .slots
                .computeIfAbsent(objective, key -> {
                    pairScores.add(new PairScore(objective, scenario.students()));
                    return pairScores.size() - 1;
                });
    }

    /** Returns the curves of a rule, to which every later exam adds. */
    public Curves track(Rule rule) {
        Contender contender = requireNonNull(contenders.get(rule));
        if (contender.curves == null) {
            contender.curves = new Curves(scenario.students());
        }
        return contender.curves;
    }

    /** Holds an exam and scores every rule on it. */
    public void score(long examNumber) {
        exam.hold(examNumber);
        findTypes();
        for (Contender contender : contenders.values()) {
            place(contender);
            for (int slot : contender.slots.values()) {
                percents[slot] = pairScores.get(slot).percent(levels, contender.levelCount);
            }
            if (contender.curves != null) {
                contender.curves.add(levels, contender.levelCount, exam.random("ties"));
            }
        }
    }

    /** Returns the latest exam. */
    public Exam exam() {
        return exam;
    }

    /** Returns a measure's percentage in the latest exam. */
    public double percent(int measure) {
        return percents[measureSlots[measure]];
    }

    /** Returns a measure's points over Borda in the latest exam. */
    public double gainOverBorda(int measure) {
        return percent(measure) - percents[bordaSlots[measure]];
    }

    private void findTypes() {
        int k = scenario.bundleSize();
        Arrays.fill(types, 0);
        for (int slot = 0; slot < k; slot++) {
            int[] papers = exam.papers()[slot];
            int[] positions = exam.positions()[slot];
            for (int grader = 0; grader < papers.length; grader++) {
                int paper = papers[grader];
                types[paper] = successors[types[paper] * k + positions[grader]];
            }
        }
    }

    private void place(Contender contender) {
        int[] levelOfType = contender.levelOfType;
        if (levelOfType != null) {
            for (int paper = 0; paper < levels.length; paper++) {
                levels[paper] = levelOfType[types[paper]];
            }
        } else {
            int[] labels = exam.labels();
            int[] ranks = contender
                    .rule
                    .rank(exam.rankings(labels), exam.random("rule").nextLong())
                    .ranks();
            Arrays.setAll(levels, paper -> ranks[labels[paper]] == 0 ? levels.length / 2 : ranks[labels[paper]] - 1);
        }
    }
}
