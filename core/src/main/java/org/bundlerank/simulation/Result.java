package org.bundlerank.simulation;

import java.util.Optional;
import java.util.OptionalDouble;
import org.bundlerank.metric.Summary;
import org.bundlerank.model.Objective;

/** How one rule did on one objective, over many exams. */
public final class Result {
    private final Measure measure;
    private final Summary percent;
    private final Summary gainOverBorda;

    private final Summary coverage;

    Result(Measure measure) {
        this(measure, Summary.EMPTY, Summary.EMPTY, Summary.EMPTY);
    }

    private Result(Measure measure, Summary percent, Summary gainOverBorda, Summary coverage) {
        this.measure = measure;
        this.percent = percent;
        this.gainOverBorda = gainOverBorda;
        this.coverage = coverage;
    }

    Result plus(double examPercent, double examGain, double examCoverage) {
        return new Result(
                measure,
                percent.plus(examPercent),
                gainOverBorda.plus(examGain),
                Double.isNaN(examCoverage) ? coverage : coverage.plus(examCoverage));
    }

    /** Returns the rule's name. */
    public String rule() {
        return measure.name();
    }

    /** Returns the objective. */
    public Objective objective() {
        return measure.objective();
    }

    /** Returns the percentage predicted for an infinite class, if the rule has a theory. */
    public OptionalDouble theory() {
        return Double.isNaN(measure.theory()) ? OptionalDouble.empty() : OptionalDouble.of(measure.theory());
    }

    /** Returns the exams' percentages. */
    public Summary percent() {
        return percent;
    }

    /** Returns the exams' points over Borda, each taken on the same exam. */
    public Summary gainOverBorda() {
        return gainOverBorda;
    }

    /** Returns the exams' percentages of true ranks inside the rule's 90% intervals, if it gives intervals. */
    public Optional<Summary> coverage() {
        return coverage.count() == 0 ? Optional.empty() : Optional.of(coverage);
    }
}
