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
            RuleChoice.byTheory("optimal", Rules::optimal),
            RuleChoice.of("bayes", bayes()),
            RuleChoice.of("plackett-luce", plackettLuce()));

    private Rules() {}

    /** Returns the Borda count. */
    public static Rule borda() {
        return new Borda();
    }

    /** Returns the Bayesian rule with one short chain, as simulations run it. Its standings have a posterior. */
    public static Rule bayes() {
        return new Bayes(0);
    }

    /** Returns the Bayesian rule with sixteen chains that each keep this many sweeps. Use 500 or more for marks. */
    public static Rule bayes(int sweeps) {
        if (sweeps < 1 || sweeps > Bayes.MAX_SWEEPS) {
            throw new BadInputException("the sweeps must be from 1 to " + Bayes.MAX_SWEEPS + ", not " + sweeps);
        }
        return new Bayes(sweeps);
    }

    /** Returns the regularised Plackett-Luce rule. A paper's score is the negated log of its weight. */
    public static Rule plackettLuce() {
        return new PlackettLuce();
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
     * Returns a rule by name: {@code borda}; {@code bayes}; {@code plackett-luce}; {@code optimal}, which for each
     * objective is that objective's optimal ordering; or {@code optimal-OBJECTIVE}, that one ordering whatever it is
     * scored on.
     */
    public static RuleChoice named(String name) {
        String key = name.strip().toLowerCase(Locale.ROOT);
        if (key.startsWith(OPTIMAL_FOR)) {
            Objective fixed = Objective.parse(key.substring(OPTIMAL_FOR.length()));
            return RuleChoice.byTheory(OPTIMAL_FOR + fixed, (theory, objective) -> optimal(theory, fixed));
        }
        return BUILT_IN.stream()
                .filter(choice -> choice.name().equals(key))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "unknown rule '" + name + "'; the valid ones are " + String.join(", ", names())));
    }
}
