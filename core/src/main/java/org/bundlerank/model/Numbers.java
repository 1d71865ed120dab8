package org.bundlerank.model;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Helpers for papers, graders and types, which are held as their numbers. */
@Internal
public final class Numbers {
    private Numbers() {}

    /** Sorts numbers by a key, keeping the order of equal ones. */
    public static IntStream sortedBy(IntStream numbers, IntToDoubleFunction key) {
        return numbers.boxed()
                .sorted(Comparator.comparingDouble(key::applyAsDouble))
                .mapToInt(Integer::intValue);
    }
}
