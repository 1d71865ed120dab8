package org.bundlerank.theory;

import java.util.Collections;
import java.util.List;
import org.bundlerank.model.TypeOrdering;

/** The best type ordering found for an objective, with a bound on how far from the true optimum it can be. */
public final class Optimum {
    private final TypeOrdering ordering;
    private final double percent;
    private final double upperBound;
    private final List<Integer> componentSizes;

    Optimum(TypeOrdering ordering, double percent, double upperBound, List<Integer> componentSizes) {
        this.ordering = ordering;
        this.percent = percent;
        this.upperBound = upperBound;
        this.componentSizes = List.copyOf(componentSizes);
    }

    /** Returns the ordering. */
    public TypeOrdering ordering() {
        return ordering;
    }

    /** Returns the ordering's predicted performance. */
    public double percent() {
        return percent;
    }

    /** Returns a performance that no ordering exceeds: that of taking the heavier direction of every pair of types. */
    public double upperBound() {
        return upperBound;
    }

    /** Returns the sizes of the strongly connected components, best component first. */
    public List<Integer> componentSizes() {
        return componentSizes;
    }

    /** Returns the size of the largest component; 1 means that the ordering meets the bound. */
    public int largestComponent() {
        return Collections.max(componentSizes);
    }
}
