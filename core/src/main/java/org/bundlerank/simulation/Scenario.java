package org.bundlerank.simulation;

import java.io.Serializable;
import org.bundlerank.model.BadInputException;
import org.bundlerank.model.Limits;
import org.bundlerank.population.Population;

/** The conditions of an exam: who the students are, how many, and how many papers each one grades. */
public final class Scenario implements Serializable {
    private static final long serialVersionUID = 1;

    private final Population population;
    private final int students;
    private final int bundleSize;

    private Scenario(Population population, int students, int bundleSize) {
        this.population = population;
        this.students = students;
        this.bundleSize = bundleSize;
    }

    /** Returns the scenario. It needs more students than papers in a bundle, and at most ten million. */
    public static Scenario of(Population population, int students, int bundleSize) {
        if (students < 3 || students > Limits.MAX_STUDENTS) {
            throw new BadInputException(
                    "the number of students must be from 3 to " + Limits.MAX_STUDENTS + ", not " + students);
        }
        if (bundleSize >= students) {
            throw new BadInputException("the bundle size " + bundleSize + " must be below the number of students, "
                    + students + ", as nobody grades her own paper");
        }
        population.checkBundleSize(bundleSize);
        return new Scenario(population, students, bundleSize);
    }

    /** Returns the population. */
    public Population population() {
        return population;
    }

    /** Returns the number of students n. */
    public int students() {
        return students;
    }

    /** Returns the bundle size k. */
    public int bundleSize() {
        return bundleSize;
    }

    @Override
    public String toString() {
        return population + ", " + students + " students, bundles of " + bundleSize;
    }
}
