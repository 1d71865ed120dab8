package org.bundlerank.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.bundlerank.model.BadInputException;
import org.bundlerank.model.Internal;

/** The rows of a file, streamed, cleaned and held to the limits. Empty rows are passed over. */
@Internal
public final class Table {
    static final int MAX_ROWS = 20_000_000;
    static final int MAX_CELL_CHARS = 32_767;
    /** Excel's way to declare a delimiter. */
    static final Pattern DELIMITER_LINE = Pattern.compile("(?i)\"?sep=([\t;,|])\"?[\r\n]");

    private static final String ZIP = "PK\3\4";
    private static final String OLD_EXCEL = "\320\317\21\340";

    /** How many rows of titles may stand above a header. */
    private static final int HEAD_ROWS = 30;

    /** Takes raw rows, and returns false to stop. */
    interface Sink {
        boolean accept(int line, String[] cells);
    }

    private Table() {}

    /** Returns the first rows, among which the header must be. */
    static List<Row> head(InputFile file) {
        List<Row> rows = new ArrayList<>();
        scan(file, row -> rows.add(row) && rows.size() < HEAD_ROWS);
        if (rows.isEmpty()) {
            throw file.error("the file is empty");
        }
        return rows;
    }

    /** Returns the first row that has a column for each list of names. */
    static Optional<Row> findHeader(InputFile file, List<List<String>> columns) {
        return head(file).stream()
                .filter(row -> columns.stream()
                        .noneMatch(names -> row.columnsNamed(names).isEmpty()))
                .findFirst();
    }

    /** Returns the one column with one of these names. */
    static int column(InputFile file, Row header, List<String> names) {
        List<Integer> columns = header.columnsNamed(names);
        if (columns.size() != 1) {
            throw file.error("line " + header.line() + ": expected one column '" + names.get(0) + "', but found "
                    + columns.size());
        }
        return columns.get(0);
    }

    /** Passes on each row below a header, collecting what the action refuses, and then throws all of that at once. */
    static void forEachBelow(InputFile file, Row header, Consumer<Row> action) {
        Problems problems = new Problems(file);
        forEachBelow(file, header, problems, action);
        problems.throwIfAny();
    }

    static void forEachBelow(InputFile file, Row header, Problems problems, Consumer<Row> action) {
        scan(file, row -> {
            // Files that were joined end to end repeat their header.
            if (row.line() > header.line() && !row.cells().equals(header.cells())) {
                problems.attempt(
                        row.line(),
                        () -> action.accept(checkWidth(row, header.cells().size())));
            }
            return true;
        });
    }

    /** An unquoted decimal comma splits a number in two, and its first half would pass for the whole. */
    private static Row checkWidth(Row row, int width) {
        if (row.cells().size() > width
                && row.cell(width).matches("\\d+")
                && row.cell(width - 1).matches(".*\\d")) {
            throw new BadInputException("the row has more cells than the header; if " + row.cell(width - 1) + ","
                    + row.cell(width) + " is one value, put it in quotation marks");
        }
        return row;
    }

    /** Passes on each row until the visitor returns false. */
    public static void scan(InputFile file, Predicate<Row> visitor) {
        Sink sink = (line, raw) -> {
            checkLine(file, line);
            List<String> cells = clean(file, line, raw);
            return cells.isEmpty()
                    || (cells.size() == 1 && isFrame(line, cells.get(0)))
                    || visitor.test(new Row(line, cells));
        };
        try {
            String beginning = file.beginning();
            if (beginning.startsWith(OLD_EXCEL)) {
                throw file.error("this is an old .xls file, or it has a password; save it as xlsx or CSV without one");
            }
            if (beginning.startsWith(ZIP)) {
                XlsxRows.read(file, sink);
            } else {
                CsvRows.read(file, sink);
            }
        } catch (IOException e) {
            throw file.error(e);
        }
    }

    /** Excel's declaration of a delimiter, or the fence around a table that was pasted from Markdown. */
    private static boolean isFrame(int line, String cell) {
        return (line == 1 && cell.matches("(?i)sep=.?")) || (cell.startsWith("```") && cell.matches("```[a-z]*"));
    }

    static void checkLine(InputFile file, int line) {
        if (line > MAX_ROWS) {
            throw file.error("the file has more than the limit of " + MAX_ROWS + " rows");
        }
    }

    private static List<String> clean(InputFile file, int line, String[] raw) {
        String[] cells = new String[raw.length];
        int filled = 0;
        for (int i = 0; i < raw.length; i++) {
            if (raw[i].length() > MAX_CELL_CHARS) {
                throw file.error(
                        "line " + line + ": a cell is longer than the limit of " + MAX_CELL_CHARS + " characters");
            }
            cells[i] = Cells.clean(raw[i]);
            filled = cells[i].isEmpty() ? filled : i + 1;
        }
        return Arrays.asList(cells).subList(0, filled);
    }
}
