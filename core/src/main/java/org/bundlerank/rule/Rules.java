package org.bundlerank.rule;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.bundlerank.model.BadInputException;
import org.bundlerank.model.Objective;
import org.bundlerank.model.TypeOrdering;
import org.bundlerank.theory.Theory;

/** The built-in rules. */
public final class Rules {
    private static final String OPTIMAL_FOR = "optimal-";
    private static final List<RuleChoice> BUILT_IN = List.of(
            RuleChoice.of("borda", borda()),
            new RuleChoice("optimal", (theory, objective) -> optimal(theory.get(), objective)));

    private Rules() {}

    /** Returns the Borda count. */
    public static Rule borda() {
        return new Borda();
    }

    /** Returns the rule that follows an ordering of types. It needs every paper's type to be in the ordering. */
    public static Rule of(TypeOrdering ordering) {
        return new OrderingRule(ordering, null, Objective.ALL2ALL);
    }

    /** Returns the rule that follows an ordering, and places papers with any other reviews by their likelihood. */
    public static Rule of(TypeOrdering ordering, Theory theory, Objective objective) {
        ordering.checkBundleSize(theory.bundleSize());
        return new OrderingRule(ordering, theory.noiseMatrix(), objective);
    }

    /** Returns the type-ordering rule that is best for an objective. */
    public static Rule optimal(Theory theory, Objective objective) {
        return of(theory.optimize(objective).ordering(), theory, objective);
    }

    /** Returns the names that {@link #named} accepts. */
    public static List<String> names() {
        return Stream.concat(BUILT_IN.stream().map(RuleChoice::name), Stream.of(OPTIMAL_FOR + "OBJECTIVE"))
                .toList();
    }

    /**
     * Returns a rule by name: {@code borda}; {@code optimal}, which for each objective is that objective's optimal
     * ordering; or {@code optimal-OBJECTIVE}, that one ordering whatever it is scored on.
     */
    public static RuleChoice named(String name) {
        String key = name.strip().toLowerCase(Locale.ROOT);
        if (key.startsWith(OPTIMAL_FOR)) {
            Objective fixed = Objective.parse(key.substring(OPTIMAL_FOR.length()));
            return new RuleChoice(OPTIMAL_FOR + fixed, (theory, objective) -> optimal(theory.get(), fixed));
        }
        return BUILT_IN.stream()
                .filter(choice -> choice.name().equals(key))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "unknown rule '" + name + "'; the valid ones are " + String.join(", ", names())));
    }
}
