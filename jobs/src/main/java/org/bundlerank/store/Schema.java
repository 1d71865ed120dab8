package org.bundlerank.store;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A table's name and columns. */
public record Schema(String table, List<Column> columns) {
    /** A column's kind, by its name in Spark SQL. */
    public enum Kind {
        STRING,
        INT,
        BIGINT,
        DOUBLE
    }

    public record Column(String name, Kind kind) {}

    /** Reads columns written as {@code name KIND, name KIND}. */
    public static Schema of(String table, String definition) {
        return new Schema(
                table,
                Arrays.stream(definition.split(", ", -1))
                        .map(column -> column.split(" ", -1))
                        .map(words -> new Column(words[0], Kind.valueOf(words[1])))
                        .toList());
    }

    public List<String> names() {
        return columns.stream().map(Column::name).toList();
    }

    public String definition() {
        return columns.stream()
                .map(column -> column.name() + " " + column.kind())
                .collect(Collectors.joining(", "));
    }
}
