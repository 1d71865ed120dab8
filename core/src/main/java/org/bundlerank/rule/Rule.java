package org.bundlerank.rule;

import java.io.Serializable;
import java.util.Optional;
import org.bundlerank.model.Internal;
import org.bundlerank.model.Rankings;
import org.bundlerank.model.TypeOrdering;

/** Merges rankings into one. A rule sees what the graders handed in, and never the true order. */
public interface Rule extends Serializable {
    /** Returns the papers' standing. Rules that draw random numbers give the same result for the same seed. */
    Standing rank(Rankings rankings, long seed);

    /**
     * Returns the ordering of types that gives the same ranking on regular bundles of a size, if there is one. Such a
     * rule has an exact theory, and simulations look its verdicts up.
     */
    default Optional<TypeOrdering> typeOrdering(int bundleSize) {
        return Optional.empty();
    }

    /** Returns the heading of this rule's score in a table. */
    @Internal
    default String scoreName() {
        return "score";
    }
}
