package org.bundlerank.rule;

import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bundlerank.model.Internal;
import org.bundlerank.model.Limits;
import org.bundlerank.model.Objective;
import org.bundlerank.model.TypeOrdering;
import org.bundlerank.theory.Theory;

/** A rule as a user names it. What {@code optimal} stands for depends on the graders and on the objective. */
public final class RuleChoice {
    private interface SizeCheck {
        void check(int students, int bundleSize);
    }

    private final String name;
    private final BiFunction<Supplier<Theory>, Objective, Rule> resolver;
    private final SizeCheck sizeCheck;
    private final int fixedBundleSize;

    private RuleChoice(
            String name,
            BiFunction<Supplier<Theory>, Objective, Rule> resolver,
            SizeCheck sizeCheck,
            int fixedBundleSize) {
        this.name = name;
        this.resolver = resolver;
        this.sizeCheck = sizeCheck;
        this.fixedBundleSize = fixedBundleSize;
    }

    static RuleChoice byTheory(String name, BiFunction<Theory, Objective, Rule> rules) {
        return new RuleChoice(
                name,
                (theory, objective) -> rules.apply(theory.get(), objective),
                (students, bundleSize) -> Limits.checkTypedBundleSize(bundleSize),
                0);
    }

    /** Returns the choice of a saved ordering, which places other types by their likelihood for the graders at hand. */
    public static RuleChoice of(String name, TypeOrdering ordering) {
        return new RuleChoice(
                name,
                (theory, objective) -> Rules.of(ordering, theory.get(), objective),
                (students, bundleSize) -> ordering.checkBundleSize(bundleSize),
                ordering.bundleSize());
    }

    /** Returns the choice that always means one rule. */
    public static RuleChoice of(String name, Rule rule) {
        return new RuleChoice(name, (theory, objective) -> rule, rule::checkSize, 0);
    }

    /** Returns the choice that means a different rule for each objective. */
    public static RuleChoice byObjective(String name, Function<Objective, Rule> rules) {
        return new RuleChoice(name, (theory, objective) -> rules.apply(objective), (students, bundleSize) -> {}, 0);
    }

    /** Returns the name that results carry. */
    public String name() {
        return name;
    }

    /** Returns the only bundle size that the choice has a theory for, if there is such a limit. */
    @Internal
    public OptionalInt fixedBundleSize() {
        return fixedBundleSize == 0 ? OptionalInt.empty() : OptionalInt.of(fixedBundleSize);
    }

    /** Refuses a simulated class that the rule cannot rank, without solving anything. */
    @Internal
    public void checkSize(int students, int bundleSize) {
        sizeCheck.check(students, bundleSize);
    }

    /** Returns the rule to use for an objective. The theory is asked for only if the choice depends on it. */
    public Rule resolve(Supplier<Theory> theory, Objective objective) {
        return resolver.apply(theory, objective);
    }

    @Override
    public String toString() {
        return name;
    }
}
