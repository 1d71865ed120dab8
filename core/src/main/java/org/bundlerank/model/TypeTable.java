package org.bundlerank.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Numbers the types of 0 to k reviews, by length and then lexicographically, so that hot loops can hold a type in an
 * int and grow it one review at a time. The empty type is number 0.
 */
@Internal
public final class TypeTable {
    private static final Map<Integer, TypeTable> TABLES = new ConcurrentHashMap<>();

    private final int bundleSize;
    private final List<Type> types = new ArrayList<>();
    private final int firstComplete;
    private final int[] successors;

    private TypeTable(int bundleSize) {
        this.bundleSize = bundleSize;
        types.add(Type.of());
        int next = 0;
        for (; types.get(next).reviews() < bundleSize; next++) {
            int[] positions = types.get(next).positions();
            int worst = positions.length == 0 ? 1 : positions[positions.length - 1];
            for (int position = worst; position <= bundleSize; position++) {
                types.add(extended(types.get(next), position));
            }
        }
        firstComplete = next;
        Map<Type, Integer> numbers = new HashMap<>();
        for (Type type : types) {
            numbers.put(type, numbers.size());
        }
        int width = bundleSize + 1;
        successors = new int[firstComplete * width];
        Arrays.setAll(
                successors,
                i -> i % width == bundleSize
                        ? i / width
                        : requireNonNull(numbers.get(extended(types.get(i / width), i % width + 1))));
    }

    /** Returns the table for a bundle size. */
    public static TypeTable of(int bundleSize) {
        Limits.checkTypedBundleSize(bundleSize);
        return TABLES.computeIfAbsent(bundleSize, TypeTable::new);
    }

    private static Type extended(Type type, int position) {
        int[] positions = Arrays.copyOf(type.positions(), type.reviews() + 1);
        positions[type.reviews()] = position;
        return Type.of(positions);
    }

    public int size() {
        return types.size();
    }

    /** Returns the number of the first type of k reviews; all later ones have k reviews too. */
    public int firstComplete() {
        return firstComplete;
    }

    /** Returns the types of k reviews; with dropout, all of them. */
    public List<Type> types(boolean dropout) {
        return Collections.unmodifiableList(types.subList(dropout ? 0 : firstComplete, types.size()));
    }

    public Type type(int number) {
        return types.get(number);
    }

    /** Returns the number of a type, and refuses one that bundles of this size cannot give. */
    public int number(Type type) {
        int number = 0;
        for (int position : type.positions()) {
            if (position > bundleSize || number >= firstComplete) {
                throw new BadInputException("bundles of " + bundleSize + " cannot give the type " + type);
            }
            number = successors[number * (bundleSize + 1) + position - 1];
        }
        return number;
    }

    /**
     * Returns the table whose entry {@code number * (k + 1) + position} is the type after a review. Positions run from
     * 0, and k stands for a review that never came.
     */
    public int[] successors() {
        return successors.clone();
    }
}
