package org.bundlerank.paper;

import java.util.HashMap;
import java.util.Map;
import org.bundlerank.model.NoiseMatrix;
import org.bundlerank.model.Objective;
import org.bundlerank.population.Populations;
import org.bundlerank.theory.Optimum;
import org.bundlerank.theory.Theory;

/** The theory of each matrix that the paper uses: exact for a population, and as printed for a sample of one. */
final class Theories {
    private final Map<String, Theory> byName = new HashMap<>();

    /** Takes a population's name, or a sample's, such as {@code rum-100}. */
    Theory of(String name) {
        return byName.computeIfAbsent(
                name,
                key -> Populations.names().contains(name)
                        ? Populations.named(name).theory(Reproduction.BUNDLE_SIZE)
                        : Theory.of(NoiseMatrix.of(Printed.matrix(name))));
    }

    Optimum byPapersMethod(String name, Objective objective) {
        return of(name).optimize(objective, Theory.Method.PAPER);
    }
}
