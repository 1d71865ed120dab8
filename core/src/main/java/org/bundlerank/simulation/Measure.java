package org.bundlerank.simulation;

import java.io.Serializable;
import org.bundlerank.model.Internal;
import org.bundlerank.model.Objective;
import org.bundlerank.rule.Rule;

/**
 * One score that a simulation takes of every exam.
 *
 * @param name the rule as the user named it
 * @param theory the predicted percentage, or NaN for a rule without a theory
 */
@Internal
public record Measure(String name, Rule rule, Objective objective, double theory) implements Serializable {}
