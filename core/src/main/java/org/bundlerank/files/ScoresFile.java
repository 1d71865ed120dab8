package org.bundlerank.files;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.bundlerank.course.Ids;
import org.bundlerank.model.BadInputException;
import org.bundlerank.model.Internal;

/** Staff scores: the columns {@code paper} and {@code score}. Higher is better, and a blank is no score. */
@Internal
public final class ScoresFile {
    private ScoresFile() {}

    /** Returns the scores by paper id. */
    public static Map<String, Double> read(InputFile file, Map<Role, String> chosen, UnaryOperator<String> decode) {
        Header header = new Header(file, chosen);
        boolean byId = header.isChosen(Role.ID)
                || (header.candidates(Role.PAPER).isEmpty()
                        && !header.candidates(Role.ID).isEmpty());
        int paper = header.require(byId ? Role.ID : Role.PAPER);
        if (header.candidates(Role.SCORE).stream().findFirst().orElse(List.of()).size() != 1) {
            throw header.error("expected one column of scores; head it 'score', or name it with --staff-score-column");
        }
        int score = header.require(Role.SCORE);
        header.announce();
        Map<String, Double> scores = new TreeMap<>();
        Map<String, Integer> lines = new HashMap<>();
        Table.forEachBelow(file, header.row(), row -> {
            // Staff mean 85% as 85 on their own scale.
            double value = -ReviewsFile.position(row.cell(score).replaceFirst("\\s*%$", ""), true);
            if (Double.isNaN(value) || row.cells().stream().anyMatch("Points Possible"::equals)) {
                return;
            }
            if (row.cell(paper).isEmpty()) {
                throw new BadInputException("the score has no paper");
            }
            String id = decode.apply(row.cell(paper));
            Integer earlier = lines.putIfAbsent(Ids.key(id), row.line());
            if (earlier != null) {
                throw new BadInputException("the paper " + Cells.quote(id) + " also has a score on line " + earlier);
            }
            scores.put(id, value + 0.0);
        });
        return scores;
    }
}
