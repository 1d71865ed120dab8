package org.bundlerank.files;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.bundlerank.course.Codes;
import org.bundlerank.course.Reviews;
import org.bundlerank.model.BadInputException;
import org.bundlerank.model.Internal;
import org.jspecify.annotations.Nullable;

/** The rankings of a real class, in any of the forms that they come in. */
@Internal
public final class ReviewsFile {
    /** What the cells hold in a file with a row for each grader. */
    public enum Wide {
        PAPERS,
        POSITIONS,
        SCORES
    }

    /**
     * What the user said about a file.
     *
     * @param task the task to read from a .pgf file that has several
     * @param codes the key, if the papers have anonymous codes
     * @param bundles what was handed out, or nothing
     */
    public record Hints(
            Map<Role, String> columns,
            @Nullable Wide wide,
            @Nullable String task,
            @Nullable Codes codes,
            List<BundlesFile.Line> bundles) {
        public static final Hints NONE = new Hints(Map.of(), null, null, null, List.of());
    }

    private ReviewsFile() {}

    public static Reviews read(InputFile file, Hints hints) {
        Codes codes = hints.codes();
        ReviewList reviews = new ReviewList(file, codes == null ? UnaryOperator.identity() : codes::paper);
        reviews.expect(hints.bundles());
        Problems problems = new Problems(file);
        if (isPgf(file)) {
            PgfFile.read(file, hints.task(), reviews, problems);
        } else if (PrefLibFile.holds(file)) {
            new PrefLibFile(file, problems).readInto(reviews);
        } else {
            Header header = new Header(file, hints.columns());
            if (hints.wide() == null && !header.candidates(Role.PAPER).isEmpty()) {
                readLong(file, header, reviews, problems);
            } else {
                new WideReviews(file, header, hints.wide()).readInto(reviews, problems);
            }
        }
        Reviews whole = reviews.finish(problems);
        if (whole.rankings().reviews() == 0) {
            throw file.error("no grader has ranked two papers yet; fill in the positions, with 1 for the best");
        }
        return whole;
    }

    private static boolean isPgf(InputFile file) {
        return file.name().toLowerCase(Locale.ROOT).endsWith(".pgf");
    }

    /** Tells whether a file is in one of the formats that are not tables. */
    public static boolean isPlainText(InputFile file) {
        return isPgf(file) || PrefLibFile.holds(file);
    }

    private static void readLong(InputFile file, Header header, ReviewList reviews, Problems problems) {
        int grader = header.require(Role.GRADER);
        int paper = header.require(Role.PAPER);
        boolean byScore = isByScore(header);
        int value = header.require(byScore ? Role.SCORE : Role.POSITION);
        header.announce();
        int[] zeroLine = {0};
        Table.forEachBelow(file, header.row(), problems, row -> {
            double position = position(row.cell(value), byScore);
            if (position == 0 && !byScore && zeroLine[0] == 0) {
                zeroLine[0] = row.line();
            }
            reviews.add(row.line(), reviews.grader(row.cell(grader)), row.cell(paper), position);
        });
        if (zeroLine[0] > 0) {
            file.warn("line " + zeroLine[0]
                    + ": position 0 counts as better than 1; if it means unranked, leave it blank");
        }
    }

    private static boolean isByScore(Header header) {
        List<List<Integer>> positions = header.candidates(Role.POSITION);
        List<List<Integer>> scores = header.candidates(Role.SCORE);
        if (positions.isEmpty() || scores.isEmpty()) {
            return !scores.isEmpty();
        }
        if (header.isChosen(Role.POSITION) == header.isChosen(Role.SCORE)) {
            throw header.error("the order could come from "
                    + header.describe(
                            List.of(positions.get(0).get(0), scores.get(0).get(0)))
                    + "; give either --position-column or --score-column");
        }
        return header.isChosen(Role.SCORE);
    }

    /** Reads a position, or a score turned around so that smaller is better. A blank is NaN. */
    static double position(String cell, boolean isScore) {
        if (cell.length() == 1 && cell.charAt(0) >= '0' && cell.charAt(0) <= '9') {
            return (isScore ? -1 : 1) * (cell.charAt(0) - '0');
        }
        if (Cells.isNothing(cell)) {
            return Double.NaN;
        }
        String digits = isScore ? cell : cell.replaceFirst("(?i)(?<=\\d)(st|nd|rd|th)?( ?\\((best|worst)\\))?$", "");
        double value = Cells.number(digits)
                .orElseThrow(() -> new BadInputException(
                        "the " + (isScore ? "score " : "position ") + Cells.quote(cell) + " is not a number"))
                .doubleValue();
        return isScore ? -value : value;
    }
}
