package org.bundlerank.simulation;

import java.io.Serializable;
import org.bundlerank.model.Internal;
import org.bundlerank.model.Objective;
import org.bundlerank.model.TypeOrdering;
import org.bundlerank.rule.Rule;
import org.jspecify.annotations.Nullable;

/**
 * One score that a simulation takes of every exam.
 *
 * @param name the rule as the user named it
 * @param ordering the rule as an ordering of the scenario's types, if it is one
 * @param theory the predicted percentage, or NaN for a rule without a theory
 */
@Internal
public record Measure(String name, Rule rule, @Nullable TypeOrdering ordering, Objective objective, double theory)
        implements Serializable {}
