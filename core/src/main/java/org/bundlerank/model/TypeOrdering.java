package org.bundlerank.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An ordering of all the types of one bundle size, best first. Types may share a place, as they do under Borda. */
public final class TypeOrdering implements Serializable {
    private static final long serialVersionUID = 1;

    private final int bundleSize;
    /** By type number: how many distinct places come before the type's, or -1 if the ordering lacks it. */
    private final int[] levels;

    private TypeOrdering(int bundleSize, int[] levels) {
        this.bundleSize = bundleSize;
        this.levels = levels;
    }

    /** Returns the strict ordering that lists every type once, best first. */
    public static TypeOrdering of(List<Type> bestFirst) {
        return ofTiers(bestFirst.stream().map(List::of).toList());
    }

    /** Returns the ordering in which the types of each tier share a place. */
    public static TypeOrdering ofTiers(List<List<Type>> bestFirst) {
        int bundleSize = bestFirst.stream()
                .flatMap(List::stream)
                .mapToInt(Type::reviews)
                .max()
                .orElse(0);
        TypeTable table = TypeTable.of(bundleSize);
        int[] levels = new int[table.size()];
        Arrays.fill(levels, -1);
        int level = 0;
        for (List<Type> tier : bestFirst) {
            for (Type type : tier) {
                int number = table.number(type);
                if (levels[number] >= 0) {
                    throw new BadInputException("the ordering lists the type " + type + " twice");
                }
                if (type.reviews() != bundleSize) {
                    throw new BadInputException("the type " + type + " does not have " + bundleSize + " positions");
                }
                levels[number] = level;
            }
            level += tier.isEmpty() ? 0 : 1;
        }
        for (int number = table.firstComplete(); number < levels.length; number++) {
            if (levels[number] < 0) {
                throw new BadInputException("the ordering lacks the type " + table.type(number));
            }
        }
        return new TypeOrdering(bundleSize, levels);
    }

    /** Returns Borda's ordering: by mean position, with equal means sharing a place. */
    public static TypeOrdering borda(int bundleSize) {
        Map<Integer, List<Type>> tiers = new TreeMap<>();
        for (Type type : Type.all(bundleSize)) {
            tiers.computeIfAbsent(Arrays.stream(type.positions()).sum(), sum -> new ArrayList<>())
                    .add(type);
        }
        return ofTiers(List.copyOf(tiers.values()));
    }

    /** Returns the bundle size k. */
    public int bundleSize() {
        return bundleSize;
    }

    /** Returns the types, best first. */
    public List<Type> types() {
        return IntStream.range(0, levels.length)
                .filter(number -> levels[number] >= 0)
                .boxed()
                .sorted(Comparator.comparingInt(number -> levels[number]))
                .map(TypeTable.of(bundleSize)::type)
                .toList();
    }

    /** Returns a type's place. Places count up from 1 without gaps. */
    public int place(Type type) {
        int level = levels[TypeTable.of(bundleSize).number(type)];
        if (level < 0) {
            throw new BadInputException("the ordering has no place for the type " + type);
        }
        return level + 1;
    }

    /** Returns each type's place less one, by its number in the {@link TypeTable}; -1 where it has none. */
    @Internal
    public int[] levels() {
        return levels.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TypeOrdering ordering && Arrays.equals(levels, ordering.levels);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(levels);
    }

    /** Refuses another bundle size than this ordering's. */
    @Internal
    public void checkBundleSize(int asked) {
        if (asked != bundleSize) {
            throw new BadInputException("the ordering is for bundles of " + bundleSize + ", not " + asked);
        }
    }
}
