package org.bundlerank.files;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.bundlerank.course.Ids;
import org.bundlerank.course.Roster;
import org.bundlerank.model.BadInputException;
import org.bundlerank.model.Internal;
import org.bundlerank.model.Limits;

/** A class list: a row for each student, with her id and perhaps her team and whether she submitted. */
@Internal
public final class RosterFile {
    private static final Pattern YES = Pattern.compile("(?is)y|yes|true|1|x|late|submitted.*");
    private static final Pattern NO =
            Pattern.compile("(?is)|n|no|false|0|-|missing|no submission.*|not submitted.*|draft.*");
    private static final Pattern MOODLE_STATUS = Pattern.compile("(?is)no submission.*|submitted for grading.*");

    private final InputFile file;
    private final Header header;
    private final boolean canvas;
    private final BitSet columnsWithBlanks = new BitSet();
    private final BitSet columnsWithText = new BitSet();
    private int statusColumn = -1;

    private RosterFile(InputFile file, Map<Role, String> chosen) {
        this.file = file;
        header = new Header(file, chosen);
        canvas = !header.row()
                .columnsNamed(List.of("sis user id", "sis login id"))
                .isEmpty();
    }

    public static Roster read(InputFile file, Map<Role, String> chosen) {
        return new RosterFile(file, chosen).read();
    }

    private Roster read() {
        if (header.row().cells().size() > 1) {
            survey();
        }
        int id = idColumn();
        int team = header.find(Role.TEAM);
        int submitted = header.find(Role.SUBMITTED);
        if (submitted < 0 && statusColumn >= 0 && !header.isChosen(Role.SUBMITTED)) {
            submitted = header.one(Role.SUBMITTED, List.of(statusColumn));
        }
        header.announce();
        if (team < 0
                && !header.isChosen(Role.TEAM)
                && header.row().columnsNamed(List.of("groups")).stream().anyMatch(columnsWithText::get)) {
            file.warn("the column 'Groups' was not used; if its groups share a paper, give --team-column Groups");
        }
        return students(id, team, submitted);
    }

    private void survey() {
        List<Integer> status = header.row().columnsNamed(List.of("status"));
        forEachStudent(row -> {
            for (int column = 0; column < header.row().cells().size(); column++) {
                (row.cell(column).isEmpty() ? columnsWithBlanks : columnsWithText).set(column);
            }
            if (!status.isEmpty()
                    && MOODLE_STATUS.matcher(row.cell(status.get(0))).matches()) {
                statusColumn = status.get(0);
            }
        });
    }

    /** Exports have several kinds of id, some of them unfilled. Names are the last resort, never a stand-in. */
    private int idColumn() {
        List<List<Integer>> tiers = header.candidates(Role.ID);
        List<Integer> names = header.row().columnsNamed(List.of("name", "full name", "student name", "student"));
        for (List<Integer> tier : tiers) {
            List<Integer> filled = tier.stream()
                    .filter(column -> !columnsWithBlanks.get(column))
                    .toList();
            if (!filled.isEmpty() && (tier.equals(tiers.get(0)) || !names.containsAll(tier))) {
                return header.one(Role.ID, filled);
            }
        }
        return header.require(Role.ID);
    }

    private Roster students(int idColumn, int teamColumn, int submittedColumn) {
        List<Roster.Student> students = new ArrayList<>();
        Map<String, Integer> lines = new HashMap<>();
        forEachStudent(row -> {
            String id = row.cell(idColumn);
            if (id.isEmpty()) {
                throw new BadInputException("the student has no id");
            }
            Integer earlier = lines.putIfAbsent(Ids.key(id), row.line());
            if (earlier != null) {
                throw new BadInputException(
                        "the id " + Cells.quote(id) + " is repeated, on lines " + earlier + " and " + row.line());
            }
            if (students.size() == Limits.MAX_STUDENTS) {
                throw new BadInputException("a class is limited to " + Limits.MAX_STUDENTS + " students");
            }
            String team = row.cell(teamColumn);
            students.add(new Roster.Student(
                    id,
                    Cells.isNothing(team) || team.matches("(?i)default group|no group|no team|none") ? "" : team,
                    submittedColumn < 0 || hasSubmitted(row.cell(submittedColumn))));
        });
        Cells.warnOfRoundedIds(students.stream().map(Roster.Student::id), file);
        return new Roster(students);
    }

    private static boolean hasSubmitted(String cell) {
        if (!YES.matcher(cell).matches() && !NO.matcher(cell).matches()) {
            throw new BadInputException(
                    "cannot tell from " + Cells.quote(cell) + " whether she submitted; write yes or no");
        }
        return YES.matcher(cell).matches();
    }

    /** Canvas adds rows for posting policies and points, and one for its test student. */
    private void forEachStudent(Consumer<Row> action) {
        int name = header.row().columnsNamed(List.of("student")).stream()
                .findFirst()
                .orElse(-1);
        Table.forEachBelow(file, header.row(), row -> {
            if (!canvas || name < 0 || !row.cell(name).matches("(?i)|points possible|student, test|test student")) {
                action.accept(row);
            }
        });
    }
}
