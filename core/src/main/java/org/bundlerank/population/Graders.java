package org.bundlerank.population;

import org.bundlerank.model.Internal;
import org.bundlerank.random.RandomStream;

/** The students of a simulated exam, numbered by true rank: student 0 wrote the best paper. Not thread-safe. */
@Internal
public interface Graders {
    /**
     * Draws a fresh class and lets each student grade. Both arrays are indexed by [slot][grader].
     *
     * @param papers the bundles
     * @param positions on entry each paper's true rank in its bundle, on return the position it was given; from 0
     */
    void grade(int[][] papers, int[][] positions, RandomStream random);

    /** Returns the quality of a student in the latest class, on the population's own scale; 0 if it has none. */
    default double quality(int student) {
        return 0;
    }
}
