package org.bundlerank.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The positions that a paper got from its graders, sorted. Position 1 is the best. */
public final class Type {
    private static final String NONE = "none";

    private final int[] positions;

    private Type(int[] positions) {
        this.positions = positions;
    }

    /** Returns the type with these positions, given in any order. */
    public static Type of(int... positions) {
        int[] sorted = positions.clone();
        Arrays.sort(sorted);
        if (sorted.length > 0 && sorted[0] < 1) {
            throw new BadInputException("positions start at 1, not " + sorted[0]);
        }
        return new Type(sorted);
    }

    /** Reads a type spelled like {@code 1 1 1 1 1 6}, or {@code none} for a paper without reviews. */
    public static Type parse(String text) {
        if (text.strip().equalsIgnoreCase(NONE)) {
            return of();
        }
        String[] words = text.strip().split("\\s+", -1);
        if (!Arrays.stream(words).allMatch(word -> word.matches("\\d{1,3}"))) {
            throw new BadInputException("'" + text + "' is not a type; spell one like 1 1 1 1 1 6");
        }
        return of(Arrays.stream(words).mapToInt(Integer::parseInt).toArray());
    }

    /** Returns the C(2k - 1, k) types of k reviews in bundles of k, in lexicographic order. */
    public static List<Type> all(int bundleSize) {
        return TypeTable.of(bundleSize).types(false);
    }

    /** Returns the positions, best first. */
    public int[] positions() {
        return positions.clone();
    }

    /** Returns the number of positions. */
    public int reviews() {
        return positions.length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Type type && Arrays.equals(positions, type.positions);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(positions);
    }

    @Override
    public String toString() {
        return positions.length == 0
                ? NONE
                : Arrays.stream(positions).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }
}
