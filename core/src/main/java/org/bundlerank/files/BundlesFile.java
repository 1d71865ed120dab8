package org.bundlerank.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bundlerank.course.Ids;
import org.bundlerank.model.BadInputException;
import org.bundlerank.model.Internal;

/** Who grades what: the columns {@code grader}, {@code paper} and {@code position}. */
@Internal
public final class BundlesFile {
    public static final List<String> COLUMNS = List.of("grader", "paper", "position");

    /** One row, as it was written. */
    public record Line(String grader, String paper, String position) {}

    private BundlesFile() {}

    public static List<Line> read(InputFile file) {
        Header header = new Header(file, Map.of());
        int grader = header.require(Role.GRADER);
        int paper = header.require(Role.PAPER);
        int position = header.find(Role.POSITION);
        List<Line> lines = new ArrayList<>();
        Map<List<String>, Integer> seen = new HashMap<>();
        Table.forEachBelow(file, header.row(), row -> {
            if (row.cell(grader).isEmpty() || row.cell(paper).isEmpty()) {
                throw new BadInputException("the grader or the paper is missing");
            }
            Integer earlier =
                    seen.putIfAbsent(List.of(Ids.key(row.cell(grader)), Ids.key(row.cell(paper))), row.line());
            if (earlier != null) {
                throw new BadInputException("the same grader and paper are on line " + earlier);
            }
            lines.add(new Line(row.cell(grader), row.cell(paper), row.cell(position)));
        });
        return lines;
    }

    /** Refuses anything but bundles in which nothing has been filled in. */
    public static void requireBlank(InputFile file) {
        Table.scan(file, row -> {
            if (row.line() == 1 ? !row.cells().equals(COLUMNS) : row.cells().size() > 2) {
                throw file.error("line " + row.line() + " is filled in");
            }
            return true;
        });
        if (Table.head(file).get(0).line() != 1) {
            throw file.error("the header is not on line 1");
        }
    }
}
