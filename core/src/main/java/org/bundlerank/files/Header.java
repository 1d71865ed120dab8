package org.bundlerank.files;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bundlerank.course.Ids;
import org.bundlerank.model.BadInputException;

/** The header of a course file, and which column plays which role. What is ambiguous is asked about. */
final class Header {
    private final InputFile file;
    private final Map<Role, String> chosen;
    private final Row row;
    private final Set<String> used = new LinkedHashSet<>();

    /** Takes the row near the top that has the most known headings, as titles may stand above it. */
    Header(InputFile file, Map<Role, String> chosen) {
        this.file = file;
        this.chosen = chosen;
        row = Collections.max(Table.head(file), Comparator.comparingLong(this::knownHeadings));
    }

    private long knownHeadings(Row candidate) {
        return Stream.concat(
                        Arrays.stream(Role.values()).flatMap(role -> role.candidates(candidate).stream()),
                        Stream.of(candidate.columnsNamed(chosen.values())))
                .flatMap(List::stream)
                .distinct()
                .count();
    }

    Row row() {
        return row;
    }

    boolean isChosen(Role role) {
        return chosen.containsKey(role);
    }

    /** Returns a role's candidates, tier by tier; just one where the user named it, and none if she said "none". */
    List<List<Integer>> candidates(Role role) {
        String name = chosen.get(role);
        if (name == null) {
            // A column that the user gave one role has no other.
            List<Integer> taken = row.columnsNamed(chosen.values());
            return role.candidates(row).stream()
                    .map(tier -> tier.stream()
                            .filter(column -> !taken.contains(column))
                            .toList())
                    .filter(tier -> !tier.isEmpty())
                    .toList();
        }
        List<Integer> named = row.columnsNamed(List.of(name));
        if (!named.isEmpty()) {
            return List.of(named);
        }
        if (name.matches("[1-9]\\d{0,3}")
                && Integer.parseInt(name) <= row.cells().size()) {
            return List.of(List.of(Integer.parseInt(name) - 1));
        }
        if (name.equalsIgnoreCase("none")) {
            return List.of();
        }
        throw error("there is no column " + Cells.quote(name) + "; the columns are " + Ids.some(row.cells()));
    }

    /** Returns a role's column, or -1. */
    int find(Role role) {
        return candidates(role).stream()
                .findFirst()
                .map(tier -> one(role, tier))
                .orElse(-1);
    }

    int require(Role role) {
        int column = find(role);
        if (column < 0) {
            throw error("found no " + role.label() + " column among " + Ids.some(row.cells()) + "; head one '"
                    + role.label() + "', or name it with --" + role.label() + "-column");
        }
        return column;
    }

    int one(Role role, List<Integer> columns) {
        if (columns.size() > 1) {
            throw error("the " + role.label() + " could be in " + describe(columns) + "; choose one with --"
                    + role.label() + "-column, by its heading or its number");
        }
        use(role.label(), columns);
        return columns.get(0);
    }

    void use(String purpose, List<Integer> columns) {
        used.add(purpose + " from "
                + Ids.some(columns.stream()
                        .map(column -> Cells.quote(row.cell(column)))
                        .toList()));
    }

    String describe(List<Integer> columns) {
        return columns.stream()
                .map(column -> Cells.quote(row.cell(column)) + " (column " + (column + 1) + ")")
                .collect(Collectors.joining(" or "));
    }

    /** Says which columns were used. */
    void announce() {
        file.note("reading " + String.join("; ", used));
    }

    BadInputException error(String message) {
        return file.error("line " + row.line() + ": " + message);
    }
}
