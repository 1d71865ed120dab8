package org.bundlerank.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A row read from a table. A column that is null, or that an older file lacks, reads as null or NaN. */
public record StoredRow(Map<String, Object> values) {
    public @Nullable Object get(String column) {
        return values.get(column);
    }

    public String text(String column) {
        return String.valueOf(values.getOrDefault(column, ""));
    }

    public double number(String column) {
        return get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    public long whole(String column) {
        return ((Number) requireNonNull(get(column), column)).longValue();
    }

    /** Returns the scenario's columns and then some more, as {@link Tables#row} gives them. */
    public List<@Nullable Object> key(String... more) {
        List<@Nullable Object> key = cells(Tables.SCENARIO.names());
        key.addAll(cells(List.of(more)));
        return key;
    }

    public List<@Nullable Object> cells(List<String> columns) {
        return columns.stream().map(this::get).collect(Collectors.toCollection(ArrayList::new));
    }
}
