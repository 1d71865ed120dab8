package org.bundlerank.simulation;

import java.util.ArrayList;
import java.util.List;
import org.bundlerank.bundle.BundleGraph;
import org.bundlerank.bundle.BundleSort;
import org.bundlerank.model.FieldRecord;
import org.bundlerank.model.Internal;
import org.bundlerank.model.Rankings;
import org.bundlerank.population.Graders;
import org.bundlerank.random.RandomKey;
import org.bundlerank.random.RandomStream;

/** The students, bundles and rankings of one exam, numbered by true rank. One instance serves exam after exam. */
@Internal
public final class Exam {
    private final RandomKey key;
    private final BundleGraph bundles;
    private final Graders graders;
    private final int[][] positions;
    private long number;

    public Exam(Scenario scenario, long seed) {
        key = RandomKey.of(
                "exam", seed, scenario.population().fingerprint(), scenario.students(), scenario.bundleSize());
        bundles = new BundleGraph(scenario.students(), scenario.bundleSize());
        graders = scenario.population().graders(scenario.students(), scenario.bundleSize());
        positions = new int[scenario.bundleSize()][scenario.students()];
    }

    /** Holds the exam with this number. */
    public void hold(long examNumber) {
        number = examNumber;
        bundles.draw(random("bundles"));
        BundleSort.rank(papers(), positions, positions[0].length);
        graders.grade(papers(), positions, random("graders"));
    }

    /** Returns this exam's stream for a purpose. */
    public RandomStream random(String purpose) {
        return key.stream(number, purpose);
    }

    /** Returns the live array whose entry [slot][grader] is a paper. */
    public int[][] papers() {
        return bundles.papers();
    }

    /** Returns the live array whose entry [slot][grader] is that paper's position, from 0. */
    public int[][] positions() {
        return positions;
    }

    /** Returns what a field experiment would record of these graders. */
    public List<FieldRecord> fieldRecords() {
        List<FieldRecord> records = new ArrayList<>();
        int[][] trueRanks = new int[positions.length][positions[0].length];
        BundleSort.rank(papers(), trueRanks, positions[0].length);
        for (int grader = 0; grader < positions[0].length; grader++) {
            int[] given = new int[positions.length];
            for (int slot = 0; slot < positions.length; slot++) {
                given[trueRanks[slot][grader]] = positions[slot][grader] + 1;
            }
            records.add(FieldRecord.of(graders.quality(grader), given));
        }
        return records;
    }

    /** Returns each student's random label, which hides her true rank from rules. */
    public int[] labels() {
        return random("labels").permutation(positions[0].length);
    }

    /** Returns what the graders handed in, with students numbered by their labels. */
    public Rankings rankings(int[] labels) {
        int[] labelled = new int[labels.length];
        for (int student = 0; student < labels.length; student++) {
            labelled[labels[student]] = student;
        }
        Rankings.Builder rankings = Rankings.builder(labels.length);
        int[] bestFirst = new int[positions.length];
        for (int grader : labelled) {
            for (int slot = 0; slot < positions.length; slot++) {
                bestFirst[positions[slot][grader]] = labels[papers()[slot][grader]];
            }
            rankings.add(bestFirst);
        }
        return rankings.build();
    }
}
