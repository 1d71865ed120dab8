package org.bundlerank.cli;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bundlerank.course.Codes;
import org.bundlerank.course.Reviews;
import org.bundlerank.files.BundlesFile;
import org.bundlerank.files.InputFile;
import org.bundlerank.files.KeyFile;
import org.bundlerank.files.ReviewsFile;
import org.bundlerank.files.Role;
import org.bundlerank.files.ScoresFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to read a class's rankings and the staff's scores. */
final class ReviewOptions {
    @Option(
            names = "--staff-scores",
            order = 30,
            paramLabel = "FILE",
            description = "The columns paper and score; higher is better.")
    @Nullable
    String staffScores;

    @Option(
            names = "--key",
            order = 31,
            paramLabel = "FILE",
            description = "The key of anonymous bundles, if it is not beside them.")
    @Nullable
    String key;

    @Option(
            names = "--bundles",
            order = 32,
            paramLabel = "FILE",
            description = "What assign wrote, to check a form's answers against.")
    @Nullable
    String bundles;

    @Option(
            names = "--grader-column",
            order = 50,
            paramLabel = "NAME",
            description = "The column of graders, by heading or number.")
    @Nullable
    String graderColumn;

    @Option(names = "--paper-column", order = 51, paramLabel = "NAME", description = "The column of papers.")
    @Nullable
    String paperColumn;

    @Option(
            names = "--position-column",
            order = 52,
            paramLabel = "NAME",
            description = "The column of positions; 1 is the best.")
    @Nullable
    String positionColumn;

    @Option(
            names = "--score-column",
            order = 53,
            paramLabel = "NAME",
            description = "The column of graders' scores; higher is better.")
    @Nullable
    String scoreColumn;

    @Option(
            names = "--time-column",
            order = 54,
            paramLabel = "NAME",
            description = "The column that shows which of two answers is later.")
    @Nullable
    String timeColumn;

    @Option(
            names = "--wide",
            order = 55,
            paramLabel = "CELLS",
            description = "With a row for each grader, what the cells hold: papers, positions or scores.")
    ReviewsFile.@Nullable Wide wide;

    @Option(names = "--task", order = 56, paramLabel = "NAME", description = "The task to read from a .pgf file.")
    @Nullable
    String task;

    @Option(
            names = "--id-column",
            order = 57,
            paramLabel = "NAME",
            description = "The column of papers in --staff-scores.")
    @Nullable
    String idColumn;

    @Option(
            names = "--staff-score-column",
            order = 58,
            paramLabel = "NAME",
            description = "The column of scores in --staff-scores.")
    @Nullable
    String staffScoreColumn;

    private @Nullable Codes codes;

    Reviews reviews(InputFile file, Inputs inputs) {
        InputFile handedOut = bundles == null ? null : inputs.file(bundles);
        InputFile named = handedOut == null ? file : handedOut;
        Optional<String> keyFile = Optional.ofNullable(key);
        if (key == null && !ReviewsFile.isPlainText(named) && KeyFile.isNeededFor(named)) {
            keyFile = Outputs.keyBeside(named.name());
            keyFile.ifPresentOrElse(
                    found -> named.note("decoding the papers with " + found),
                    () -> named.warn("the papers have anonymous codes; give --key to see whose they are"));
        }
        Codes known = keyFile.map(inputs::file).map(KeyFile::read).orElse(null);
        codes = known;
        Map<Role, String> columns = new EnumMap<>(Role.class);
        columns.compute(Role.GRADER, (role, none) -> graderColumn);
        columns.compute(Role.PAPER, (role, none) -> paperColumn);
        columns.compute(Role.POSITION, (role, none) -> positionColumn);
        columns.compute(Role.SCORE, (role, none) -> scoreColumn);
        columns.compute(Role.TIME, (role, none) -> timeColumn);
        return ReviewsFile.read(
                file,
                new ReviewsFile.Hints(
                        columns, wide, task, known, handedOut == null ? List.of() : BundlesFile.read(handedOut)));
    }

    /** Returns each paper's staff score, or NaN. Staff may name a paper by its id or by its code. */
    Optional<double[]> staffScores(Reviews reviews, Inputs inputs) {
        if (staffScores == null) {
            return Optional.empty();
        }
        Map<Role, String> columns = new EnumMap<>(Role.class);
        columns.compute(Role.ID, (role, none) -> idColumn);
        columns.compute(Role.SCORE, (role, none) -> staffScoreColumn);
        Codes known = codes;
        InputFile file = inputs.file(staffScores);
        return Optional.of(reviews.byPaper(
                ScoresFile.read(file, columns, id -> known != null && Codes.isCode(id) ? known.paper(id) : id),
                file::warn));
    }
}
